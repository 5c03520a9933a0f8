export type Context = OffscreenCanvasRenderingContext2D;

/** A font at a size. */
export interface Face {
  readonly lineHeight: number;
  measure(text: string): number;
  /** From the top-left of the line, in one colour, and thickened all round by `spread`. */
  paint(context: Context, text: string, x: number, y: number, color: string, spread: number): void;
}

const GENERIC_FAMILIES = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;

/** `fontFamily` may be a list with commas. */
export function fontOf(values: { fontFamily: string; fontSize: number; bold: boolean; italic: boolean }): string {
  const families = values.fontFamily.split(',').map((family) => family.trim().replace(/^(["'])(.*)\1$/, '$2'));
  const list = families.map((family) => (GENERIC_FAMILIES.test(family) ? family : JSON.stringify(family)));
  return `${values.italic ? 'italic ' : ''}${values.bold ? 'bold ' : ''}${values.fontSize}px ${list.join(', ')}, sans-serif`;
}

export function cssColor(rgb: number, opacity = 1): string {
  return `rgb(${(rgb >> 16) & 255} ${(rgb >> 8) & 255} ${rgb & 255} / ${opacity})`;
}

let ruler: Context | undefined;

export function systemFace(font: string): Face {
  const metricsOf = (text: string): TextMetrics => {
    ruler ??= new OffscreenCanvas(1, 1).getContext('2d') as Context;
    ruler.font = font;
    return ruler.measureText(text);
  };
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = metricsOf('');
  return {
    lineHeight: ascent + descent,
    measure: (text) => metricsOf(text).width,
    paint(context, text, x, y, color, spread) {
      Object.assign(context, { font, fillStyle: color, strokeStyle: color, lineJoin: 'round', lineWidth: 2 * spread });
      if (spread > 0) context.strokeText(text, x, y + ascent);
      context.fillText(text, x, y + ascent);
    },
  };
}
