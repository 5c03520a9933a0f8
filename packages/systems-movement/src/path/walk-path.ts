import { check, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { type Cell, cellCenter, Grid, projectionOf } from '@craton/tilemap';
import { cellsTo, periodOf } from '../collision/lattice.ts';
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

/** Moves each corner that is a cell of a wrapping layer to the copy that is nearest to the corner before it. */
function crossSeams(
  world: World,
  walker: Entity,
  layer: Entity,
  path: readonly (Point | Cell)[],
  corners: Point[],
): void {
  if (!world.has(layer, Grid)) return;
  const projection = projectionOf(world, layer);
  const { columnStep, rowStep } = projection;
  const period = periodOf(projection);
  let before = world.has(walker, Position) ? world.get(walker, Position) : corners[0];
  corners.forEach(({ x, y }, index) => {
    const back =
      (path[index] as Cell).column === undefined
        ? { x: 0, y: 0 }
        : cellsTo(projection, { x: before.x - x, y: before.y - y });
    const columns = period.x && Math.round(back.x / period.x) * period.x;
    const rows = period.y && Math.round(back.y / period.y) * period.y;
    before = { x: x + columns * columnStep.x + rows * rowStep.x, y: y + columns * columnStep.y + rows * rowStep.y };
    corners[index] = before;
  });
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
  if (!isOnGrid && options.layer !== undefined) crossSeams(world, entity, options.layer, path, corners);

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
