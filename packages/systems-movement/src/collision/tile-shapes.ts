import type { Point, World } from '@craton/ecs-core';
import { type Projection, type Tile, TILE_MASK, type TileIndex } from '@craton/tilemap';
import { Placement, placeShapes, sheetSize } from '@craton/tilemap/internal';
import { type Convex, toConvex } from './convex.ts';
import { cellsTo } from './lattice.ts';
import { type Bounds, boundsOf, FLIPS, ShapeMemory, type StoredShape, type TileTraits } from './shape-memory.ts';
import { isOneWay, isSolidTile, type LayerRule } from './solid-rules.ts';

/** The kernel's table has a page for each so many gids. */
const PAGE_SHIFT = 10;
const FLIP_SHIFT = 28;

/** All about a tile that its collision shapes depend on. */
export function describeTile({ shapes, width, height, tileset }: Tile): string {
  const { offset, keepsAspect, renderSize, objectAlignment } = tileset;
  return JSON.stringify([shapes, width, height, offset, keepsAspect, renderSize, objectAlignment]);
}

function cutTile(projection: Projection, tile: Tile, flips: number, oneWay: boolean): Convex[] {
  return placeShapes(tile, new Placement().inCell(projection, tile, tile, tile.gid | (flips << FLIP_SHIFT)))
    .filter(({ source }) => source.shape !== 'point' && source.properties?.solid !== false)
    .flatMap(({ source, points }) =>
      toConvex(points, source.shape === 'polyline', oneWay || isOneWay(source.properties)),
    );
}

function isFlatFloor({ grid }: Projection, pieces: readonly Convex[]): boolean {
  if (grid.projection !== 'orthogonal' || pieces.length !== 1) return false;
  const { points } = pieces[0];
  const { left, top, right, bottom } = boundsOf(points);
  const isBox =
    points.length === 4 && points.every(({ x, y }) => (x === left || x === right) && (y === top || y === bottom));
  return isBox && top === 0 && bottom > 0 && left === 0 && right === grid.tileWidth;
}

/** How far points reach from a cell's anchor, in columns and rows. */
export function reachInCells(projection: Projection, points: readonly Point[]): Bounds {
  return boundsOf(points.map((point) => cellsTo(projection, point)));
}

export function overhangsCell(projection: Projection, points: readonly Point[]): boolean {
  const cell = reachInCells(projection, projection.outline);
  const { left, top, right, bottom } = reachInCells(projection, points);
  return left < cell.left || top < cell.top || right > cell.right || bottom > cell.bottom;
}

function traitsOf(projection: Projection, pieces: readonly Convex[]): TileTraits {
  const corners = pieces.flatMap(({ points }) => points);
  return { isFlatFloor: isFlatFloor(projection, pieces), overhangs: overhangsCell(projection, corners) };
}

/** The shape of each solid tile of one layer, from its cell's anchor, in a table by gid that the kernel reads. */
export class TileShapes {
  /** By page: the address of a list by gid, or 0. */
  readonly pages: Uint32Array;
  /** Each distinct shape. */
  readonly shapes = new Map<string, StoredShape>();
  readonly #world: World;
  readonly #projection: Projection;
  readonly #byGid = new Map<number, StoredShape>();
  readonly #pageLists = new Map<number, Uint32Array>();

  /** Shapes that an older table holds are not cut again, so free that one afterwards. */
  constructor(world: World, projection: Projection, tiles: TileIndex, rule: LayerRule) {
    this.#world = world;
    this.#projection = projection;
    const gridKey = JSON.stringify(projection.grid);
    tiles.tilesets.forEach(({ firstGid, data }, index) => {
      const endGid = Math.min(tiles.tilesets[index + 1]?.firstGid ?? Infinity, TILE_MASK + 1);
      const { columns, rows } = sheetSize(data);
      const plainEnd = rule.which === 'all' ? Math.min(endGid, firstGid + columns * rows) : 0;
      const wholeCell = firstGid < plainEnd ? this.#wholeCell(gridKey, rule.oneWay) : undefined;
      for (let gid = firstGid; wholeCell && gid < plainEnd; gid++) this.#byGid.set(gid, wholeCell);
      for (const { id } of data.tiles) {
        const tile = firstGid + id < endGid ? tiles.find(firstGid + id) : undefined;
        if (tile && isSolidTile(rule, tile)) this.#byGid.set(tile.gid, this.#shapeOf(gridKey, tile, rule));
        else if (tile) this.#byGid.delete(tile.gid);
      }
    });
    let pageCount = 0;
    for (const gid of this.#byGid.keys()) pageCount = Math.max(pageCount, (gid >> PAGE_SHIFT) + 1);
    this.pages = world.memory.allocate(Uint32Array, pageCount);
    for (const [gid, shape] of this.#byGid) this.#pageOf(gid)[gid & ((1 << PAGE_SHIFT) - 1)] = shape.flipsAddress;
  }

  piecesOf(gid: number): readonly Convex[] {
    const variants = this.#byGid.get(gid & TILE_MASK)?.variants;
    return variants?.[(gid >>> FLIP_SHIFT) % variants.length] ?? [];
  }

  equals(other: TileShapes): boolean {
    if (other.#byGid.size !== this.#byGid.size) return false;
    for (const [gid, shape] of this.#byGid) if (other.#byGid.get(gid) !== shape) return false;
    return true;
  }

  free(): void {
    for (const shape of this.shapes.values()) ShapeMemory.of(this.#world).release(shape);
    for (const list of [this.pages, ...this.#pageLists.values()]) this.#world.memory.free(list);
  }

  #pageOf(gid: number): Uint32Array {
    let list = this.#pageLists.get(gid >> PAGE_SHIFT);
    if (!list) {
      list = this.#world.memory.allocate(Uint32Array, 1 << PAGE_SHIFT);
      this.#pageLists.set(gid >> PAGE_SHIFT, list);
      this.pages[gid >> PAGE_SHIFT] = list.byteOffset;
    }
    return list;
  }

  #wholeCell(gridKey: string, oneWay: boolean): StoredShape {
    return this.#acquire(`cell ${oneWay} ${gridKey}`, () => [toConvex(this.#projection.outline, false, oneWay)]);
  }

  #shapeOf(gridKey: string, tile: Tile, rule: LayerRule): StoredShape {
    const oneWay = rule.oneWay || isOneWay(tile.properties);
    if (tile.shapes.length === 0) return this.#wholeCell(gridKey, oneWay);
    return this.#acquire(`tile ${oneWay} ${describeTile(tile)} ${gridKey}`, () =>
      Array.from({ length: FLIPS }, (_, flips) => cutTile(this.#projection, tile, flips, oneWay)),
    );
  }

  #acquire(key: string, cut: () => Convex[][]): StoredShape {
    const shape =
      this.shapes.get(key) ??
      ShapeMemory.of(this.#world).acquire(key, cut, (pieces) => traitsOf(this.#projection, pieces));
    this.shapes.set(key, shape);
    return shape;
  }
}
