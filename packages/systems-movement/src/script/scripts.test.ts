import { defineFunction, Position } from '@craton/ecs-core';
import {
  Acceleration,
  cancelScript,
  isScripted,
  moveBy,
  movementMode,
  moveTo,
  ScriptStarted,
  ScriptStopped,
  setAcceleration,
  setLinearDamping,
  setMaxSpeed,
  setVelocity,
  stopAllMovement,
  Velocity,
} from '../index.ts';
import { at, newGame } from '../test-support/scenes.ts';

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
  const stopped = world.read(ScriptStopped).map(({ arrived }) => arrived);
  expect(world.read(ScriptStarted)).toEqual(Array(6).fill({ entity: e }));
  game.step();
  expect([stopped, world.read(ScriptStopped)]).toEqual([Array(5).fill(false), [{ entity: e, arrived: true }]]);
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
