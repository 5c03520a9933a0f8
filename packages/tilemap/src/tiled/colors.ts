export interface Color {
  /** 0xRRGGBB. */
  readonly rgb: number;
  readonly opacity: number;
}

/** Reads Tiled's #AARRGGBB, #RRGGBB or #RGB. Anything else, such as an unset colour's empty text, gives undefined. */
export function parseColor(text: string | undefined): Color | undefined {
  let digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text ?? '')?.[1];
  if (!digits) return undefined;
  if (digits.length === 3) digits = digits.replace(/./g, '$&$&');
  const argb = parseInt(digits.padStart(8, 'f'), 16);
  return { rgb: argb & 0xff_ffff, opacity: (argb >>> 24) / 255 };
}

export function printColor(rgb: number, opacity: number): string {
  const alpha = Math.round(opacity * 255);
  return `#${alpha === 255 ? '' : alpha.toString(16).padStart(2, '0')}${rgb.toString(16).padStart(6, '0')}`;
}
