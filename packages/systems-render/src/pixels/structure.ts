import { check } from '@craton/ecs-core';

// In these lists, a word's position is its number in an id.
const TYPES = [
  'unknown',
  'index1',
  'index4',
  'index8',
  'packed8',
  'packed16',
  'packed32',
  'arrayU8',
  'arrayU16',
  'arrayU32',
  'arrayF16',
  'arrayF32',
  'index2',
] as const;
const BIT_ORDERS = ['none', 'LSB', 'MSB'] as const;
const PACKED_ORDERS = ['none', 'XRGB', 'RGBX', 'ARGB', 'RGBA', 'XBGR', 'BGRX', 'ABGR', 'BGRA'] as const;
const ARRAY_ORDERS = ['none', 'RGB', 'RGBA', 'ARGB', 'BGR', 'BGRA', 'ABGR'] as const;
const LAYOUTS = ['none', '332', '4444', '1555', '5551', '565', '8888', '2101010', '1010102'] as const;

export type PixelType = (typeof TYPES)[number];
export type PixelOrder = (typeof BIT_ORDERS | typeof PACKED_ORDERS | typeof ARRAY_ORDERS)[number];
export type PixelLayout = (typeof LAYOUTS)[number];

/** The bits of each letter of a packed order, most significant first. */
const LAYOUT_BITS: Record<PixelLayout, readonly number[]> = {
  none: [],
  332: [0, 3, 3, 2],
  4444: [4, 4, 4, 4],
  1555: [1, 5, 5, 5],
  5551: [5, 5, 5, 1],
  565: [0, 5, 6, 5],
  8888: [8, 8, 8, 8],
  2101010: [2, 10, 10, 10],
  1010102: [10, 10, 10, 2],
};

/** What an id encodes. */
export interface Structure {
  readonly type: PixelType;
  readonly order: PixelOrder;
  readonly layout: PixelLayout;
  readonly bitsPerPixel: number;
  readonly bytesPerPixel: number;
}

/** The sizes follow from the rest, and may be left out. Only a packed type has a layout. */
export interface PixelFormatOptions extends Partial<Structure> {
  readonly type: Exclude<PixelType, 'unknown'>;
}

/** The bits of one channel, or of padding, within a pixel read as a little-endian integer. */
export interface Field {
  readonly letter: string;
  readonly bits: number;
  readonly shift: number;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The size of an index, of a packed integer or of an array's element, with which a type's name ends. */
const bitsOfType = (type: PixelType): number => Number(type.replace(/\D/g, ''));

function ordersOf(type: PixelType): readonly PixelOrder[] {
  if (type.startsWith('packed')) return PACKED_ORDERS;
  return type.startsWith('array') ? ARRAY_ORDERS : BIT_ORDERS;
}

export function fieldsOf({ type, order, layout }: Pick<Structure, 'type' | 'order' | 'layout'>): Field[] {
  if (type.startsWith('array')) {
    const bits = bitsOfType(type);
    return [...order].map((letter, i) => ({ letter, bits, shift: i * bits }));
  }
  return LAYOUT_BITS[layout].map((bits, i, all) => ({ letter: order[i], bits, shift: sum(all.slice(i + 1)) }));
}

export function idOf({ type, order, layout, bitsPerPixel, bytesPerPixel }: Structure): number {
  const kind = (TYPES.indexOf(type) << 8) | (ordersOf(type).indexOf(order) << 4) | LAYOUTS.indexOf(layout);
  return (1 << 28) | (kind << 16) | (bitsPerPixel << 8) | bytesPerPixel;
}

/** Takes apart an id that is not FourCC, and fails if its parts do not fit together. */
export function structureOf(where: string, id: number): Structure {
  const type = TYPES[(id >>> 24) & 15] ?? 'unknown';
  const order = ordersOf(type).at((id >>> 20) & 15);
  const layout = LAYOUTS.at((id >>> 16) & 15);
  const hex = `0x${id.toString(16)}`;
  if (id >>> 28 !== 1 || type === 'unknown' || !order || !layout) {
    return check.fail(where, 'format', 'the id of a pixel format', hex);
  }
  const sizes = { bitsPerPixel: (id >>> 8) & 255, bytesPerPixel: id & 255 };
  return completeStructure(`${where} (id ${hex})`, { type, order, layout, ...sizes });
}

/** Checks that the parts fit together, and works out the sizes that were left out. */
export function completeStructure(where: string, options: PixelFormatOptions): Structure {
  const { type, order = 'none', layout = 'none' } = options;
  check.oneOf(where, 'type', type, TYPES.slice(1));
  const size = bitsOfType(type);
  const layouts = LAYOUTS.filter((each) => sum(LAYOUT_BITS[each]) === (type.startsWith('packed') ? size : 0));
  check.oneOf(where, `the layout of type ${type}`, layout, layouts);
  // A layout of three fields leaves the order's first letter no bits, so that must be the padding.
  const orders = ordersOf(type).filter((each) => each !== 'none' && (LAYOUT_BITS[layout][0] !== 0 || each[0] === 'X'));
  check.oneOf(where, `the order of type ${type}`, order, type === 'index8' ? ['none'] : orders);

  const fields = fieldsOf({ type, order, layout });
  const stored = type.startsWith('array') ? size * fields.length : size;
  const used = stored - (fields.find(({ letter }) => letter === 'X')?.bits ?? 0);
  // SDL counts the padding of its 10-bit formats, and of no others.
  const { bitsPerPixel = layout === '2101010' ? stored : used, bytesPerPixel = stored >> 3 } = options;
  check.oneOf(where, 'bitsPerPixel', bitsPerPixel, [...new Set([used, stored])]);
  check.oneOf(where, 'bytesPerPixel', bytesPerPixel, [stored >> 3]);
  return { type, order, layout, bitsPerPixel, bytesPerPixel };
}
