// What the property tests of collision share. Round numbers come first, since they land exactly on edges.
import { Position } from '@craton/ecs-core';
import { MapObject } from '@craton/tilemap';
import fc from 'fast-check';
import { Acceleration, Body, Velocity } from '../index.ts';

export const pick = (...values) => fc.constantFrom(...values);
export const whole = (min, max) => fc.integer({ min, max });
export const listOf = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength, size: 'max' });
export const record = (fields) => fc.record(fields, { noNullPrototype: true });

export const shapes = pick('box', 'circle');
export const signs = pick(1, -1);
export const sizes = pick(16, 8, 12, 4, 24, 10.3, 15.9);
export const rates = pick(60, 64, 30, 120, 20, 144);
export const speeds = pick(60, 120, 240, 480, 960, 1920, 15, 37.7, 333.3);
export const gravities = pick(900, 3600, 100, 1800, 981.7);
/** Decides an order of spawning, with `shuffled`. */
export const orders = fc.oneof(pick(0, 1), whole(2, 9999));

/** 0 keeps the order, and 1 reverses it. */
function shuffled(items, order) {
  if (order < 2) return order === 0 ? items : items.toReversed();
  const ranks = fc.sample(fc.noBias(fc.nat()), { seed: order, numRuns: items.length });
  return [...items.keys()].sort((a, b) => ranks[a] - ranks[b]).map((index) => items[index]);
}

/** Spawns in a shuffled order, and returns the entities in the order of the items. */
export function spawnAll(items, order, spawn) {
  const entities = [];
  for (const index of shuffled([...items.keys()], order)) entities[index] = spawn(items[index], index);
  return entities;
}

export const range = (count) => [...Array(count).keys()];

/** Checks a property over random values of some fields. `RUNS` and `SEED` in the environment try others. */
export function forAll(runs, fields, property, rareCases = []) {
  const options = {
    numRuns: Number(process.env.RUNS ?? runs) + rareCases.length,
    examples: rareCases.map((given) => [given]),
    seed: Number(process.env.SEED ?? 1),
  };
  return fc.assert(fc.asyncProperty(record(fields), property), { ...options, endOnFailure: true });
}

/** Far cheaper than `expect`, so it can be called on each tick. */
export function ensure(isTrue, what, facts = {}) {
  if (!isTrue) throw new Error(`Expected that ${what}: ${JSON.stringify(facts)}`);
}

export const ensureAtMost = (actual, limit, what, facts = {}) =>
  ensure(actual <= limit, `${what} is at most ${limit}`, { actual, ...facts });

export const dynamic = (world, { x, y }, values, gravity = 0) =>
  world.spawn(Position({ x, y }), Velocity, Body(values), ...(gravity ? [Acceleration({ y: gravity })] : []));

export const solidBox = (world, left, top, width, height, values = {}) =>
  world.spawn(
    Position({ x: left + width / 2, y: top + height / 2 }),
    Velocity,
    Body({ type: 'solid', width, height, ...values }),
  );

export const solidObject = (world, shape, points, oneWay = false) =>
  world.spawn(Position, MapObject({ shape, points }), Body({ type: 'solid', shape: 'object', oneWay }));

export const pointsOf = (...numbers) =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [{ x, y: numbers[index + 1] }]));
export const square = (shape, size) => ({ shape, width: size, height: size });
