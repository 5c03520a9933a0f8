import { check, ChildOf, CratonError, type Entity, Name, type Point, type World } from '@craton/ecs-core';
import { TILE_MASK } from '../cells/gids.ts';
import { tileCells } from '../cells/tile-cells.ts';
import { TileLayer, TileMap } from '../layer/components.ts';
import { layersOf, mapOf } from '../layer/tree.ts';
import type { LoadedImage } from '../load/images.ts';
import { TileObject } from '../object/components.ts';
import { isPropertyValue, type PropertyValues } from '../object/properties.ts';
import { SHAPES, type ShapeData } from '../object/shapes.ts';
import { holdImages } from '../spawn/held-images.ts';
import type { TileAnimation, TileFrame } from './animation.ts';
import { EMPTY_TILESET, idSpan, type TileImage, type TileData, Tileset, type TilesetData } from './components.ts';
import { type Tile, tileIndex, tilesetsOf } from './tile-index.ts';

export interface TilesetOptions {
  readonly name?: string;
  /** By default, the first gid after the map's other tilesets. */
  readonly firstGid?: number;
  /** A sheet from `loadImage`, cut into tiles of this size; or with `images`, a collection. */
  readonly image?: LoadedImage;
  readonly tileWidth?: number;
  readonly tileHeight?: number;
  readonly margin?: number;
  readonly spacing?: number;
  /** One tile for each, in order. */
  readonly images?: readonly LoadedImage[];
  /** Moves every tile from the bottom-left corner of its cell. */
  readonly offset?: Point;
  /** A colour, as 0xRRGGBB, to draw as transparent. */
  readonly colorKey?: number;
  /** `grid` scales each tile to the cell that it is in. */
  readonly renderSize?: 'tile' | 'grid';
}

export interface TileSettings {
  readonly className?: string;
  readonly properties?: PropertyValues;
  readonly shapes?: readonly ShapeData[];
  /** It starts now, and `repeat`s by default. `null` removes it. */
  readonly animation?: { readonly frames: readonly TileFrame[]; readonly cycle?: TileAnimation['cycle'] } | null;
  /** In a collection, the tile's image. This is also how a tile is added to one. */
  readonly image?: LoadedImage;
}

function imageData(world: World, where: string, image: LoadedImage, colorKey = -1): TileImage {
  if (image?.kind !== 'image') check.fail(where, 'the image', 'from loadImage', image);
  return { key: world.assets.keyOf(image.url), width: image.width, height: image.height, colorKey };
}

export function freeGid(world: World, where: string, map: Entity, span: number, wanted: number | undefined): number {
  const taken = tileIndex(world, map).tilesets.map(({ firstGid, data }) => [
    firstGid,
    firstGid + Math.max(1, idSpan(data)),
  ]);
  const firstGid = wanted ?? Math.max(1, ...taken.map(([, end]) => end));
  check.integer(where, 'firstGid', firstGid, 1, TILE_MASK - span);
  const clash = taken.find(([start, end]) => firstGid < end && start < firstGid + Math.max(1, span));
  if (clash)
    check.fail(
      where,
      'firstGid',
      `clear of gids ${clash[0]} to ${clash[1] - 1}, with room for ${span} tiles`,
      firstGid,
    );
  return firstGid;
}

export function spawnTileset(
  world: World,
  where: string,
  map: Entity,
  name: string,
  data: TilesetData,
  firstGid?: number,
): Entity {
  return world.spawn(
    ChildOf({ parent: map }),
    Name({ value: name }),
    Tileset({ firstGid: freeGid(world, where, map, idSpan(data), firstGid), data }),
  );
}

/** Adds a tileset made from images. For one that Tiled saved, see `addTiledTileset`. */
export function addTileset(world: World, map: Entity, options: TilesetOptions): Entity {
  const where = 'addTileset';
  world.expect(where, map, TileMap);
  check.options(where, options, [
    'name',
    'firstGid',
    'image',
    'tileWidth',
    'tileHeight',
    'margin',
    'spacing',
    'images',
    'offset',
    'colorKey',
    'renderSize',
  ]);
  const {
    image,
    images = [],
    margin = 0,
    spacing = 0,
    offset = EMPTY_TILESET.offset,
    colorKey = -1,
    renderSize = 'tile',
  } = options;
  if ((image === undefined) === (options.images === undefined))
    check.fail(where, 'options', 'an object with either image or images', Object.keys(options));
  const tiles = images.map((one, id) => ({ id, image: imageData(world, where, one, colorKey) }));
  const largest = (side: 'width' | 'height'): number | undefined =>
    image ? undefined : tiles.reduce((most, tile) => Math.max(most, tile.image[side]), 1);
  const { tileWidth = largest('width') as number, tileHeight = largest('height') as number } = options;
  check.integer(where, 'tileWidth', tileWidth, 1);
  check.integer(where, 'tileHeight', tileHeight, 1);
  check.integer(where, 'margin', margin, 0);
  check.integer(where, 'spacing', spacing, 0);
  check.integer(where, 'colorKey', colorKey, -1, 0xffffff);
  check.point(where, 'offset', offset);
  check.oneOf(where, 'renderSize', renderSize, ['tile', 'grid']);
  const sheet = image && imageData(world, where, image, colorKey);
  const data = {
    ...EMPTY_TILESET,
    tileWidth,
    tileHeight,
    margin,
    spacing,
    offset: { x: offset.x, y: offset.y },
    renderSize,
    image: sheet,
    tiles,
  };
  const tileset = spawnTileset(world, where, map, options.name ?? '', data, options.firstGid);
  holdImages(world, map, image ? [image] : images);
  return tileset;
}

/** The tileset that has a gid, or has a name. */
export function findTileset(world: World, map: Entity, gidOrName: number | string): Entity | undefined {
  world.expect('findTileset', map, TileMap);
  const tilesets = tilesetsOf(world, map);
  if (typeof gidOrName === 'string') return tilesets.find((tileset) => world.get(tileset, Name).value === gidOrName);
  return tilesets.findLast((tileset) => world.columns(Tileset).firstGid[tileset] <= (gidOrName & TILE_MASK));
}

/** Despawns a tileset, empties the cells that use it and takes its tiles from objects. Other gids stay as they are. */
export function removeTileset(world: World, tileset: Entity): void {
  world.expect('removeTileset', tileset, Tileset);
  const map = mapOf(world, tileset);
  const tilesets = tilesetsOf(world, map);
  const { firstGid } = world.columns(Tileset);
  const next = tilesets[tilesets.indexOf(tileset) + 1];
  const isOwn = (gid: number): boolean =>
    (gid & TILE_MASK) >= firstGid[tileset] && (next === undefined || (gid & TILE_MASK) < firstGid[next]);
  for (const layer of layersOf(world, map).filter((other) => world.has(other, TileLayer))) {
    const cells = tileCells(world, layer);
    cells.forEach((column, row, gid) => isOwn(gid) && cells.set(column, row, 0));
  }
  for (const object of world.query(TileObject)) {
    const { gid, map: itsMap } = world.get(object, TileObject);
    if (itsMap === map && isOwn(gid)) world.remove(object, TileObject);
  }
  world.despawn(tileset);
}

/** What a gid means in a map, or in the map of a layer or an object: its class, properties, shapes and picture. */
export function getTile(world: World, within: Entity, gid: number): Tile | undefined {
  check.integer('getTile', 'gid', gid);
  return tileIndex(world, mapOf(world, within)).find(gid);
}

function checkedAnimation(
  world: World,
  map: Entity,
  { frames, cycle = 'repeat' }: NonNullable<TileSettings['animation']>,
): TileAnimation {
  if (!Array.isArray(frames) || frames.length === 0)
    check.fail('setTile', 'animation.frames', 'one or more {id, duration}', frames);
  check.oneOf('setTile', 'animation.cycle', cycle, ['repeat', 'once', 'pingPong']);
  for (const frame of frames) {
    check.integer('setTile', "a frame's id", frame?.id, 0);
    check.positive('setTile', "a frame's duration", frame.duration);
  }
  return {
    frames: frames.map(({ id, duration }) => ({ id, duration })),
    cycle,
    start: world.columns(TileMap).time[map],
  };
}

function checkDetails({ className = '', properties = {}, shapes = [] }: TileSettings): void {
  if (typeof className !== 'string') check.fail('setTile', 'className', 'a string', className);
  if (typeof properties !== 'object' || Array.isArray(properties) || !isPropertyValue(properties))
    check.fail('setTile', 'properties', 'an object of text, numbers, booleans, lists and objects', properties);
  if (!Array.isArray(shapes)) check.fail('setTile', 'shapes', 'a list', shapes);
  for (const shape of shapes as readonly ShapeData[]) {
    check.point('setTile', 'a shape', shape);
    check.oneOf('setTile', "a shape's shape", shape.shape, SHAPES);
    for (const key of ['width', 'height', 'rotation'] as const)
      check.number('setTile', `a shape's ${key}`, shape[key] ?? 0);
    for (const point of shape.points ?? []) check.point('setTile', "a shape's point", point);
  }
}

/** Changes a tile wherever it is placed. Its tileset is then saved inside the map, unless `saveTileset` is used. */
export function setTile(world: World, within: Entity, gid: number, settings: TileSettings): void {
  check.options('setTile', settings, ['className', 'properties', 'shapes', 'animation', 'image']);
  check.integer('setTile', 'gid', gid);
  checkDetails(settings);
  const map = mapOf(world, within);
  const tileset = findTileset(world, map, gid);
  const { animation, image, ...plain } = settings;
  if (tileset === undefined || (!image && !getTile(world, map, gid))) {
    throw new CratonError('invalid-argument', `setTile: map ${map} has no tile with gid ${gid}.`);
  }
  const { firstGid, data } = world.get(tileset, Tileset);
  if (image && data.image)
    throw new CratonError('invalid-argument', 'setTile: only a tile of a collection has an image of its own.');
  const id = (gid & TILE_MASK) - firstGid;
  const before = data.tiles.find((other) => other.id === id);
  const tile: TileData = {
    ...before,
    id,
    edited: [...new Set([...(before?.edited ?? []), ...Object.keys(settings)])].sort(),
    ...Object.fromEntries(Object.entries(plain).filter(([, value]) => value !== undefined)),
    ...(animation !== undefined && { animation: animation ? checkedAnimation(world, map, animation) : undefined }),
    ...(image && { image: imageData(world, 'setTile', image), rect: undefined }),
  };
  const tiles = [...data.tiles.filter((other) => other.id !== id), tile].sort((a, b) => a.id - b.id);
  world.set(tileset, Tileset, { data: { ...data, tiles }, source: '' });
  if (image) holdImages(world, map, [image]);
}
