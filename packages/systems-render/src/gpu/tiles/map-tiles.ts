import { type Entity, type World } from '@craton/ecs-core';
import {
  type Edges,
  type TileImage,
  type Projection,
  type Tile,
  TILE_MASK,
  type TileAnimation,
  type TileIndex,
  TileMap,
  frameIndexAt,
} from '@craton/tilemap';
import { turnsBySixths } from '@craton/tilemap/internal';
import type { Device } from '../device.ts';
import { type Atlas, type AtlasEntry, writeFrame } from '../images/atlas.ts';
import type { HeldImage, ImageStore } from '../images/image-store.ts';
import { UNIT } from '../shaders/program.ts';
import { FILLS_CELL, KEEPS_ASPECT } from '../shaders/tiles.ts';
import { MirroredTable } from '../table-texture.ts';

interface Slot {
  readonly index: number;
  readonly placed: Tile;
  shown: Tile;
}

/** How a grid's tiles sit in their cells. */
export interface Fit {
  /** How far any tile can reach from its cell's anchor. */
  readonly reach: Edges;
  /** True if each tile is a square that covers exactly its cell. */
  readonly isExact: boolean;
}

/** The `frame` of a slot that follows the map's clock, and of one that shows the placed tile. */
export const ANIMATED = -1;
export const STILL = -2;

/** One map's tiles on the GPU: their images, and a table with a slot for each that a cell has shown. */
export class MapTiles {
  readonly index: TileIndex;
  readonly #store: ImageStore;
  readonly #atlas: Atlas;
  readonly #images = new Map<TileImage, HeldImage>();
  readonly #table: MirroredTable;
  readonly #slots: Slot[] = [];
  readonly #animated: Slot[] = [];
  readonly #slotOfKey = new Map<number, number>();
  readonly #fits = new WeakMap<Projection, Fit>();
  #writtenFor = -1;

  constructor(world: World, map: Entity, index: TileIndex, device: Device, atlas: Atlas, store: ImageStore) {
    this.index = index;
    this.#store = store;
    this.#atlas = atlas;
    this.#table = new MirroredTable(device);
    const referrer = `a tileset of "${world.get(map, TileMap).source || `map ${map}`}"`;
    for (const { data } of index.tilesets) {
      for (const image of [data.image, ...data.tiles.map((tile) => tile.image)]) {
        // One that `loadMap` could not read is drawn by no cell, or it would have refused the map.
        if (image)
          this.#images.set(image, store.hold(image.key, image.colorKey, referrer, !world.assets.isProvided(image.key)));
      }
    }
  }

  entryOf({ image }: Tile): AtlasEntry | undefined {
    return this.#images.get(image)?.entry;
  }

  /** What a tile shows: with `ANIMATED` its frame at `time`, with `STILL` itself, and else that frame. */
  shownBy(tile: Tile, frame: number, time: number): Tile {
    if (!tile.animation || frame === STILL) return tile;
    return this.index.frameOf(tile, frame === ANIMATED ? frameIndexAt(tile.animation, time) : frame);
  }

  /** 0 for a gid with no tile. A slot lasts as long as this object. */
  slotOf(gid: number, frame: number, time: number): number {
    const key = (gid & TILE_MASK) + (frame - ANIMATED) * (TILE_MASK + 1);
    return this.#slotOfKey.get(key) ?? this.#addSlot(key, gid, frame, time);
  }

  /** Moves animations on, and follows the atlas. */
  refresh(clocks: Float64Array, map: Entity): void {
    const writtenFor = this.#atlas.generation + this.#store.arrivals;
    if (writtenFor !== this.#writtenFor) for (const slot of this.#slots) this.#write(slot);
    this.#writtenFor = writtenFor;
    for (let index = 0; index < this.#animated.length; index++) {
      const slot = this.#animated[index];
      const shown = this.index.frameOf(slot.placed, frameIndexAt(slot.placed.animation as TileAnimation, clocks[map]));
      if (shown === slot.shown) continue;
      slot.shown = shown;
      this.#write(slot);
    }
  }

  bind(): void {
    this.#table.bind(UNIT.table);
  }

  fitOf(projection: Projection): Fit {
    let fit = this.#fits.get(projection);
    if (!fit) this.#fits.set(projection, (fit = this.#measure(projection)));
    return fit;
  }

  release(): void {
    this.#table.release();
  }

  dispose(): void {
    this.release();
    for (const image of this.#images.values()) this.#store.release(image);
  }

  #addSlot(key: number, gid: number, frame: number, time: number): number {
    const placed = this.index.find(gid);
    const slot = placed && { index: this.#slots.length + 1, placed, shown: this.shownBy(placed, frame, time) };
    this.#slotOfKey.set(key, slot?.index ?? 0);
    if (!slot) return 0;
    this.#slots.push(slot);
    if (placed.animation && frame === ANIMATED) this.#animated.push(slot);
    this.#write(slot);
    return slot.index;
  }

  #write({ index, placed, shown }: Slot): void {
    const at = this.#table.edit(2 * index, 2);
    const { words, floats } = this.#table;
    const { renderSize, keepsAspect, offset } = placed.tileset;
    writeFrame(words, at, this.entryOf(shown), shown.x, shown.y, shown.width, shown.height);
    words[at + 2] |= (renderSize === 'grid' ? FILLS_CELL : 0) | (keepsAspect ? KEEPS_ASPECT : 0);
    floats[at + 4] = placed.width;
    floats[at + 5] = placed.height;
    floats[at + 6] = offset.x;
    floats[at + 7] = offset.y;
  }

  #measure(projection: Projection): Fit {
    const { tileBase, outline, grid } = projection;
    const reach = { left: 0, top: 0, right: 0, bottom: 0 };
    const include = (x: number, y: number): void =>
      void Object.assign(reach, {
        left: Math.min(reach.left, x),
        top: Math.min(reach.top, y),
        right: Math.max(reach.right, x),
        bottom: Math.max(reach.bottom, y),
      });
    for (const { x, y } of outline) include(x, y);
    let isExact = grid.projection === 'orthogonal' && grid.tileWidth === grid.tileHeight;

    for (const { data } of this.index.tilesets) {
      const own = data.tiles.flatMap(({ image, rect }) =>
        image ? [rect?.slice(2) ?? [image.width, image.height]] : [],
      );
      const sizes = [...(data.image ? [[data.tileWidth, data.tileHeight]] : []), ...own];
      const boxes = data.renderSize === 'grid' ? [[grid.tileWidth, grid.tileHeight]] : sizes;
      const longest = boxes.reduce((most, box) => Math.max(most, ...box), 0);
      // An offset is scaled with its tile, and a frame is stretched to the placed tile's size.
      const scale =
        data.renderSize === 'grid' || own.length > 1
          ? longest / sizes.reduce((least, size) => Math.min(least, ...size), longest || 1)
          : 1;
      const turn = turnsBySixths(projection) ? longest / 4 : 0;
      const { x, y } = data.offset;
      include(tileBase.x + Math.min(0, x * scale) - turn * 2, tileBase.y + Math.min(0, y * scale) - longest - turn);
      include(tileBase.x + Math.max(0, x * scale) + longest + turn, tileBase.y + Math.max(0, y * scale) + turn * 2);
      isExact &&=
        x === 0 &&
        y === 0 &&
        !data.keepsAspect &&
        boxes.every(([width, height]) => width === grid.tileWidth && height === grid.tileHeight);
    }
    return { reach, isExact };
  }
}
