import { check, type Entity, type Point, type World } from '@craton/ecs-core';
import { type Cell, cellCenter } from '@craton/tilemap';
import { GridPosition } from '../grid/components.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { MoveScript, PATH } from '../script/components.ts';
import { beginScript } from '../script/lifecycle.ts';

export interface WalkOptions {
  /** Pixels, or for a grid mover tiles, per second. */
  readonly speed: number;
  /** The layer of a path of cells, for a walker that is not a grid mover. It walks from centre to centre. */
  readonly layer?: Entity;
}

/** Walks through each point or cell in turn, at an even speed. It is one script, with one started and one stopped event. */
export function walkPath(world: World, entity: Entity, path: readonly (Point | Cell)[], options: WalkOptions): void {
  world.expect('walkPath', entity);
  if (!Array.isArray(path) || path.length === 0) check.fail('walkPath', 'path', 'one or more points or cells', path);
  check.options('walkPath', options, ['speed', 'layer']);
  check.number('walkPath', 'speed', options.speed, 0);
  const isOnGrid = world.has(entity, GridPosition);
  const corners = path.map((corner: Point | Cell): Point => {
    if ((corner as Cell)?.column === undefined) return corner as Point;
    if (isOnGrid) return { x: (corner as Cell).column, y: (corner as Cell).row };
    if (options.layer === undefined) check.fail('walkPath', 'layer', 'given for a path of cells', undefined);
    return cellCenter(world, options.layer as Entity, corner as Cell);
  });
  for (const corner of corners) check.point('walkPath', 'each corner', corner);

  const frame = GridFrame.of(world);
  const { columns, rows } = isOnGrid && frame.use(entity) ? frame : { columns: 0, rows: 0 };
  const shortWay = (step: number, count: number): number => step - (count && Math.round(step / count) * count);
  beginScript(world, entity, PATH);
  const script = world.columns(MoveScript);
  const steps = world.buffer(entity, MoveScript, 'corners');
  script.speed[entity] = options.speed;
  steps.resize(2 * corners.length);
  const view = steps.edit();
  // Each step starts where the one before it will really have ended, so rounding does not add up.
  let [x, y] = [script.toX[entity], script.toY[entity]];
  corners.forEach((corner, index) => {
    view[2 * index] = shortWay(corner.x - x, columns);
    view[2 * index + 1] = shortWay(corner.y - y, rows);
    [x, y] = [Math.fround(x + view[2 * index]), Math.fround(y + view[2 * index + 1])];
  });
}
