import { check } from '@craton/ecs-core';

/** Whole numbers from 0 to 255. Alpha is straight, not premultiplied. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** Opaque if `a` is left out. */
export type RgbaInput = Omit<Rgba, 'a'> & { readonly a?: number };

export function checkedColor(where: string, name: string, color: RgbaInput): Rgba {
  if (typeof color !== 'object' || color === null) check.fail(where, name, 'a colour {r, g, b, a}', color);
  const { r, g, b, a = 255 } = color;
  check.integer(where, `${name}.r`, r, 0, 255);
  check.integer(where, `${name}.g`, g, 0, 255);
  check.integer(where, `${name}.b`, b, 0, 255);
  check.integer(where, `${name}.a`, a, 0, 255);
  return { r, g, b, a };
}
