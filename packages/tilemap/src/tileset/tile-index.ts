import { ChildOf, defineCache, type Entity, type World } from '@craton/ecs-core';
import { TILE_MASK } from '../cells/gids.ts';
import type { PropertyValues } from '../object/properties.ts';
import type { ShapeData } from '../object/shapes.ts';
import type { TileAnimation } from './animation.ts';
import { type TileImage, sheetSize, type TileData, Tileset, type TilesetData } from './components.ts';

export interface Tile {
  /** Without flip bits. */
  readonly gid: number;
  /** Within its tileset. */
  readonly id: number;
  readonly tileset: TilesetData;
  readonly className: string;
  readonly properties: PropertyValues;
  readonly animation: TileAnimation | undefined;
  readonly shapes: readonly ShapeData[];
  /** The image, and the tile's rectangle in it. */
  readonly image: TileImage;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TilesetEntry {
  readonly firstGid: number;
  readonly data: TilesetData;
}

const NONE = Object.freeze({ properties: Object.freeze({}), shapes: Object.freeze([]) });

/** A map's tiles by gid. It never changes: a change to the tilesets makes a new one. */
export class TileIndex {
  /** By ascending `firstGid`. */
  readonly tilesets: readonly TilesetEntry[];
  readonly #tiles = new Map<number, Tile | null>();
  readonly #details = new Map<TilesetData, Map<number, TileData>>();

  constructor(tilesets: readonly TilesetEntry[]) {
    this.tilesets = tilesets.toSorted((a, b) => a.firstGid - b.firstGid);
  }

  /** Flip bits are ignored. Undefined for 0, and for a gid with no tile. */
  find(gid: number): Tile | undefined {
    const plain = gid & TILE_MASK;
    let tile = this.#tiles.get(plain);
    if (tile === undefined) this.#tiles.set(plain, (tile = this.#make(plain)));
    return tile ?? undefined;
  }

  /** The tile that an animated one shows in one of its frames; itself, if that tile is missing. */
  frameOf(tile: Tile, frame: number): Tile {
    const shown = tile.animation?.frames[frame] && this.find(tile.gid - tile.id + tile.animation.frames[frame].id);
    return shown?.tileset === tile.tileset ? shown : tile;
  }

  #make(gid: number): Tile | null {
    const entry = this.tilesets.findLast(({ firstGid }) => firstGid <= gid);
    if (!entry) return null;
    const { data: tileset } = entry;
    const id = gid - entry.firstGid;
    if (!this.#details.has(tileset)) this.#details.set(tileset, new Map(tileset.tiles.map((tile) => [tile.id, tile])));
    const details = this.#details.get(tileset)?.get(id);
    const { tileWidth, tileHeight, margin, spacing } = tileset;
    const { columns, rows } = sheetSize(tileset);
    const image = details?.image ?? (id < columns * rows ? tileset.image : undefined);
    if (!image) return null;
    const [x, y, width, height] = details?.image
      ? (details.rect ?? [0, 0, image.width, image.height])
      : [
          margin + (id % columns) * (tileWidth + spacing),
          margin + Math.floor(id / columns) * (tileHeight + spacing),
          tileWidth,
          tileHeight,
        ];
    const { className = '', properties = NONE.properties, animation, shapes = NONE.shapes } = details ?? {};
    return Object.freeze({ gid, id, tileset, className, properties, animation, shapes, image, x, y, width, height });
  }
}

/** A map's tileset entities, by ascending `firstGid`. */
export function tilesetsOf(world: World, map: Entity): Entity[] {
  const { firstGid } = world.columns(Tileset);
  return Array.from(world.query(Tileset))
    .filter((tileset) => world.parent(tileset) === map)
    .sort((a, b) => firstGid[a] - firstGid[b]);
}

const kept = defineCache((world) => ({
  tracker: world.trackChanges(Tileset, Tileset, ChildOf),
  byMap: new Map<Entity, TileIndex>(),
  /** The maps whose index was checked after the last change to any tileset. */
  current: new Set<Entity>(),
}));

function refresh(world: World, map: Entity): void {
  const { byMap, current } = world.cache(kept);
  for (const other of byMap.keys()) if (!world.isAlive(other)) byMap.delete(other);
  const entries = tilesetsOf(world, map).map((tileset) => world.get(tileset, Tileset));
  const old = byMap.get(map)?.tilesets;
  // Keeping the same index keeps what others have built from it.
  const isSame =
    old?.length === entries.length &&
    entries.every(({ firstGid, data }, at) => old[at].firstGid === firstGid && old[at].data === data);
  if (!isSame) byMap.set(map, new TileIndex(entries));
  current.add(map);
}

/** The current index of a map's tiles, for code that looks up many. */
export function tileIndex(world: World, map: Entity): TileIndex {
  world.expect('tileIndex', map);
  const { tracker, byMap, current } = world.cache(kept);
  if (tracker.poll() > 0) current.clear();
  if (!current.has(map) || !byMap.has(map)) refresh(world, map);
  return byMap.get(map) as TileIndex;
}
