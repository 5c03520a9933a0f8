import { CratonError, type Entity, type World } from '@craton/ecs-core';
import { checkCell, isWithin, projectionOf } from '../grid/commands.ts';
import type { Cell } from '../grid/projection.ts';
import { TileLayer } from '../layer/components.ts';
import { MAP_LIMITS } from '../tiled/faults.ts';

export const REACH = MAP_LIMITS.cellCoordinate;

const isReachable = ({ column, row }: Cell): boolean =>
  column >= -REACH && column < REACH && row >= -REACH && row < REACH;

/** False for a cell that the layer does not have. */
export function checkReadable(world: World, where: string, layer: Entity, cell: Cell): boolean {
  world.expect(where, layer, TileLayer);
  checkCell(where, cell, true);
  return isReachable(cell) && isWithin(projectionOf(world, layer), cell.column, cell.row);
}

export function checkWritable(world: World, where: string, layer: Entity, cell: Cell): void {
  if (checkReadable(world, where, layer, cell)) return;
  const { infinite, columns, rows } = projectionOf(world, layer).grid;
  const extent = infinite ? `the limit of ${REACH} cells from the origin` : `the layer's ${columns}×${rows} cells`;
  throw new CratonError('invalid-argument', `${where}: cell ${cell.column}, ${cell.row} is outside ${extent}.`);
}
