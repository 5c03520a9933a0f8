import { CratonError, type Entity, type World } from '@craton/ecs-core';
import { gzipSync, zlibSync } from 'fflate';
import { tileCells } from '../cells/tile-cells.ts';
import { Grid } from '../grid/components.ts';
import { toBase64 } from '../tiled/base64.ts';
import { MAP_LIMITS } from '../tiled/faults.ts';
import type { ChunkNode, LayerNode } from '../tiled/nodes.ts';

export const CELL_ENCODINGS = ['csv', 'base64', 'zlib', 'gzip'] as const;
export type CellEncoding = (typeof CELL_ENCODINGS)[number];

/** Tiled's own size for the chunks of an infinite map. */
const TILED_CHUNK = 16;

/** Zstandard is read but not written, so a layer that had it gets zlib. */
export function encodingOf({ encoding, compression }: Partial<LayerNode>): CellEncoding {
  if (encoding !== 'base64') return 'csv';
  return compression === 'gzip' ? 'gzip' : compression ? 'zlib' : 'base64';
}

function encode(gids: Uint32Array, encoding: CellEncoding): Uint32Array | string {
  if (encoding === 'csv') return gids;
  const bytes = new Uint8Array(gids.buffer);
  return toBase64(encoding === 'zlib' ? zlibSync(bytes) : encoding === 'gzip' ? gzipSync(bytes, { mtime: 0 }) : bytes);
}

function encodeChunks(world: World, layer: Entity, encoding: CellEncoding): Partial<LayerNode> {
  const found = new Map<string, ChunkNode & { data: Uint32Array }>();
  tileCells(world, layer).forEach((column, row, gid) => {
    const [x, y] = [column & -TILED_CHUNK, row & -TILED_CHUNK];
    const chunk = found.get(`${x},${y}`) ?? {
      x,
      y,
      width: TILED_CHUNK,
      height: TILED_CHUNK,
      data: new Uint32Array(TILED_CHUNK * TILED_CHUNK),
    };
    found.set(`${x},${y}`, chunk);
    chunk.data[(row - y) * TILED_CHUNK + column - x] = gid;
  });
  const chunks = [...found.values()].sort((a, b) => a.y - b.y || a.x - b.x);
  const span = (axis: 'x' | 'y'): number[] =>
    chunks.reduce(
      ([start, end], chunk) => [Math.min(start, chunk[axis]), Math.max(end, chunk[axis] + TILED_CHUNK)],
      Array(2).fill(chunks[0]?.[axis] ?? 0),
    );
  const [[startx, endX], [starty, endY]] = [span('x'), span('y')];
  return {
    startx,
    starty,
    width: endX - startx,
    height: endY - starty,
    chunks: chunks.map((chunk) => ({ ...chunk, data: encode(chunk.data, encoding) })),
  };
}

/** A tile layer's size and cells, as a file has them. */
export function encodeCells(
  world: World,
  layer: Entity,
  isMapInfinite: boolean,
  encoding: CellEncoding,
): Partial<LayerNode> {
  const { columns, rows, infinite } = world.get(layer, Grid);
  const header: Partial<LayerNode> = {
    encoding: encoding === 'csv' ? 'csv' : 'base64',
    compression: encoding === 'zlib' || encoding === 'gzip' ? encoding : undefined,
  };
  if (infinite || isMapInfinite) return { ...header, ...encodeChunks(world, layer, encoding) };
  if (columns * rows > MAP_LIMITS.cells) {
    throw new CratonError(
      'limit-exceeded',
      `Layer ${layer} has ${columns}×${rows} cells, over the limit of ${MAP_LIMITS.cells}. Make it infinite.`,
    );
  }
  const gids = new Uint32Array(columns * rows);
  tileCells(world, layer).forEach((column, row, gid) => (gids[row * columns + column] = gid));
  return { ...header, width: columns, height: rows, data: encode(gids, encoding) };
}
