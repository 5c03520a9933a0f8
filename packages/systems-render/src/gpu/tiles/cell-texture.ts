import { type CellRange, TILE_MASK, type TileCells } from '@craton/tilemap';
import { CHUNK_CELLS, CHUNK_SHIFT, CHUNK_SIZE } from '@craton/tilemap/internal';
import type { Device, GpuTexture } from '../device.ts';
import { UNIT } from '../shaders/program.ts';
import { FOG } from '../shaders/tiles.ts';
import type { CellStates } from './cell-states.ts';
import { ANIMATED, type MapTiles } from './map-tiles.ts';

/** In chunks. A layer up to this size stays whole on the GPU, so that several views never take turns. */
const SMALLEST_WINDOW = 16;
/** For each place in the texture: the chunk's x and y, and the versions of its gids and of its states. */
const RESIDENT_FIELDS = 4;

const modulo = (value: number, by: number): number => ((value % by) + by) % by;

export interface CellSource {
  readonly cells: TileCells;
  readonly states: CellStates;
  readonly tiles: MapTiles;
  readonly time: number;
  /** In cells, around all that has a tile or a state. */
  readonly extent: CellRange;
}

/**
 * The chunks of a layer that have been in view, in a texture that wraps round on both axes. Its size follows the
 * view and not the map, and a chunk is sent only when it comes into view or is edited.
 */
export class CellTexture {
  /** Where the first cell of the last range is in the texture. */
  startX = 0;
  startY = 0;
  readonly #device: Device;
  readonly #chunk = new Uint32Array(CHUNK_CELLS);
  /** The last range in chunks, and the versions that it was checked at. */
  readonly #checked = new Float64Array(6);
  #texture: GpuTexture | undefined;
  #resident = new Float64Array(0);
  #tiles: MapTiles | undefined;

  constructor(device: Device) {
    this.#device = device;
  }

  /** The most cells along a side that one draw can read. */
  get largestRange(): number {
    return this.#device.maxTextureSize - CHUNK_SIZE;
  }

  /** Makes a range of cells readable, and binds the texture. */
  bind(source: CellSource, range: CellRange): void {
    const minX = range.minColumn >> CHUNK_SHIFT;
    const minY = range.minRow >> CHUNK_SHIFT;
    const maxX = range.maxColumn >> CHUNK_SHIFT;
    const maxY = range.maxRow >> CHUNK_SHIFT;
    const texture = this.#fit(source, maxX - minX + 1, maxY - minY + 1);
    const checked = this.#checked;
    const isCovered = minX >= checked[0] && minY >= checked[1] && maxX <= checked[2] && maxY <= checked[3];
    if (!isCovered || checked[4] !== source.cells.gids.version || checked[5] !== source.states.version) {
      for (let y = minY; y <= maxY; y++) for (let x = minX; x <= maxX; x++) this.#ensure(source, texture, x, y);
      checked[0] = minX;
      checked[1] = minY;
      checked[2] = maxX;
      checked[3] = maxY;
      checked[4] = source.cells.gids.version;
      checked[5] = source.states.version;
    }
    this.startX = modulo(range.minColumn, texture.width);
    this.startY = modulo(range.minRow, texture.height);
    this.#device.bind(texture, UNIT.data);
  }

  release(): void {
    this.#texture = this.#device.destroyTexture(this.#texture);
  }

  #fit({ tiles, extent }: CellSource, across: number, down: number): GpuTexture {
    let texture = this.#texture;
    const isSmall = !texture || texture.width < across * CHUNK_SIZE || texture.height < down * CHUNK_SIZE;
    if (texture && !isSmall && tiles === this.#tiles) return texture;
    if (!texture || isSmall) {
      const width = this.#sideFor(across, extent.minColumn, extent.maxColumn, texture?.width);
      const height = this.#sideFor(down, extent.minRow, extent.maxRow, texture?.height);
      this.release();
      texture = this.#texture = this.#device.createTexture('r32uint', width, height);
    }
    this.#tiles = tiles;
    this.#resident = new Float64Array(((texture.width * texture.height) / CHUNK_CELLS) * RESIDENT_FIELDS).fill(NaN);
    this.#checked.fill(NaN);
    return texture;
  }

  #sideFor(chunks: number, firstCell: number, lastCell: number, before = 0): number {
    const whole = (lastCell >> CHUNK_SHIFT) - (firstCell >> CHUNK_SHIFT) + 1;
    const wanted = Math.max(chunks, Math.min(whole, Math.max(SMALLEST_WINDOW, 2 * chunks)));
    return Math.min(this.#device.maxTextureSize, Math.max(before, wanted * CHUNK_SIZE));
  }

  #ensure(source: CellSource, texture: GpuTexture, chunkX: number, chunkY: number): void {
    const { cells, states } = source;
    const slot = cells.chunks.slotOf(chunkX, chunkY);
    const stateSlot = states.chunks?.slotOf(chunkX, chunkY) ?? -1;
    const version = slot < 0 ? 0 : cells.gids.versionAt(slot * CHUNK_CELLS);
    const stateVersion = stateSlot < 0 ? 0 : states.versionOfChunk(stateSlot);
    const x = modulo(chunkX, texture.width >> CHUNK_SHIFT);
    const y = modulo(chunkY, texture.height >> CHUNK_SHIFT);
    const at = (y * (texture.width >> CHUNK_SHIFT) + x) * RESIDENT_FIELDS;
    const resident = this.#resident;
    const isSameChunk = (resident[at] === chunkX && resident[at + 1] === chunkY) || version + stateVersion === 0;
    if (isSameChunk && resident[at + 2] === version && resident[at + 3] === stateVersion) return;
    resident[at] = chunkX;
    resident[at + 1] = chunkY;
    resident[at + 2] = version;
    resident[at + 3] = stateVersion;
    this.#translate(source, slot, stateSlot);
    this.#device.upload(texture, x * CHUNK_SIZE, y * CHUNK_SIZE, CHUNK_SIZE, CHUNK_SIZE, this.#chunk, 0);
  }

  /** Gids to slots. A cell with a z of its own is left out here, and drawn among the layer's quads. */
  #translate({ cells, states, tiles, time }: CellSource, slot: number, stateSlot: number): void {
    const chunk = this.#chunk;
    const gids = cells.gids.view;
    let lastGid = 0;
    let lastWord = 0;
    for (let cell = 0; cell < CHUNK_CELLS; cell++) {
      const gid = slot < 0 ? 0 : gids[slot * CHUNK_CELLS + cell] | 0;
      if (gid !== lastGid) lastWord = (gid & ~TILE_MASK) | tiles.slotOf((lastGid = gid), ANIMATED, time);
      chunk[cell] = lastWord;
      if (stateSlot < 0) continue;
      const state = stateSlot * CHUNK_CELLS + cell;
      if (!states.isVisible(state) || states.z(state) !== 0) chunk[cell] = 0;
      else if (states.frame(state) !== ANIMATED)
        chunk[cell] = (gid & ~TILE_MASK) | tiles.slotOf(gid, states.frame(state), time);
      if (states.hasFog(state)) chunk[cell] |= FOG;
    }
  }
}
