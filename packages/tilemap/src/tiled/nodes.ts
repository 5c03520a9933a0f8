// A Tiled file in memory. It has the shape of Tiled's JSON, whichever format it came from, and keeps the keys that
// are not listed here, so that writing it back loses nothing.
import * as z from 'zod/mini';
import { BLEND_MODES } from '../layer/blend-modes.ts';

// Each rule's error is what the value must be.
const optional = z.optional;
const text = z.string({ error: 'text' });
const flag = z.boolean({ error: 'true or false' });
const number = z
  .number({ error: 'a number' })
  .check(z.refine((value) => Math.abs(value) < 1e15, 'a number below the limit of 1e15'));
const integer = z.int({ error: 'a whole number' });
const count = integer.check(z.gte(0, 'a whole number of 0 or more'));
const uint32 = count.check(z.lte(0xffff_ffff, 'a whole number below the limit of 4294967296'));
const size = uint32.check(z.gte(1, 'a whole number of 1 or more'));
const color = text.check(z.regex(/^(#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8}))?$/i, 'a colour such as #AARRGGBB'));
const word = <const W extends string>(words: readonly W[]): z.ZodMiniType<W> =>
  z.enum(words, { error: `one of ${words.join(', ')}` });
const listOf = <T extends z.ZodMiniType>(item: T): z.ZodMiniArray<T> => z.array(item, { error: 'a list' });
const node = <S extends z.core.$ZodShape>(shape: S): z.ZodMiniObject<S, z.core.$loose> =>
  z.looseObject(shape, { error: 'an object' });
/** Checked on its own, so that an error can say which layer or object it is in. */
const nested = <T>(): z.ZodMiniOptional<z.ZodMiniType<T[]>> =>
  optional(z.custom<T[]>(Array.isArray, { error: 'a list' }));

const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique'] as const;
export const RENDER_ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'] as const;
export const ALIGNMENTS = [
  ...['unspecified', 'topleft', 'top', 'topright', 'left', 'center', 'right'],
  ...['bottomleft', 'bottom', 'bottomright'],
] as const;

/** A class's members and a list's items are properties too; an item has no name. */
export interface PropertyNode {
  readonly name?: string;
  readonly type: string;
  readonly propertytype?: string;
  readonly value: string | number | boolean | readonly PropertyNode[];
  readonly [unknown: string]: unknown;
}

const properties = nested<PropertyNode>();
const point = node({ x: number, y: number });
const image = {
  image: optional(text),
  imagewidth: optional(count),
  imageheight: optional(count),
  transparentcolor: optional(color),
};

export const propertySchema = node({ name: optional(text), type: optional(text), propertytype: optional(text) });

export const objectSchema = node({
  id: optional(uint32),
  name: optional(text),
  type: optional(text),
  template: optional(text),
  gid: optional(uint32),
  x: optional(number),
  y: optional(number),
  width: optional(number),
  height: optional(number),
  rotation: optional(number),
  opacity: optional(number),
  visible: optional(flag),
  ellipse: optional(flag),
  capsule: optional(flag),
  point: optional(flag),
  polygon: optional(listOf(point)),
  polyline: optional(listOf(point)),
  text: optional(
    node({
      text: optional(text),
      fontfamily: optional(text),
      pixelsize: optional(number),
      color: optional(color),
      wrap: optional(flag),
      bold: optional(flag),
      italic: optional(flag),
      underline: optional(flag),
      strikeout: optional(flag),
      kerning: optional(flag),
      halign: optional(word(['left', 'center', 'right', 'justify'])),
      valign: optional(word(['top', 'center', 'bottom'])),
    }),
  ),
  properties,
});
export type ObjectNode = z.infer<typeof objectSchema>;

/** Gids as the file has them: a list, CSV or base64. */
const cellData = z.custom<string | ArrayLike<number>>((data) => typeof data === 'string' || Array.isArray(data), {
  error: 'a list of numbers, or base64 text',
});
const chunkSchema = node({ x: integer, y: integer, width: count, height: count, data: optional(cellData) });
export type ChunkNode = z.infer<typeof chunkSchema>;

export const layerSchema = node({
  type: word(['tilelayer', 'objectgroup', 'imagelayer', 'group']),
  id: optional(uint32),
  name: optional(text),
  class: optional(text),
  x: optional(number),
  y: optional(number),
  width: optional(count),
  height: optional(count),
  offsetx: optional(number),
  offsety: optional(number),
  parallaxx: optional(number),
  parallaxy: optional(number),
  opacity: optional(number),
  visible: optional(flag),
  tintcolor: optional(color),
  mode: optional(word(BLEND_MODES)),
  encoding: optional(word(['csv', 'base64', ''])),
  compression: optional(word(['zlib', 'gzip', 'zstd', ''])),
  data: optional(cellData),
  chunks: optional(listOf(chunkSchema)),
  draworder: optional(word(['topdown', 'index'])),
  objects: nested<ObjectNode>(),
  ...image,
  repeatx: optional(flag),
  repeaty: optional(flag),
  layers: nested<unknown>(),
  properties,
});
export type LayerNode = z.infer<typeof layerSchema> & { layers?: LayerNode[] };

export const tileSchema = node({
  id: uint32,
  type: optional(text),
  ...image,
  x: optional(count),
  y: optional(count),
  width: optional(count),
  height: optional(count),
  animation: optional(listOf(node({ tileid: uint32, duration: count }))),
  objectgroup: optional(z.custom<LayerNode>()),
  properties,
});
export type TileNode = z.infer<typeof tileSchema>;

export const tilesetSchema = node({
  firstgid: optional(size),
  source: optional(text),
  name: optional(text),
  class: optional(text),
  tilewidth: optional(uint32),
  tileheight: optional(uint32),
  spacing: optional(count),
  margin: optional(count),
  objectalignment: optional(word(ALIGNMENTS)),
  tilerendersize: optional(word(['tile', 'grid'])),
  fillmode: optional(word(['stretch', 'preserve-aspect-fit'])),
  tileoffset: optional(node({ x: optional(number), y: optional(number) })),
  ...image,
  tiles: nested<TileNode>(),
  properties,
});
export type TilesetNode = z.infer<typeof tilesetSchema>;

export const mapSchema = node({
  orientation: word(ORIENTATIONS),
  renderorder: optional(word(RENDER_ORDERS)),
  class: optional(text),
  width: count,
  height: count,
  tilewidth: size,
  tileheight: size,
  infinite: optional(flag),
  hexsidelength: optional(integer),
  staggeraxis: optional(word(['x', 'y'])),
  staggerindex: optional(word(['odd', 'even'])),
  skewx: optional(number),
  skewy: optional(number),
  parallaxoriginx: optional(number),
  parallaxoriginy: optional(number),
  backgroundcolor: optional(color),
  nextlayerid: optional(uint32),
  nextobjectid: optional(uint32),
  tilesets: nested<TilesetNode>(),
  layers: nested<LayerNode>(),
  properties,
});
export type MapNode = z.infer<typeof mapSchema>;

export const templateSchema = node({
  tileset: optional(z.custom<TilesetNode>()),
  object: z.custom<ObjectNode>((value) => value !== undefined, { error: 'an object' }),
});
export type TemplateNode = z.infer<typeof templateSchema>;

export const worldSchema = node({
  maps: optional(listOf(node({ fileName: text, x: optional(number), y: optional(number) }))),
  patterns: optional(
    listOf(
      node({
        regexp: text,
        multiplierX: optional(number),
        multiplierY: optional(number),
        offsetX: optional(number),
        offsetY: optional(number),
      }),
    ),
  ),
});
export type WorldNode = z.infer<typeof worldSchema>;

export const projectSchema = node({
  propertyTypes: optional(
    listOf(
      node({
        name: text,
        type: optional(text),
        values: optional(listOf(text)),
        valuesAsFlags: optional(flag),
        members: optional(listOf(node({ name: text, propertyType: optional(text) }))),
      }),
    ),
  ),
});

/** Every layer, groups included, depth first. */
export function flattenLayers(layers: readonly LayerNode[] = []): LayerNode[] {
  return layers.flatMap((layer) => [layer, ...(layer.type === 'group' ? flattenLayers(layer.layers) : [])]);
}
