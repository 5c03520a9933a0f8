import { ChildOf, defineCache, type Entity, type World } from '@craton/ecs-core';
import {
  Grid,
  mapOf,
  type Projection,
  projectionOf,
  Properties,
  type TileCells,
  tileCells,
  type TileIndex,
  tileIndex,
  TileLayer,
  Tileset,
} from '@craton/tilemap';
import {
  CHUNK_CELLS,
  CHUNK_SHIFT,
  CHUNK_SIZE,
  gridOriginX,
  gridOriginY,
  Placement,
  placeShapes,
} from '@craton/tilemap/internal';
import { SolidTiles } from './components.ts';
import { type Convex, toConvex } from './convex.ts';
import { isOneWay, isSolidTile, type LayerRule, layerRule } from './solid-rules.ts';
import { type Bounds, Extent, type SolidVisitor } from './visitor.ts';
import { placeOf, TABLE_SIDE, TileMask } from './tile-mask.ts';

const NOTHING: readonly Convex[] = [];

interface SolidChunk {
  x: number;
  y: number;
  /** The version of the gids that it was made from, and the run in which that was last checked. */
  version: number;
  checkedIn: number;
  /** For each cell, an index into the layer's kinds. */
  readonly kinds: Uint32Array;
  /** For each row, a bit for each cell that has a solid. */
  readonly rows: Int32Array;
}

/** The solids of one tile layer, worked out a chunk at a time as bodies come near. */
export class SolidLayer {
  readonly entity: Entity;
  readonly rule: LayerRule;
  /** Around all that can collide, in the world. */
  readonly bounds = new Extent();
  readonly cellSize: number;
  readonly mask: TileMask;
  readonly #projection: Projection;
  readonly #tiles: TileIndex;
  /** The pieces of each distinct gid, from its cell's anchor. Kind 0 has none. */
  readonly #kinds: (readonly Convex[])[] = [NOTHING];
  readonly #kindOfGid = new Map<number, number>();
  readonly #chunks = new Map<number, SolidChunk>();
  readonly #recent: (SolidChunk | undefined)[] = new Array<undefined>(TABLE_SIDE * TABLE_SIDE).fill(undefined);
  /** How far any piece reaches from its cell's anchor. */
  readonly #reach = new Extent();
  readonly #area = new Extent();
  readonly #range = { minColumn: 0, minRow: 0, maxColumn: 0, maxRow: 0 };
  #cells: TileCells;
  #originX = 0;
  #originY = 0;
  #run = 0;

  constructor(world: World, entity: Entity) {
    this.entity = entity;
    this.mask = new TileMask(world);
    this.rule = layerRule(world, entity);
    this.#projection = projectionOf(world, entity);
    this.#tiles = tileIndex(world, mapOf(world, entity));
    this.#cells = tileCells(world, entity);
    this.cellSize = Math.min(this.#projection.grid.tileWidth, this.#projection.grid.tileHeight);
    this.#measureReach();
  }

  get canCollide(): boolean {
    return this.#reach.right >= this.#reach.left;
  }

  refresh(world: World): void {
    this.#cells = tileCells(world, this.entity);
    this.#originX = gridOriginX(world, this.entity);
    this.#originY = gridOriginY(world, this.entity);
    this.#run++;
    const { extent } = this.#cells.chunks;
    const { bounds } = this;
    const range = this.#range;
    range.minColumn = extent.minX * CHUNK_SIZE;
    range.minRow = extent.minY * CHUNK_SIZE;
    range.maxColumn = (extent.maxX + 1) * CHUNK_SIZE;
    range.maxRow = (extent.maxY + 1) * CHUNK_SIZE;
    this.#projection.edgesOf(range, bounds);
    bounds.left += this.#originX + Math.min(0, this.#reach.left);
    bounds.top += this.#originY + Math.min(0, this.#reach.top);
    bounds.right += this.#originX + Math.max(0, this.#reach.right);
    bounds.bottom += this.#originY + Math.max(0, this.#reach.bottom);

    const { frame } = this.mask;
    const { grid, columnStep, rowStep } = this.#projection;
    this.mask.check(this.#cells.gids.version);
    frame[0] = bounds.left;
    frame[1] = bounds.top;
    frame[2] = bounds.right;
    frame[3] = bounds.bottom;
    frame[4] = this.#originX + this.#reach.right;
    frame[5] = this.#originY + this.#reach.bottom;
    frame[6] = this.#originX + this.#reach.left;
    frame[7] = this.#originY + this.#reach.top;
    frame[8] = grid.projection === 'orthogonal' ? 1 / columnStep.x : NaN;
    frame[9] = 1 / rowStep.y;
  }

  /** Shows the visitor each piece that may lie in the area. */
  visit(area: Bounds, visitor: SolidVisitor): void {
    const { columnStep, rowStep, grid } = this.#projection;
    const { bounds } = this;
    const reach = this.#reach;
    const anchors = this.#area;
    anchors.left = Math.max(area.left, bounds.left) - this.#originX - reach.right;
    anchors.top = Math.max(area.top, bounds.top) - this.#originY - reach.bottom;
    anchors.right = Math.min(area.right, bounds.right) - this.#originX - reach.left;
    anchors.bottom = Math.min(area.bottom, bounds.bottom) - this.#originY - reach.top;
    if (!(anchors.left <= anchors.right && anchors.top <= anchors.bottom)) return;
    const isSquare = grid.projection === 'orthogonal';
    const range = isSquare ? this.#range : this.#projection.rangeOf(anchors, this.#range);
    const minColumn = (isSquare ? Math.ceil(anchors.left / columnStep.x) : range.minColumn) | 0;
    const maxColumn = (isSquare ? Math.floor(anchors.right / columnStep.x) : range.maxColumn) | 0;
    const minRow = (isSquare ? Math.ceil(anchors.top / rowStep.y) : range.minRow) | 0;
    const maxRow = (isSquare ? Math.floor(anchors.bottom / rowStep.y) : range.maxRow) | 0;

    for (let chunkY = minRow >> CHUNK_SHIFT; chunkY <= maxRow >> CHUNK_SHIFT; chunkY++) {
      for (let chunkX = minColumn >> CHUNK_SHIFT; chunkX <= maxColumn >> CHUNK_SHIFT; chunkX++) {
        const chunk = this.#chunkAt(chunkX, chunkY);
        if (!chunk) continue;
        const left = chunkX << CHUNK_SHIFT;
        const top = chunkY << CHUNK_SHIFT;
        const columns = (-1 << Math.max(0, minColumn - left)) & (-1 >>> Math.max(0, left + CHUNK_SIZE - 1 - maxColumn));
        for (let row = Math.max(0, minRow - top), last = Math.min(CHUNK_SIZE - 1, maxRow - top); row <= last; row++) {
          for (let bits = chunk.rows[row] & columns; bits !== 0; bits &= bits - 1) {
            const column = 31 - Math.clz32(bits & -bits);
            this.#visitCell(left + column, top + row, this.#kinds[chunk.kinds[(row << CHUNK_SHIFT) + column]], visitor);
          }
        }
      }
    }
  }

  #visitCell(column: number, row: number, pieces: readonly Convex[], visitor: SolidVisitor): void {
    const { probe } = visitor;
    probe.solid = this.entity;
    probe.column = column;
    probe.row = row;
    probe.solidX = this.#originX + this.#projection.anchorX(column, row);
    probe.solidY = this.#originY + this.#projection.anchorY(column, row);
    for (let index = 0; index < pieces.length; index++) visitor.visit(pieces[index]);
  }

  #chunkAt(x: number, y: number): SolidChunk | undefined {
    const place = placeOf(x, y);
    const recent = this.#recent[place];
    if (recent !== undefined && recent.checkedIn === this.#run && recent.x === x && recent.y === y) return recent;
    const slot = this.#cells.chunks.slotOf(x, y);
    const chunk = slot < 0 ? undefined : (this.#recent[place] = this.#loadChunk(slot, x, y));
    this.mask.note(x, y, chunk?.rows);
    return chunk;
  }

  #loadChunk(slot: number, x: number, y: number): SolidChunk {
    const { gids } = this.#cells;
    let chunk = this.#chunks.get(slot);
    if (!chunk)
      this.#chunks.set(
        slot,
        (chunk = {
          x,
          y,
          version: -1,
          checkedIn: 0,
          kinds: new Uint32Array(CHUNK_CELLS),
          rows: new Int32Array(CHUNK_SIZE),
        }),
      );
    if (chunk.version !== gids.versionAt(slot * CHUNK_CELLS)) {
      chunk.rows.fill(0);
      for (let cell = 0; cell < CHUNK_CELLS; cell++) {
        const gid = gids.view[slot * CHUNK_CELLS + cell] | 0;
        chunk.kinds[cell] = gid === 0 ? 0 : (this.#kindOfGid.get(gid) ?? this.#addKind(gid));
        if (chunk.kinds[cell] !== 0) chunk.rows[cell >> CHUNK_SHIFT] |= 1 << cell;
      }
    }
    chunk.x = x;
    chunk.y = y;
    chunk.version = gids.versionAt(slot * CHUNK_CELLS);
    chunk.checkedIn = this.#run;
    return chunk;
  }

  #addKind(gid: number): number {
    const pieces = this.#piecesOf(gid);
    const kind = pieces.length > 0 ? this.#kinds.push(pieces) - 1 : 0;
    this.#kindOfGid.set(gid, kind);
    return kind;
  }

  #piecesOf(gid: number): Convex[] {
    const tile = this.#tiles.find(gid);
    if (!tile || !isSolidTile(this.rule, tile)) return [];
    const oneWay = this.rule.oneWay || isOneWay(tile.properties);
    if (tile.shapes.length === 0) return toConvex(this.#projection.outline, false, oneWay);
    return placeShapes(tile, new Placement().inCell(this.#projection, tile, tile, gid))
      .filter(({ source }) => source.shape !== 'point' && source.properties?.solid !== false)
      .flatMap(({ source, points }) =>
        toConvex(points, source.shape === 'polyline', oneWay || isOneWay(source.properties)),
      );
  }

  /** Over every tile that has shapes, in each of its sixteen flips, and the cell's own outline. */
  #measureReach(): void {
    const reach = this.#reach.clear();
    if (this.rule.which === 'none') return;
    if (this.rule.which === 'all')
      for (const piece of toConvex(this.#projection.outline, false, false)) reach.include(piece);
    for (const { firstGid, data } of this.#tiles.tilesets) {
      for (const { id, shapes } of data.tiles) {
        for (let flips = 0; flips < (shapes?.length ? 16 : 1); flips++) {
          for (const piece of this.#piecesOf((firstGid + id) | (flips << 28))) reach.include(piece);
        }
      }
    }
  }
}

/** Each of these can change which tiles are solid, or where. */
const SOURCES = [TileLayer, Grid, Tileset, Properties, SolidTiles];

class SolidLayers {
  list: SolidLayer[] = [];
  readonly #known = new Map<Entity, { basis: unknown[]; layer: SolidLayer }>();
  #revision = -1;

  refresh(world: World): readonly SolidLayer[] {
    let revision = 0;
    for (let index = 0; index < SOURCES.length; index++) revision += world.revision(SOURCES[index]);
    if (revision !== this.#revision) this.#rebuild(world);
    this.#revision = revision;
    for (let index = 0; index < this.list.length; index++) this.list[index].refresh(world);
    return this.list;
  }

  #forget(entity: Entity): void {
    this.#known.get(entity)?.layer.mask.free();
    this.#known.delete(entity);
  }

  /** A layer is kept if what it was made from is the same, as it mostly is after a restore. */
  #rebuild(world: World): void {
    const layers = world.query(TileLayer).filter((entity) => world.has(entity, Grid) && world.has(entity, ChildOf));
    for (const entity of this.#known.keys()) if (!layers.includes(entity)) this.#forget(entity);
    for (const entity of layers) {
      const basis = [
        tileIndex(world, mapOf(world, entity)),
        JSON.stringify([layerRule(world, entity), world.get(entity, Grid)]),
      ];
      if (this.#known.get(entity)?.basis.every((part, index) => part === basis[index])) continue;
      this.#forget(entity);
      this.#known.set(entity, { basis, layer: new SolidLayer(world, entity) });
    }
    this.list = Array.from(layers, (entity) => this.#known.get(entity)?.layer as SolidLayer).filter(
      ({ canCollide }) => canCollide,
    );
  }
}

const perWorld = defineCache(() => new SolidLayers());

/** The tile layers that have anything solid, up to date. */
export function solidLayers(world: World): readonly SolidLayer[] {
  return world.cache(perWorld).refresh(world);
}
