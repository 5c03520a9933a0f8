import { check, CratonError } from '@craton/ecs-core';
import { checkedColor, type Rgba, type RgbaInput } from './color.ts';

const MOST_COLORS = 256;

/** The colours of an indexed format. It never changes, so buffers can share one. */
export class Palette {
  readonly colors: readonly Rgba[];

  constructor(colors: readonly Rgba[]) {
    this.colors = Object.freeze(colors.map((color) => Object.freeze(color)));
    Object.freeze(this);
  }

  /** The index of the colour at the least squared distance over r, g, b and a; of equals, the first. */
  nearest(color: RgbaInput): number {
    const { r, g, b, a } = checkedColor('palette.nearest', 'color', color);
    return nearestIndex(this.colors, r, g, b, a);
  }
}

export function createPalette(colors: readonly RgbaInput[]): Palette {
  if (!Array.isArray(colors)) check.fail('createPalette', 'colors', 'an array of colours', colors);
  check.integer('createPalette', 'colors.length', colors.length, 1, MOST_COLORS);
  return new Palette(Array.from(colors, (color, i) => checkedColor('createPalette', `colors[${i}]`, color)));
}

export function nearestIndex(colors: readonly Rgba[], r: number, g: number, b: number, a: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let i = 0; i < colors.length && least > 0; i++) {
    const color = colors[i];
    const dr = color.r - r;
    const dg = color.g - g;
    const db = color.b - b;
    const da = color.a - a;
    const distance = dr * dr + dg * dg + db * db + da * da;
    if (distance >= least) continue;
    least = distance;
    nearest = i;
  }
  return nearest;
}

interface IndexedFormat {
  readonly name: string;
  readonly bitsPerPixel: number;
}

export function paletteToRead(
  where: string,
  name: string,
  palette: Palette | undefined,
  format: IndexedFormat,
): Palette {
  if (palette instanceof Palette) return palette;
  return check.fail(where, name, `a palette from createPalette, since ${format.name} is indexed`, palette);
}

/** Also fails if the format cannot store every index of the palette. */
export function paletteToWrite(
  where: string,
  name: string,
  given: Palette | undefined,
  format: IndexedFormat,
): Palette {
  const palette = paletteToRead(where, name, given, format);
  const { length } = palette.colors;
  const capacity = 1 << format.bitsPerPixel;
  if (length <= capacity) return palette;
  throw new CratonError(
    'invalid-argument',
    `${where}: the palette has ${length} colours, but ${format.name} can index only ${capacity}.`,
  );
}
