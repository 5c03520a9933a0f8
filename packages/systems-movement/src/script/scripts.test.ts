import { defineFunction, Position, teleport } from '@craton/ecs-core';
import {
  Acceleration,
  Body,
  cancelScript,
  follow,
  GridPosition,
  isScripted,
  moveBy,
  movementMode,
  moveTo,
  placeOnGrid,
  ScriptStarted,
  ScriptEnded,
  setAcceleration,
  setLinearDamping,
  setMaxSpeed,
  setVelocity,
  stopAllMovement,
  Velocity,
  walkPath,
} from '../index.ts';
import { at, newGame, scene } from '../test-support/scenes.ts';

async function mover(...parts) {
  const game = await newGame();
  const e = game.world.spawn(Position, ...parts);
  const ticksToEnd = () => {
    const start = game.world.tick;
    while (isScripted(game.world, e) && game.world.tick < 1000) game.step();
    return game.world.tick - start;
  };
  return { game, world: game.world, e, ticksToEnd };
}

test.each([
  [{ duration: 1.5, easing: 'easeOutCubic' }, 90],
  [{ duration: 0.11 }, 7],
  [{ duration: 0 }, 1],
  [{ duration: -1 }, 1],
  [{ duration: 1, snap: 10.5 }, 54],
  [{ duration: 1, snap: 10, easing: 'easeOutBack' }, 60],
  [{ speed: 600 }, 10],
  [{ speed: 6 }, 996],
  [{ speed: 600, snap: 35 }, 7],
])('%j ends exactly on its target after %i ticks', async (options, ticks) => {
  const { world, e, ticksToEnd } = await mover();
  moveTo(world, e, { x: 60.03125, y: 80 }, options);
  expect([ticksToEnd(), at(world, e)]).toEqual([ticks, [60.03125, 80]]);
});

test('a move is eased by a built-in curve or a game’s own, and `moveBy` starts from where it is', async () => {
  const { game, world, e } = await mover(Position({ x: 100 }));
  const other = world.spawn(Position);
  moveBy(world, e, { x: 80, y: 0 }, { duration: 1, easing: 'easeOutCubic' });
  moveTo(world, other, { x: 80, y: 0 }, { duration: 1, easing: defineFunction('tenth', (t) => t / 10) });
  game.step(30);
  expect([at(world, e), at(world, other)]).toEqual([
    [170, 0],
    [4, 0],
  ]);
});

test('a script zeroes free motion, is not slowed by it, and leaves no velocity behind', async () => {
  const { game, world, e } = await mover(Velocity({ y: 50 }), Acceleration({ y: 50 }));
  expect(movementMode(world, e)).toBe('free');
  moveTo(world, e, { x: 600, y: 0 }, { speed: 60 });
  setMaxSpeed(world, e, 1);
  setLinearDamping(world, e, 50);
  game.step(10);
  expect(movementMode(world, e)).toBe('scripted');
  cancelScript(world, e);
  game.step(10);
  expect([at(world, e), movementMode(world, e)]).toEqual([[10, 0], 'still']);
});

test.each([0, -5])('at speed %i it stands still', async (speed) => {
  const { game, world, e } = await mover();
  moveTo(world, e, { x: 9, y: 0 }, { speed });
  game.step(5);
  expect([at(world, e), isScripted(world, e)]).toEqual([[0, 0], true]);
});

test('each script raises one started and one stopped event, however it ends', async () => {
  const { game, world, e } = await mover();
  const start = () => moveTo(world, e, { x: 5, y: 5 }, { duration: 0 });
  for (const end of [
    cancelScript,
    stopAllMovement,
    () => setVelocity(world, e, { x: 0, y: 0 }),
    () => setAcceleration(world, e, { x: 0, y: 0 }),
    start,
  ]) {
    start();
    end(world, e);
  }
  const stopped = world.read(ScriptEnded).map(({ arrived }) => arrived);
  expect(world.read(ScriptStarted)).toEqual(Array(6).fill({ entity: e }));
  game.step();
  expect([stopped, world.read(ScriptEnded)]).toEqual([Array(5).fill(false), [{ entity: e, arrived: true }]]);
});

test.each([
  [{ x: NaN, y: 0 }, { duration: 1 }, 'invalid-argument', 'target.x must be a finite number, but is NaN'],
  [{ x: 0, y: 0 }, { duration: NaN }, 'invalid-argument', 'duration'],
  [{ x: 0, y: 0 }, { duration: 1, speed: 1 }, 'invalid-argument', 'either duration or speed'],
  [{ x: 0, y: 0 }, { duration: 1, easing: 'swoosh' }, 'unknown-name', '"swoosh"'],
  [{ x: 0, y: 0 }, { seconds: 1 }, 'invalid-option', '"seconds"'],
])('a bad move is named and changes nothing: %j %j', async (target, options, code, message) => {
  const { world, e } = await mover();
  moveTo(world, e, { x: 1, y: 1 }, { duration: 1 });
  const before = world.hash();
  expect(() => moveTo(world, e, target, options)).toFailWith(code, message);
  expect(world.hash()).toBe(before);
});

test.each([
  [100, { duration: 0.5 }, 42, false],
  [45, { speed: 600 }, 42, false],
  [42.25, { speed: 600 }, 42, true],
  [42, { duration: 0.5 }, 42, true],
  [30, { duration: 0.5 }, 30, true],
])('a body sent to %d by %j, with a wall in reach, ends at %d with arrived %s', async (x, options, end, arrived) => {
  const { world, e, ticksToEnd } = await mover(Body);
  world.spawn(Position({ x: 58 }), Body({ type: 'solid' }));
  moveTo(world, e, { x, y: 0 }, options);
  expect(ticksToEnd()).toBe(options.duration ? 30 : 5);
  expect([at(world, e), world.read(ScriptEnded)]).toEqual([[expect.closeTo(end), 0], [{ entity: e, arrived }]]);
});

test.each([
  ['....', 5, true],
  ['..#.', 3, false],
])('a body on the wrapping grid %s, sent to column %i, has arrived: %s', async (row, column, arrived) => {
  const { game, world, layer } = await scene([row], { wrapX: true });
  const e = world.spawn(Body({ width: 8, height: 8 }));
  placeOnGrid(world, e, layer, { column: 0, row: 0 });
  moveTo(world, e, { column, row: 0 }, { duration: 0.5 });
  game.step(30);
  expect(world.read(ScriptEnded)).toEqual([{ entity: e, arrived }]);
});

describe.each([
  ['timed move', (world, e) => moveBy(world, e, { x: 6, y: 0 }, { duration: 1 })],
  ['move by speed', (world, e) => moveBy(world, e, { x: 6, y: 0 }, { speed: 6, snap: 0 })],
  ['path', (world, e) => walkPath(world, e, [{ x: 9, y: 2 }], { speed: 6 })],
])('a %s', (_, start) => {
  test.each([0, 10])('is ended by a teleport %i ticks after its start', async (ticks) => {
    const { game, world, e } = await mover();
    start(world, e);
    game.step(ticks);
    teleport(world, e, { x: 300, y: 200 });
    game.step();
    expect([at(world, e), world.read(ScriptEnded)]).toEqual([[300, 200], [{ entity: e, arrived: false }]]);
  });

  test.each([
    ['in pixels', (world, e) => teleport(world, e, { x: 3, y: 2 })],
    ['of a grid mover', (world, e) => teleport(world, e, { x: 56, y: 40 })],
    ['of a grid mover to a cell', (world, e, layer) => placeOnGrid(world, e, layer, { column: 3, row: 2 })],
  ])('that starts after a teleport %s runs from there', async (kind, jump) => {
    const { game, world, layer } = await scene(['.']);
    const e = world.spawn(Position);
    if (kind !== 'in pixels') placeOnGrid(world, e, layer, { column: 0, row: 0 });
    jump(world, e, layer);
    start(world, e);
    game.step(30);
    const { column, row } = world.has(e, GridPosition) ? world.get(e, GridPosition) : {};
    expect(column === undefined ? at(world, e) : [column, row]).toEqual([expect.closeTo(6), 2]);
  });
});

test('a grid mover that is placed twice in a tick keeps its exact cell, and the move that follows', async () => {
  const { game, world, layer } = await scene(['.'], { originX: 1000.1 });
  const e = world.spawn();
  for (const column of [0, 0.3]) placeOnGrid(world, e, layer, { column, row: 0 });
  moveTo(world, e, { column: 5, row: 0 }, { speed: 0 });
  game.step();
  expect([world.get(e, GridPosition).column, isScripted(world, e)]).toEqual([Math.fround(0.3), true]);
});

test('a timed move that waited behind a follow goes on from where that left it', async () => {
  const { game, world, e } = await mover();
  const leader = world.spawn(Position({ x: 400 }));
  moveTo(world, e, { x: 100, y: 0 }, { duration: 1 });
  game.step(30);
  follow(world, e, leader, { hard: true });
  game.step();
  world.despawn(leader);
  game.step(2);
  expect(at(world, e)).toEqual([390, 0]);
});
