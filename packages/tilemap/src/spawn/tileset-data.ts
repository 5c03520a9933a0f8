import { resolvePath } from '@craton/ecs-core/internal';
import type { LoadedImage } from '../load/images.ts';
import type { Located } from '../load/map-data.ts';
import { plainValues } from '../load/project.ts';
import type { ShapeData } from '../object/shapes.ts';
import { parseColor } from '../tiled/colors.ts';
import type { ObjectNode, TileNode, TilesetNode } from '../tiled/nodes.ts';
import type { TileImage, TileData, TilesetData } from '../tileset/components.ts';
import { type Resolver, shapeNameOf, toRadians } from './resolver.ts';

type Images = ReadonlyMap<string, LoadedImage>;
type HasImage = Pick<TileNode, 'image' | 'imagewidth' | 'imageheight' | 'transparentcolor'>;

/** Its key is its URL. Where the image is missing, the size is what the file says. */
export function imageOf(node: HasImage, url: URL, images: Images): TileImage | undefined {
  if (!node.image) return undefined;
  const key = resolvePath(node.image, url).href;
  const { width, height } = images.get(key) ?? { width: node.imagewidth ?? 0, height: node.imageheight ?? 0 };
  return { key, width, height, colorKey: parseColor(node.transparentcolor)?.rgb ?? -1 };
}

function tileGeometry(tile: TileNode, url: URL, images: Images): TileData {
  const image = imageOf(tile, url, images);
  if (!image || !(tile.width && tile.height)) return { id: tile.id, image };
  const { x = 0, y = 0, width, height } = tile;
  return { id: tile.id, image, rect: [x, y, width, height] };
}

/** Where a tileset's tiles are in their images. */
export function tilesetGeometry({ node, url }: Located<TilesetNode>, images: Images): TilesetData {
  return {
    className: node.class ?? '',
    tileWidth: node.tilewidth ?? 0,
    tileHeight: node.tileheight ?? 0,
    margin: node.margin ?? 0,
    spacing: node.spacing ?? 0,
    offset: { x: node.tileoffset?.x ?? 0, y: node.tileoffset?.y ?? 0 },
    image: imageOf(node, url, images),
    objectAlignment: node.objectalignment ?? 'unspecified',
    renderSize: node.tilerendersize ?? 'tile',
    keepsAspect: node.fillmode === 'preserve-aspect-fit',
    tiles: (node.tiles ?? []).map((tile) => tileGeometry(tile, url, images)),
  };
}

function shapeData(resolver: Resolver, object: ObjectNode): ShapeData {
  const { x = 0, y = 0, width, height, name, type } = object;
  const properties = resolver.properties(type, object.properties);
  return {
    ...{ shape: shapeNameOf(object), x, y, width, height, rotation: toRadians(object.rotation) },
    points: (object.polygon ?? object.polyline)?.map((point) => ({ x: point.x, y: point.y })),
    name: name || undefined,
    className: type || undefined,
    properties: properties.length > 0 ? plainValues(properties) : undefined,
  };
}

/** All that a world keeps of a tileset. */
export function tilesetData(resolver: Resolver, tileset: Located<TilesetNode>): TilesetData {
  const geometry = tilesetGeometry(tileset, resolver.linked.images);
  const keyed = (image: TileImage | undefined): TileImage | undefined =>
    image && { ...image, key: resolver.keyOf(image.key) };
  const tiles = (tileset.node.tiles ?? []).map((tile, index): TileData => {
    const properties = resolver.properties(tile.type, resolver.keyed(tile.properties, tileset.url));
    const frames = tile.animation?.map(({ tileid, duration }) => ({ id: tileid, duration: duration / 1000 }));
    return {
      ...geometry.tiles[index],
      image: keyed(geometry.tiles[index].image),
      className: tile.type || undefined,
      properties: properties.length > 0 ? plainValues(properties) : undefined,
      animation: frames?.length
        ? { frames, cycle: tile.cratoncycle === 'once' ? 'once' : 'repeat', start: 0 }
        : undefined,
      shapes: tile.objectgroup?.objects?.map((object) => shapeData(resolver, resolver.object(object, tileset.url))),
    };
  });
  return { ...geometry, image: keyed(geometry.image), tiles };
}
