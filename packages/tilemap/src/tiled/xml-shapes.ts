// How each XML element corresponds to an object of Tiled's JSON. Reading and writing both follow this table.
import type { XmlElement } from './xml.ts';

export interface ChildRule {
  readonly tag: string;
  readonly key: string;
  readonly isList?: boolean;
  /** An element around the list, which JSON does not have. */
  readonly wrapper?: string;
}

export interface Shape {
  readonly numbers?: readonly string[];
  /** 0 or 1 in XML. */
  readonly flags?: readonly string[];
  readonly children?: readonly ChildRule[];
  readonly hasImage?: boolean;
  readonly hasLayers?: boolean;
  /** The JSON `type`, which the tag stands for. */
  readonly type?: string;
}

/** What JSON has no key for is kept under these, which Tiled ignores. */
export const UNKNOWN_ELEMENTS = 'xmlelements';
/** By tag: the unknown attributes and children of an element that JSON folds into its parent. */
export const LEFTOVERS = 'xmlleftovers';
export type Leftovers = Record<string, Pick<XmlElement, 'attributes' | 'children'>>;
/** The element that holds, as JSON text, a key that XML has no attribute for. */
export const UNKNOWN_KEY_TAG = 'jsonvalue';

export const LAYER_TAG_OF: Record<string, string> = {
  tilelayer: 'layer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};

const words = (text: string): string[] => text.split(' ');
const one = (tag: string): ChildRule => ({ tag, key: tag });
const many = (tag: string, key: string, wrapper?: string): ChildRule => ({ tag, key, isList: true, wrapper });
const layer = (type: string, more: Shape): Shape => ({
  type,
  numbers: words('id x y width height offsetx offsety parallaxx parallaxy opacity'),
  flags: words('visible locked repeatx repeaty'),
  ...more,
});
const wangColor = { numbers: words('tile probability') };
const size = { numbers: words('width height') };

const SHAPES: Record<string, Shape> = {
  map: {
    type: 'map',
    numbers: words(
      'width height tilewidth tileheight hexsidelength skewx skewy parallaxoriginx parallaxoriginy ' +
        'compressionlevel nextlayerid nextobjectid',
    ),
    flags: ['infinite'],
    children: [one('editorsettings'), many('tileset', 'tilesets')],
    hasLayers: true,
  },
  editorsettings: { children: [one('chunksize'), one('export')] },
  chunksize: size,
  template: { type: 'template', children: [one('tileset'), one('object')] },
  tileset: {
    numbers: words('firstgid tilewidth tileheight spacing margin tilecount columns'),
    hasImage: true,
    children: [
      ...words('editorsettings tileoffset grid transformations').map(one),
      many('terrain', 'terrains', 'terraintypes'),
      many('tile', 'tiles'),
      many('wangset', 'wangsets', 'wangsets'),
    ],
  },
  tileoffset: { numbers: words('x y') },
  grid: size,
  transformations: { flags: words('hflip vflip rotate preferuntransformed') },
  terrain: { numbers: ['tile'] },
  tile: {
    numbers: words('id probability x y width height'),
    hasImage: true,
    children: [one('objectgroup'), many('frame', 'animation', 'animation')],
  },
  frame: { numbers: words('tileid duration') },
  wangset: {
    numbers: ['tile'],
    children: [
      many('wangedgecolor', 'edgecolors'),
      many('wangcornercolor', 'cornercolors'),
      many('wangcolor', 'colors'),
      many('wangtile', 'wangtiles'),
    ],
  },
  wangcolor: wangColor,
  wangedgecolor: wangColor,
  wangcornercolor: wangColor,
  wangtile: { numbers: ['tileid'], flags: words('hflip vflip dflip') },
  layer: layer('tilelayer', {}),
  chunk: { numbers: words('x y width height') },
  objectgroup: layer('objectgroup', { children: [many('object', 'objects')] }),
  imagelayer: layer('imagelayer', { hasImage: true }),
  group: layer('group', { hasLayers: true }),
  object: { numbers: words('id gid x y width height rotation opacity'), flags: ['visible'] },
  text: { numbers: ['pixelsize'], flags: words('wrap bold italic underline strikeout kerning') },
};

export function shapeOf(tag: string): Shape {
  return Object.hasOwn(SHAPES, tag) ? SHAPES[tag] : {};
}

export const MARKER_SHAPES = words('ellipse capsule point');
export const POINT_SHAPES = words('polygon polyline');

/** The JSON keys of an element that are not attributes of it. */
export function structuralKeys(tag: string): string[] {
  const { type, children = [], hasImage, hasLayers } = shapeOf(tag);
  return [
    ...['properties', UNKNOWN_ELEMENTS, LEFTOVERS, ...children.map(({ key }) => key)],
    ...(type ? ['type'] : []),
    ...(hasImage ? words('image imagewidth imageheight transparentcolor imageembedded') : []),
    ...(hasLayers ? ['layers'] : []),
    ...(tag === 'layer' ? words('data chunks encoding compression startx starty') : []),
    ...(tag === 'object' ? [...MARKER_SHAPES, ...POINT_SHAPES, 'text'] : []),
    ...(tag === 'chunk' ? ['data'] : tag === 'text' ? ['text'] : []),
  ];
}
