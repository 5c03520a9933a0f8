import { Position, teleport } from '@craton/ecs-core';
import { cellCenter } from '@craton/tilemap';
import {
  Body,
  follow,
  GridPosition,
  isFollowing,
  isScripted,
  moveBy,
  movementMode,
  moveTo,
  placeOnGrid,
  ScriptStarted,
  setVelocity,
  unfollow,
  Velocity,
} from '../index.ts';
import { at, newGame, scene } from '../test-support/scenes.ts';

const PROJECTIONS = [
  'orthogonal',
  'isometric',
  'isometricAxial',
  'hexFlat',
  'hexPointed',
  'staggered',
  'hexagonal',
  'oblique',
];
const EMPTY = Array(8).fill('........');
const cellOf = (world, e) => [world.get(e, GridPosition).column, world.get(e, GridPosition).row];

async function pair(options, targetVelocity = {}) {
  const game = await newGame();
  const [e, target] = [game.world.spawn(Position), game.world.spawn(Position({ x: 100 }), Velocity(targetVelocity))];
  follow(game.world, e, target, options);
  return { game, world: game.world, e, target };
}

test('a hard follow is on its target, plus the offset, in the same tick', async () => {
  const { game, world, e } = await pair({ hard: true, offset: { x: 0, y: -5 } }, { x: 60 });
  game.step(3);
  expect([at(world, e), world.read(ScriptStarted)]).toEqual([[103, -5], []]);
});

test('by speed it closes in, and lands once within snap', async () => {
  const { game, world, e } = await pair({ speed: 600, snap: 25 });
  game.step(7);
  expect(at(world, e)).toEqual([70, 0]);
  game.step();
  expect([at(world, e), isFollowing(world, e)]).toEqual([[100, 0], true]);
});

test('a timed follow arrives on time at a moving target, and begins a new leg when that leaves', async () => {
  const { game, world, e, target } = await pair({ duration: 1, easing: 'easeInQuad' }, { x: 60 });
  game.step(30);
  expect(at(world, e)[0]).toBeCloseTo(130 / 4);
  game.step(30);
  expect(at(world, e)).toEqual([160, 0]);
  setVelocity(world, target, { x: 0, y: 0 });
  game.step(5);
  teleport(world, target, { x: 200, y: 0 });
  game.step(30);
  expect(at(world, e)[0]).toBeCloseTo(170);
});

test('it outranks a script and free motion, and ends with its target or with `unfollow`', async () => {
  const { game, world, e, target } = await pair({ hard: true });
  setVelocity(world, e, { x: 0, y: 60 });
  game.step();
  moveBy(world, e, { x: 0, y: 600 }, { speed: 60 });
  game.step();
  expect([at(world, e), movementMode(world, e)]).toEqual([[100, 0], 'following']);
  world.despawn(target);
  expect(isFollowing(world, e)).toBe(false);
  game.step(2);
  expect(at(world, e)).toEqual([100, 1]);
  unfollow(world, e);
  expect(isScripted(world, e)).toBe(false);
});

test.each([{ speed: 0 }, { duration: -1 }, {}, { speed: 1, hard: true }])('%j is refused', async (options) => {
  expect(await pair(options).catch((error) => error)).toFailWith('invalid-argument', 'follow:');
});

test.each(PROJECTIONS)('pixel and grid followers reach pixel and grid targets on a %s grid', async (projection) => {
  const { game, world, layer } = await scene(EMPTY, { projection, tileWidth: 32, hexSide: 8, skewX: 5 });
  const onGrid = (column, row) => {
    const e = world.spawn();
    placeOnGrid(world, e, layer, { column, row });
    return e;
  };
  const center = (column, row) => cellCenter(world, layer, { column, row });
  const [gridTarget, pixelTarget] = [onGrid(3, 3), world.spawn(Position(center(6, 1)))];
  const followers = [onGrid(0, 0), onGrid(0, 0), world.spawn(Position)];
  follow(world, followers[0], gridTarget, { speed: 5, gridOffset: { column: 1, row: 0 } });
  follow(world, followers[1], pixelTarget, { duration: 0.5, offset: { x: 99, y: 99 } });
  follow(world, followers[2], gridTarget, { hard: true, gridOffset: { column: 0, row: 2 }, offset: { x: 1, y: 0 } });
  game.step(12);
  expect(Math.hypot(...cellOf(world, followers[0]))).toBeCloseTo(1, 5);
  game.step(60);
  expect([cellOf(world, followers[0]), cellOf(world, followers[1])]).toEqual([
    [4, 3],
    [6, 1],
  ]);
  expect(followers.map((e) => world.get(e, Position))).toEqual([
    center(4, 3),
    center(6, 1),
    { ...center(3, 5), x: center(3, 5).x + 1 },
  ]);
});

describe('grid movers', () => {
  const walker = async (cell, grid, options) => {
    const made = await scene(EMPTY, grid);
    const e = made.world.spawn();
    placeOnGrid(made.world, e, made.layer, cell, options);
    return { ...made, e };
  };

  test('speeds are in tiles, and only an axis that wraps does', async () => {
    const { game, world, e } = await walker({ column: 7, row: 7 }, { wrapX: true });
    setVelocity(world, e, { x: 15, y: 15 });
    game.step(8);
    expect([cellOf(world, e), at(world, e)]).toEqual([
      [1, 9],
      [24, 152],
    ]);
  });

  test('a script goes on across the wrap', async () => {
    const { game, world, e } = await walker({ column: 1, row: 0 }, {}, { wrapX: true });
    moveBy(world, e, { column: -4, row: 0 }, { duration: 1 });
    game.step(30);
    expect(cellOf(world, e)[0]).toBeCloseTo(7);
    game.step(30);
    expect([cellOf(world, e), isScripted(world, e)]).toEqual([[5, 0], false]);
    moveTo(world, e, { x: 6, y: 2 }, { duration: 0 });
    game.step();
    expect(cellOf(world, e)).toEqual([6, 2]);
  });

  test('a follower takes the short way round, and a teleport moves its cell', async () => {
    const { game, world, e, layer } = await walker({ column: 0.5, row: 0 }, { wrapX: true });
    const target = world.spawn();
    placeOnGrid(world, target, layer, { column: 6, row: 0 });
    follow(world, e, target, { speed: 60 });
    teleport(world, target, { x: 88, y: 8 });
    game.step();
    expect([cellOf(world, e), cellOf(world, target)]).toEqual([
      [7.5, 0],
      [5, 0],
    ]);
  });
});

test.each([
  ['a body', [Body]],
  ['any other', []],
])('the timed follow of %s begins a new leg after a teleport', async (_, parts) => {
  const game = await newGame();
  const { world } = game;
  const e = world.spawn(Position, ...parts);
  follow(world, e, world.spawn(Position({ x: 100 })), { duration: 1 });
  game.step(30);
  teleport(world, e, { x: 700, y: 0 });
  game.step(2);
  expect(at(world, e)).toEqual([680, 0]);
});
