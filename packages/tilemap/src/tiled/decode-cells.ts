import { check, messageOf } from '@craton/ecs-core';
import { fromBase64 } from './base64.ts';
import { malformed, MAP_LIMITS, overLimit, type Place } from './faults.ts';
import { inflate } from './inflate.ts';
import type { ChunkNode, LayerNode } from './nodes.ts';

/** A rectangle of cells, row by row, as indexes into its layer's palette. */
export interface CellBlock {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly indexes: Uint16Array | Uint32Array;
}

/** A layer's cells at two bytes each, flips or not. The palette lists each distinct gid once, 0 first. */
export interface LayerCells {
  readonly palette: Uint32Array;
  readonly blocks: readonly CellBlock[];
}

const SMALL = 0x1_0000;
const [COMMA, ZERO, NINE, SPACE] = [44, 48, 57, 32];

/** The rectangles that a tile layer declares, with their data still encoded. */
export function declaredBlocks(layer: LayerNode, map: { width: number; height: number }, place: Place): ChunkNode[] {
  const { width = map.width, height = map.height, data } = layer;
  const isBlank = data === undefined || (typeof data === 'string' && data.trim() === '');
  const blocks = layer.chunks ?? (isBlank ? [] : [{ x: 0, y: 0, width, height, data }]);
  for (const { x, y, width: across, height: down } of [...blocks, { x: 0, y: 0, width, height }]) {
    const reach = Math.max(-x, -y, x + across, y + down);
    if (reach > MAP_LIMITS.cellCoordinate) overLimit(place, `its cells reach ${reach}`, MAP_LIMITS.cellCoordinate);
  }
  return blocks;
}

function parseCsv(text: string, count: number, place: Place): { gids: Uint32Array; found: number } {
  const gids = new Uint32Array(Math.min(count, text.length));
  let found = 0;
  for (let at = 0; at < text.length; at++) {
    while (text.charCodeAt(at) <= SPACE) at++;
    if (at >= text.length) break;
    const start = at;
    let value = 0;
    for (let code = text.charCodeAt(at); code >= ZERO && code <= NINE; code = text.charCodeAt(++at))
      value = value * 10 + code - ZERO;
    const end = at;
    while (text.charCodeAt(at) <= SPACE) at++;
    if (end === start || value > 0xffff_ffff || (at < text.length && text.charCodeAt(at) !== COMMA)) {
      const token = text.slice(start, start + 30).split(',')[0];
      malformed(place, `cell ${found + 1} of the CSV data is ${JSON.stringify(token)}, which is not a gid`);
    }
    gids[found++] = value;
  }
  return { gids, found };
}

function unpack(text: string, compression: string | undefined, count: number, place: Place): Uint8Array | undefined {
  let bytes: Uint8Array;
  try {
    bytes = fromBase64(text);
  } catch {
    malformed(place, 'the data is not valid base64');
  }
  try {
    return compression ? inflate(bytes, compression, count * 4) : bytes;
  } catch (cause) {
    malformed(place, `the ${compression} data is damaged: ${messageOf(cause)}`);
  }
}

function readGids({ width, height, data = [] }: ChunkNode, layer: LayerNode, place: Place): ArrayLike<number> {
  const count = width * height;
  const expect = (found: number | string): void => {
    if (found !== count)
      malformed(place, `the data holds ${found} cells, but ${width}×${height} = ${count} are declared`);
  };
  if (typeof data !== 'string') {
    expect(data.length);
    return data;
  }
  if (layer.encoding === 'csv') {
    const { gids, found } = parseCsv(data, count, place);
    expect(found);
    return gids;
  }
  if (layer.encoding !== 'base64') malformed(place, 'the data is text, but its encoding is not given');
  const bytes = unpack(data, layer.compression, count, place);
  if (!bytes) overLimit(place, `the data inflates to more cells than the ${width}×${height} that are declared`, count);
  expect(bytes.length / 4);
  // Tiled's bytes are little-endian, as every platform with WebAssembly is.
  return new Uint32Array(bytes.buffer, bytes.byteOffset, count);
}

class PaletteBuilder {
  readonly gids = [0];
  readonly #small = new Uint32Array(SMALL);
  readonly #large = new Map<number, number>();

  index(gids: ArrayLike<number>, place: Place): Uint16Array | Uint32Array {
    const small = this.#small;
    let indexes: Uint16Array | Uint32Array = new Uint16Array(gids.length);
    for (let cell = 0; cell < gids.length; cell++) {
      const gid = gids[cell];
      if (gid === 0) continue;
      let index = typeof gid === 'number' && (gid & (SMALL - 1)) === gid ? small[gid] : 0;
      if (index === 0) index = this.#large.get(gid) ?? this.#add(gid, cell, place);
      if (index >= SMALL && indexes.BYTES_PER_ELEMENT === 2) indexes = Uint32Array.from(indexes);
      indexes[cell] = index;
    }
    return indexes;
  }

  #add(gid: number, cell: number, place: Place): number {
    // Some exporters write a flipped gid as a signed number.
    if (!Number.isInteger(gid) || gid < -0x8000_0000 || gid > 0xffff_ffff) {
      malformed(
        place,
        `cell ${cell + 1} of the data is ${typeof gid === 'object' ? 'not a number' : check.show(gid)}, which is not a gid`,
      );
    }
    if (this.gids.length > MAP_LIMITS.tiles) overLimit(place, 'it uses too many distinct gids', MAP_LIMITS.tiles);
    const index = this.gids.push(gid >>> 0) - 1;
    if (gid > 0 && gid < SMALL) this.#small[gid] = index;
    else this.#large.set(gid, index);
    return index;
  }
}

export function decodeCells(layer: LayerNode, declared: readonly ChunkNode[], place: Place): LayerCells {
  const palette = new PaletteBuilder();
  const blocks = declared.map((block) => {
    const { x, y, width, height } = block;
    const within = layer.chunks ? [...place, `the chunk at ${x},${y}`] : place;
    return { x, y, width, height, indexes: palette.index(readGids(block, layer, within), within) };
  });
  return { palette: Uint32Array.from(palette.gids), blocks };
}
