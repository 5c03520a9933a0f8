import { check, CratonError, createAssets, type Entity, type World } from '@craton/ecs-core';
import { getCellData } from '../cells/cell-data.ts';
import { CellState } from '../cells/cell-state.ts';
import { cellsOf } from '../cells/commands.ts';
import { cellRange, projectionOf } from '../grid/commands.ts';
import { compareCells } from '../grid/draw-order.ts';
import { TileLayer } from '../layer/components.ts';
import { mapOf } from '../layer/tree.ts';
import { Placement } from '../tileset/placement.ts';
import { type Tile, tileIndex } from '../tileset/tile-index.ts';
import { MAX_PICTURE_PIXELS, type Picture, type PictureFormat } from './picture.ts';

/** Breaks the tie of a tile half a pixel off the grid towards the next pixel, as Tiled does. */
const NUDGE = 1 / 1024;

function paint(target: Picture, source: Picture, tile: Tile, placement: Placement): void {
  const { x, y, ux, uy, vx, vy } = placement;
  const area = ux * vy - uy * vx;
  const box = placement.bounds();
  for (let row = Math.max(0, Math.floor(box.y)); row < Math.min(target.height, box.y + box.height); row++) {
    for (let column = Math.max(0, Math.floor(box.x)); column < Math.min(target.width, box.x + box.width); column++) {
      const [dx, dy] = [column + 0.5 - NUDGE - x, row + 0.5 - NUDGE - y];
      const u = Math.floor(((dx * vy - dy * vx) / area) * tile.width);
      const v = Math.floor(((dy * ux - dx * uy) / area) * tile.height);
      if (!(
        u >= 0 &&
        v >= 0 &&
        u < Math.min(tile.width, source.width - tile.x) &&
        v < Math.min(tile.height, source.height - tile.y)
      ))
        continue;
      const from = ((tile.y + v) * source.width + tile.x + u) * 4;
      const to = (row * target.width + column) * 4;
      const alpha = source.data[from + 3];
      const rgb = (source.data[from] << 16) | (source.data[from + 1] << 8) | source.data[from + 2];
      if (alpha === 0 || (alpha === 255 && rgb === tile.image.colorKey)) continue;
      const behind = (target.data[to + 3] * (255 - alpha)) / 255;
      for (let channel = 0; channel < 3; channel++) {
        target.data[to + channel] =
          (source.data[from + channel] * alpha + target.data[to + channel] * behind) / (alpha + behind);
      }
      target.data[to + 3] = alpha + behind;
    }
  }
}

/**
 * A tile layer as the bytes of a PNG or BMP file, with no browser: its visible tiles as placed, without its opacity
 * or tint, in a picture just large enough for its grid and all that overhangs.
 */
export async function exportPicture(world: World, layer: Entity, format: PictureFormat = 'png'): Promise<Uint8Array> {
  world.expect('exportPicture', layer, TileLayer);
  check.oneOf('exportPicture', 'format', format, ['png', 'bmp']);
  const projection = projectionOf(world, layer);
  const tiles = tileIndex(world, mapOf(world, layer));
  const placed = [...cellsOf(world, layer)]
    .flatMap((cell) => {
      const tile = tiles.find(cell.gid);
      const { visible, z } = getCellData(world, layer, cell, CellState);
      if (!tile || !visible) return [];
      const placement = new Placement().inCell(projection, tile, tile, cell.gid);
      return [{ cell, tile, z, placement: placement.moveToCell(projection, cell.column, cell.row) }];
    })
    .sort((a, b) => a.z - b.z || compareCells(projection, a.cell, b.cell));

  const edges = projection.edgesOf(cellRange(world, layer), { left: 0, top: 0, right: 0, bottom: 0 });
  for (const { placement } of placed) {
    const { x, y, width, height } = placement.bounds();
    Object.assign(edges, {
      left: Math.min(edges.left, x),
      top: Math.min(edges.top, y),
      right: Math.max(edges.right, x + width),
      bottom: Math.max(edges.bottom, y + height),
    });
  }
  const [left, top] = [Math.floor(edges.left), Math.floor(edges.top)];
  const [width, height] = [Math.ceil(edges.right) - left, Math.ceil(edges.bottom) - top];
  if (width * height > MAX_PICTURE_PIXELS) {
    throw new CratonError(
      'limit-exceeded',
      `exportPicture: ${width}×${height} pixels are over the limit of ${MAX_PICTURE_PIXELS}.`,
    );
  }

  const { encodePicture, pictureAsset } = await import('./codecs.ts');
  // A loader of its own, so that the decoded pixels do not outlive this call.
  const assets = createAssets({ root: world.assets.root });
  const picture = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  const sources = new Map<string, Picture>();
  for (const key of new Set(placed.map(({ tile }) => tile.image.key))) {
    assets.provide(key, await world.assets.read(key, { kind: 'image' }));
    sources.set(key, await assets.load(key, pictureAsset));
  }
  for (const { tile, placement } of placed)
    paint(picture, sources.get(tile.image.key) as Picture, tile, placement.moveBy(-left, -top));
  return encodePicture(picture, format);
}
