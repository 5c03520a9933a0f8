// Which field each navigating body shares.
import { type Entity, hypot, type World } from '@craton/ecs-core';
import { ALL_GROUPS, Body, CIRCLE, DEFAULT_GROUP } from '../collision/components.ts';
import { Space } from '../collision/space.ts';
import { navigationSettings } from './commands.ts';
import { FlowField } from './components.ts';
import type { FlowFields } from './flow-fields.ts';
import kernels from './kernel/main.as';
import { Navigator } from './navigator.ts';

/** A field goes with its members to a new point that is within this many cells of the old one. */
const MOST_DRIFT_CELLS = 8;

/** A cell is at most three quarters of the body, so that a doorway in a thin wall has a cell to itself. */
function cellSizeFor(side: number): number {
  return [32, 16].find((size) => size <= 0.75 * side) ?? 8;
}

const KIND = ['width', 'height', 'offsetX', 'offsetY', 'isCircle', 'group', 'mask'] as const;

/** What a body's field must have in its columns. */
function kindOf(world: World, e: Entity): Record<(typeof KIND)[number], number> {
  const measure = (which: number): number =>
    Math.fround(world.kernelFunction(kernels.measureBody)(Space.of(world).bodies.address, e, which));
  const { shape, group, mask } = world.columns(Body);
  const hasBody = world.has(e, Body);
  return {
    width: measure(0),
    height: measure(1),
    offsetX: measure(2),
    offsetY: measure(3),
    isCircle: Number(hasBody && shape[e] === CIRCLE),
    group: hasBody ? group[e] : DEFAULT_GROUP,
    mask: hasBody ? mask[e] : ALL_GROUPS,
  };
}

interface Goals {
  readonly target: Float64Array;
  readonly goalX: Float32Array;
  readonly goalY: Float32Array;
}

/** Equal goals give equal numbers, and different ones seldom do. */
const goalKey = ({ target, goalX, goalY }: Goals, e: Entity): number => target[e] + goalX[e] * 65_537 + goalY[e];

function haveSameGoal(first: Goals, a: Entity, second: Goals, b: Entity): boolean {
  return (
    first.target[a] === second.target[b] && first.goalX[a] === second.goalX[b] && first.goalY[a] === second.goalY[b]
  );
}

/** Gives each body the field for its goal and its kind, which is spawned if there is none. */
export function joinFields(world: World, joiners: readonly Entity[]): void {
  const navigators = world.columns(Navigator);
  const fields = world.columns(FlowField);
  const byGoal = new Map<number, Entity[]>();
  const list = (field: Entity): void =>
    void byGoal.set(goalKey(fields, field), [...(byGoal.get(goalKey(fields, field)) ?? []), field]);
  world.query(FlowField).forEach(list);
  for (const e of joiners) {
    const kind = kindOf(world, e);
    const suits = (field: Entity): boolean =>
      haveSameGoal(navigators, e, fields, field) && KIND.every((name) => fields[name][field] === kind[name]);
    let field = byGoal.get(goalKey(navigators, e))?.find(suits);
    if (field === undefined) {
      const { target, goalX, goalY } = world.get(e, Navigator);
      const cellSize = world.cache(navigationSettings).cellSize || cellSizeFor(Math.min(kind.width, kind.height));
      field = world.spawn(FlowField({ target, goalX, goalY, cellSize, ...kind, isCircle: kind.isCircle === 1 }));
      list(field);
    }
    world.set(e, Navigator, { field, joinedAtWave: fields.wave[field], reachedByWave: 0 });
  }
}

/**
 * For bodies whose goals are no longer their fields'. If all of a field's members have moved on to one near point, the
 * field goes with them, so that a goal that is given anew in every tick is still reached. Otherwise they leave it.
 */
export function followNewGoals(world: World, flowFields: FlowFields, movers: readonly Entity[]): void {
  const navigators = world.columns(Navigator);
  const fields = world.columns(FlowField);
  const byField = new Map<Entity, Entity[]>();
  for (const e of movers) {
    const field = world.referent(navigators.field, e) as Entity;
    if (!byField.get(field)?.push(e)) byField.set(field, [e]);
  }
  for (const [field, members] of byField) {
    const [first] = members;
    const drift = hypot(navigators.goalX[first] - fields.goalX[field], navigators.goalY[first] - fields.goalY[field]);
    const isNear =
      navigators.target[first] + fields.target[field] === 0 && drift <= MOST_DRIFT_CELLS * fields.cellSize[field];
    const areAll = members.length === flowFields.viewOf(field)?.members;
    if (isNear && areAll && members.every((e) => haveSameGoal(navigators, e, navigators, first)))
      world.set(field, FlowField, { goalX: navigators.goalX[first], goalY: navigators.goalY[first] });
    else for (const e of members) world.set(e, Navigator, { field: undefined });
  }
}
