import { check, type Entity, Position, teleport, type World } from '@craton/ecs-core';
import { type Cell, Grid } from '@craton/tilemap';
import { GridPosition } from './components.ts';
import { GridFrame } from './grid-frame.ts';

/** Makes an entity a grid mover on a layer, or moves one at once. By default it wraps where the layer does. */
export function placeOnGrid(
  world: World,
  entity: Entity,
  layer: Entity,
  cell: Cell,
  options: { readonly wrapX?: boolean; readonly wrapY?: boolean } = {},
): void {
  world.expect('placeOnGrid', entity);
  world.expect('placeOnGrid', layer, Grid);
  check.number('placeOnGrid', 'cell.column', cell?.column);
  check.number('placeOnGrid', 'cell.row', cell.row);
  check.options('placeOnGrid', options, ['wrapX', 'wrapY']);
  const grid = world.get(layer, Grid);
  const { wrapX = grid.wrapX, wrapY = grid.wrapY } = options;
  world.add(entity, Position, GridPosition({ layer, column: cell.column, row: cell.row, wrapX, wrapY }));
  GridFrame.of(world).place(entity);
  teleport(world, entity, world.get(entity, Position));
}
