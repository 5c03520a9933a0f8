// Follows what navigation sees of the world, the solids and the maps' edges, and tells the graphs what has changed.
import { type ChangeTracker, defineQuery, type Entity, Position, type World } from '@craton/ecs-core';
import { editedPages } from '@craton/ecs-core/internal';
import { Grid, OnLayer, projectionOf, TileMap } from '@craton/tilemap';
import { CHUNK_SIZE } from '@craton/tilemap/internal';
import { GEOMETRY } from '../collision/body-index.ts';
import { bodies, Body } from '../collision/components.ts';
import { Lattice, periodOf } from '../collision/lattice.ts';
import { ScratchStruct, wordsOf } from '../collision/scratch.ts';
import { Space } from '../collision/space.ts';
import type { TileCollider } from '../collision/tile-collider.ts';
import type { TileShapes } from '../collision/tile-shapes.ts';
import { Graphs } from './graphs.ts';
import kernels, { layouts } from './kernel/main.as';

const maps = defineQuery(TileMap, Grid);

/** A layer's or a map's lattice as it was last seen. */
interface Seen<L extends Lattice> {
  readonly lattice: L;
  x: number;
  y: number;
}

interface SeenLayer extends Seen<TileCollider> {
  readonly shapes: TileShapes;
  readonly cells: TileCollider['cells'];
  gidsVersion: number;
  chunksVersion: number;
}

function hasMoved(seen: Seen<Lattice>): boolean {
  const { originX, originY } = seen.lattice;
  const isSame = Object.is(originX, seen.x) && Object.is(originY, seen.y);
  seen.x = originX;
  seen.y = originY;
  return !isSame;
}

function hashOf(text: string): number {
  let hash = 0x811c_9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x0100_0193);
  return hash;
}

export class Terrain {
  readonly struct: ScratchStruct;
  readonly graphs: Graphs;
  readonly #world: World;
  readonly #space: Space;
  readonly #tracker: ChangeTracker;
  /** By entity: the box that it filled as a solid when it was last seen, and whether it was one. */
  readonly #boxes: Float32Array;
  readonly #wasSolid: Uint8Array;
  readonly #reshaped = new Set<Entity>();
  /** The packed boxes in which solids have changed. */
  #changes: Float32Array;
  #changeCount = 0;
  #layers: SeenLayer[] = [];
  #maps: Seen<Lattice>[] = [];
  #mapRevision = -1;
  #mapsText = '';

  constructor(world: World) {
    const rows = world.spawnOrder.length;
    this.#world = world;
    this.#space = Space.of(world);
    this.#tracker = world.trackChanges(
      bodies,
      Position,
      [Body, ...GEOMETRY, 'type', 'trigger', 'oneWay', 'group', 'mask'],
      OnLayer,
    );
    this.#boxes = world.memory.allocate(Float32Array, 4 * rows);
    this.#wasSolid = world.memory.allocate(Uint8Array, rows);
    this.#changes = world.memory.allocate(Float32Array, 4);
    this.struct = new ScratchStruct(world, layouts.Terrain, { space: this.#space.struct.address }, ['maps']);
    this.graphs = new Graphs(world, this.struct.address);
    this.#space.objects.listeners.push((e) => this.#reshaped.add(e));
  }

  /** Returns whether anything may have changed since it was last called. */
  refresh(): boolean {
    const space = this.#space;
    space.refresh(false);
    space.fileObstacles();
    this.#changeCount = 0;
    this.#listChangedBodies();
    const hasNewMaps = this.#followMaps();
    const hasNewLayers = this.#followLayers();
    // A change on a wrapping map shows in every copy.
    const isEverything = hasNewMaps || hasNewLayers || (this.#changeCount > 0 && space.layers.lattices.length > 0);
    this.graphs.forget(this.#changes.byteOffset, this.#changeCount, isEverything);
    return isEverything || this.#changeCount > 0;
  }

  #reserveChanges(more: number): void {
    const { memory } = this.#world;
    if (this.#changes.length >= 4 * (this.#changeCount + more)) return;
    const longer = memory.allocate(Float32Array, 8 * (this.#changeCount + more));
    longer.set(this.#changes);
    memory.free(this.#changes);
    this.#changes = longer;
  }

  #listChangedBodies(): void {
    const count = this.#tracker.poll();
    this.#listSolids(this.#tracker.changed, count);
    if (this.#reshaped.size === 0) return;
    const reshaped = this.#world.memory.allocate(Uint32Array, this.#reshaped.size);
    reshaped.set([...this.#reshaped]);
    this.#listSolids(reshaped, reshaped.length);
    this.#world.memory.free(reshaped);
    this.#reshaped.clear();
  }

  #listSolids(entities: Uint32Array, count: number): void {
    this.#reserveChanges(2 * count);
    this.#changeCount += this.#world.kernelFunction(kernels.listChangedSolids)(
      this.#space.struct.address,
      entities.byteOffset,
      count,
      this.#boxes.byteOffset,
      this.#wasSolid.byteOffset,
      this.#changes.byteOffset + 16 * this.#changeCount,
    );
  }

  /** Lists the chunks that were edited. Returns whether the layers have changed in any other way. */
  #followLayers(): boolean {
    const { list } = this.#space.layers;
    let isSame = list.length === this.#layers.length;
    for (let index = 0; isSame && index < list.length; index++) {
      const layer = list[index];
      const seen = this.#layers[index];
      isSame = seen.lattice === layer && seen.shapes === layer.shapes && seen.cells === layer.cells;
      isSame &&= !hasMoved(seen) && seen.chunksVersion === layer.cells.chunks.version;
      if (isSame && seen.gidsVersion !== layer.cells.gids.version) this.#listEditedChunks(seen);
    }
    if (isSame) return false;
    this.#layers = list.map((lattice) => {
      const { shapes, cells, originX: x, originY: y } = lattice;
      return { lattice, x, y, shapes, cells, gidsVersion: cells.gids.version, chunksVersion: cells.chunks.version };
    });
    return true;
  }

  #listEditedChunks(seen: SeenLayer): void {
    const { cells, projection, reach, originX, originY } = seen.lattice;
    for (const slot of editedPages(cells.gids, seen.gidsVersion)) {
      const minColumn = cells.chunks.chunkX(slot) * CHUNK_SIZE;
      const minRow = cells.chunks.chunkY(slot) * CHUNK_SIZE;
      const range = { minColumn, minRow, maxColumn: minColumn + CHUNK_SIZE, maxRow: minRow + CHUNK_SIZE };
      const { left, top, right, bottom } = projection.edgesOf(range, { left: 0, top: 0, right: 0, bottom: 0 });
      const least = [originX + left + Math.min(0, reach.left), originY + top + Math.min(0, reach.top)];
      const most = [originX + right + Math.max(0, reach.right), originY + bottom + Math.max(0, reach.bottom)];
      this.#reserveChanges(1);
      this.#changes.set([...least, ...most], 4 * this.#changeCount++);
    }
    seen.gidsVersion = cells.gids.version;
  }

  /** Returns whether the maps' edges, or which layers wrap, have changed. */
  #followMaps(): boolean {
    const { revision, latticeOfLayer } = this.#space.layers;
    let mayHaveChanged = revision !== this.#mapRevision;
    if (mayHaveChanged) this.#listMaps();
    this.#mapRevision = revision;
    for (let index = 0; index < this.#maps.length; index++) {
      this.#maps[index].lattice.refreshOrigin();
      mayHaveChanged = hasMoved(this.#maps[index]) || mayHaveChanged;
    }
    if (!mayHaveChanged) return false;
    const edges = this.#maps.map(({ lattice, x, y }) => [lattice.projection.grid, x, y]);
    const wraps = Array.from(latticeOfLayer, ([layer, { projection }]) => [layer, projection.grid]);
    const text = JSON.stringify([edges, wraps]);
    if (text === this.#mapsText) return false;
    this.#mapsText = text;
    this.struct.set('mapsDigest', hashOf(text));
    return true;
  }

  #listMaps(): void {
    const world = this.#world;
    for (const { lattice } of this.#maps) lattice.struct.free();
    this.#maps = Array.from(world.query(maps), (map) => {
      const lattice = new Lattice(world, map, projectionOf(world, map), layouts.MapArea);
      const { grid, stagger } = lattice.projection;
      const period = periodOf(lattice.projection);
      const isEndlessX = grid.infinite || period.x > 0;
      const isEndlessY = grid.infinite || period.y > 0;
      // Staggered cells overhang the lattice.
      const overhang = stagger.x + stagger.y > 0 ? 0.5 : 0;
      lattice.struct.setVector('firstCell', isEndlessX ? -Infinity : 0, isEndlessY ? -Infinity : 0);
      lattice.struct.setVector(
        'endCell',
        isEndlessX ? Infinity : grid.columns + overhang,
        isEndlessY ? Infinity : grid.rows + overhang,
      );
      return { lattice, x: NaN, y: NaN };
    });
    wordsOf(this.struct.reserve('maps', 4 * this.#maps.length)).set(
      this.#maps.map(({ lattice }) => lattice.struct.address),
    );
    this.struct.set('mapCount', this.#maps.length);
  }
}
