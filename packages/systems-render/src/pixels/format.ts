import { check, CratonError } from '@craton/ecs-core';
import { BYTE, type Channel, CHANNEL_NAMES, largest, recode } from './channel.ts';
import { checkedColor, type Rgba, type RgbaInput } from './color.ts';
import { fourCCOf, nameOfId, SDL_PREFIX } from './names.ts';
import { type Palette, paletteToRead, paletteToWrite } from './palette.ts';
import {
  fieldsOf,
  type PixelLayout,
  type PixelOrder,
  type PixelType,
  type Structure,
  structureOf,
} from './structure.ts';

/** In a pixel of 3 bytes or more, `bitsPerPixel` counts the padding too. */
export interface PixelMasks {
  readonly bitsPerPixel: number;
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export interface PixelFormatDetails {
  /** As in the masks. */
  readonly bitsPerPixel: number;
  /** Rounded up, so 1 where pixels share a byte. */
  readonly bytesPerPixel: number;
  readonly r: Channel;
  readonly g: Channel;
  readonly b: Channel;
  readonly a: Channel;
}

const TWO_BYTE_FOURCCS = ['YUY2', 'UYVY', 'YVYU', 'P010'];

function opaqueStructure(fourCC: string | undefined): Structure {
  const bytesPerPixel = fourCC === undefined ? 0 : TWO_BYTE_FOURCCS.includes(fourCC) ? 2 : 1;
  return { type: 'unknown', order: 'none', layout: 'none', bitsPerPixel: 0, bytesPerPixel };
}

function detailsOf(format: PixelFormat): PixelFormatDetails {
  const fields = fieldsOf(format);
  const [r, g, b, a] = CHANNEL_NAMES.map((name): Channel => {
    const { bits = 0, shift = 0 } = fields.find(({ letter }) => letter === name.toUpperCase()) ?? {};
    const mask = isWide(format) ? 0 : (largest(bits) << shift) >>> 0;
    return Object.freeze({ bits, shift, mask, isFloat: format.isFloat });
  });
  const bitsPerPixel = format.bytesPerPixel > 2 ? format.bytesPerPixel * 8 : format.bitsPerPixel;
  return Object.freeze({ bitsPerPixel, bytesPerPixel: Math.ceil(bitsPerPixel / 8), r, g, b, a });
}

/** Whether a pixel takes more than 32 bits. */
export function isWide(format: PixelFormat): boolean {
  return format.bytesPerPixel > 4;
}

export function expectConvertible(where: string, { name, isValid, isFourCC }: PixelFormat): void {
  if (isValid && !isFourCC) return;
  const cause = isFourCC ? 'is a FourCC format, which is named but not converted' : 'describes no pixels';
  throw new CratonError('invalid-argument', `${where}: ${name} ${cause}. Use an RGB or indexed format.`);
}

/** How a colour is stored. A pixel is its bytes as a little-endian integer: a number up to 32 bits, then a bigint. */
export class PixelFormat<Pixel extends number | bigint = number | bigint> {
  /** The value of SDL 3's constant. */
  readonly id: number;
  readonly name: string;
  /** With SDL's prefix. A format that SDL does not list is `SDL_PIXELFORMAT_UNKNOWN`. */
  readonly sdlName: string;
  readonly type: PixelType;
  /** Packed: from the most significant bits. Array: from the first byte. Indexed: where the leftmost pixel is. */
  readonly order: PixelOrder;
  readonly layout: PixelLayout;
  readonly bitsPerPixel: number;
  /** 0 where pixels share a byte. */
  readonly bytesPerPixel: number;
  /** False for `UNKNOWN` alone. */
  readonly isValid: boolean;
  readonly isIndexed: boolean;
  readonly isPacked: boolean;
  readonly isArray: boolean;
  readonly is10Bit: boolean;
  readonly isFloat: boolean;
  readonly hasAlpha: boolean;
  readonly isFourCC: boolean;
  readonly masks: PixelMasks;
  readonly details: PixelFormatDetails;

  constructor(where: string, id: number) {
    const fourCC = fourCCOf(id);
    const structure = id === 0 || fourCC ? opaqueStructure(fourCC) : structureOf(where, id);
    const listedName = nameOfId(id);
    this.id = id;
    this.name = listedName ?? fourCC ?? `CUSTOM_0x${id.toString(16)}`;
    this.sdlName = SDL_PREFIX + (listedName ?? 'UNKNOWN');
    this.type = structure.type;
    this.order = structure.order;
    this.layout = structure.layout;
    this.bitsPerPixel = structure.bitsPerPixel;
    this.bytesPerPixel = structure.bytesPerPixel;
    this.isValid = id !== 0;
    this.isIndexed = this.type.startsWith('index');
    this.isPacked = this.type.startsWith('packed');
    this.isArray = this.type.startsWith('array');
    this.is10Bit = this.layout === '2101010';
    this.isFloat = this.type.startsWith('arrayF');
    this.hasAlpha = this.order.includes('A');
    this.isFourCC = fourCC !== undefined;
    this.details = detailsOf(this);
    const { bitsPerPixel, r, g, b, a } = this.details;
    this.masks = Object.freeze({ bitsPerPixel, r: r.mask, g: g.mask, b: b.mask, a: a.mask });
    Object.freeze(this);
  }

  /** The pixel for a colour, with any padding 0. An indexed format gives the index of the palette's nearest. */
  map(color: RgbaInput, palette?: Palette): Pixel {
    const where = `${this.name}.map`;
    expectConvertible(where, this);
    const rgba = checkedColor(where, 'color', color);
    if (this.isIndexed) return paletteToWrite(where, 'palette', palette, this).nearest(rgba) as Pixel;
    const pack = (name: keyof Rgba): number => recode(rgba[name], BYTE, this.details[name]);
    if (isWide(this)) {
      return CHANNEL_NAMES.reduce<bigint>(
        (all, name) => all | (BigInt(pack(name)) << BigInt(this.details[name].shift)),
        0n,
      ) as Pixel;
    }
    return (CHANNEL_NAMES.reduce((all, name) => all | (pack(name) << this.details[name].shift), 0) >>> 0) as Pixel;
  }

  /** The colour of a pixel, over the whole range from 0 to 255. A format with no alpha gives 255. */
  get(pixel: Pixel, palette?: Palette): Rgba {
    const where = `${this.name}.get`;
    expectConvertible(where, this);
    if (this.isIndexed) {
      const { colors } = paletteToRead(where, 'palette', palette, this);
      check.integer(where, 'pixel', pixel as number, 0, Math.min(colors.length - 1, largest(this.bitsPerPixel)));
      return { ...colors[pixel as number] };
    }
    const size = this.bytesPerPixel * 8;
    if (!isWide(this)) check.integer(where, 'pixel', pixel as number, 0, largest(size));
    else if (typeof pixel !== 'bigint' || BigInt.asUintN(size, pixel) !== pixel) {
      check.fail(where, 'pixel', `an unsigned bigint of up to ${size} bits`, pixel);
    }
    const unpack = (channel: Channel): number => {
      const { bits, shift } = channel;
      const sample =
        typeof pixel === 'bigint'
          ? Number(BigInt.asUintN(bits, (pixel as bigint) >> BigInt(shift)))
          : (pixel & channel.mask) >>> shift;
      return recode(sample, channel, BYTE);
    };
    const { r, g, b, a } = this.details;
    return { r: unpack(r), g: unpack(g), b: unpack(b), a: unpack(a) };
  }
}
