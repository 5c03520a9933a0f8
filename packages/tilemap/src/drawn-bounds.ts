import type { Entity, Rect, World } from '@craton/ecs-core';
import { tileCells } from './cells/tile-cells.ts';
import { gridBounds, gridOriginX, gridOriginY, projectionOf } from './grid/commands.ts';
import { ImageLayer, Layer, TileLayer, TileMap } from './layer/components.ts';
import { childLayers, layerOffsetX, layerOffsetY, mapOf } from './layer/tree.ts';
import { objectOutline, objectsOf } from './object/commands.ts';
import { MapObject, TextObject, TileObject } from './object/components.ts';
import { Placement } from './tileset/placement.ts';
import { tileIndex } from './tileset/tile-index.ts';

type Include = (box: Rect) => void;

function includeTiles(world: World, layer: Entity, include: Include): void {
  const projection = projectionOf(world, layer);
  const tiles = tileIndex(world, mapOf(world, layer));
  const [x, y] = [gridOriginX(world, layer), gridOriginY(world, layer)];
  const placement = new Placement();
  tileCells(world, layer).forEach((column, row, gid) => {
    const tile = tiles.find(gid);
    if (!tile) return;
    include(placement.inCell(projection, tile, tile, gid).moveToCell(projection, column, row).moveBy(x, y).bounds());
  });
}

function includeLayer(world: World, layer: Entity, include: Include): void {
  if (!world.get(layer, Layer).visible) return;
  if (world.has(layer, TileMap) && gridBounds(world, layer).width > 0) include(gridBounds(world, layer));
  if (world.has(layer, TileLayer)) includeTiles(world, layer, include);
  if (world.has(layer, ImageLayer)) {
    const { imageWidth: width, imageHeight: height } = world.get(layer, ImageLayer);
    if (width > 0) include({ x: layerOffsetX(world, layer), y: layerOffsetY(world, layer), width, height });
  }
  for (const object of world.get(layer, Layer).kind === 'object' ? objectsOf(world, layer) : []) {
    if (!world.get(object, MapObject).visible || !(world.has(object, TileObject) || world.has(object, TextObject)))
      continue;
    for (const corner of objectOutline(world, object)) include({ ...corner, width: 0, height: 0 });
  }
  for (const child of childLayers(world, layer)) includeLayer(world, child, include);
}

/**
 * The box around a map's grid and all that its visible layers draw, with no parallax and one copy of what repeats.
 * It takes any layer too. It visits every cell, so it is not for every tick.
 */
export function drawnBounds(world: World, layer: Entity): Rect {
  world.expect('drawnBounds', layer, Layer);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  includeLayer(world, layer, ({ x, y, width, height }) => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  });
  return left === Infinity
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
