import { manualClock } from '@craton/timer';
import fc from 'fast-check';
import { cancelTimer, createGame, defineFunction, startTimer, Timer, timers } from '../index.ts';
import { Health } from '../test-support/worlds.ts';

const timedGame = (options = {}) => createGame({ capacity: 64, plugins: [timers()], ...options });
const poison = defineFunction('poison', (world, entity, interval) => {
  world.columns(Health).value[entity] -= 1;
  return interval;
});

async function poisoned(seconds, options) {
  const game = await timedGame(options);
  const { world } = game;
  const owner = world.spawn(Health({ value: 0 }));
  const timer = startTimer(world, seconds, poison, { owner });
  return { game, world, owner, timer, doses: () => 0 - world.get(owner, Health).value };
}

test('a callback runs in the tick that completes its wait, returns the next, and ends with 0', async () => {
  const game = await timedGame();
  const calls = [];
  const double = defineFunction('double', (world, entity, interval, self) =>
    calls.push([world.tick + 1, entity, interval, self]) < 3 ? interval * 2 : 0,
  );
  const timer = startTimer(game.world, 0.5, double);
  game.step(600);
  expect(calls).toEqual([
    [30, timer, 0.5, timer],
    [90, timer, 1, timer],
    [210, timer, 2, timer],
  ]);
  expect(game.world.entityCount).toBe(0);
});

test('a repeating timer does not drift, whether it is longer or shorter than a tick', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 2000 }), fc.constantFrom(7, 30, 60, 144), async (ms, logicRate) => {
      const { game, doses } = await poisoned(ms / 1000, { logicRate });
      game.step(10 * logicRate);
      expect(doses()).toBe(Math.floor(10_000 / ms));
    }),
    { numRuns: 30 },
  ));

test('it pauses and scales with the game, and can be paused alone', async () => {
  const clock = manualClock();
  const { game, world, timer, doses } = await poisoned(0.1, { clock });
  const afterASecond = (change) => {
    change();
    for (let frame = 0; frame < 60; frame++) clock.advance(1 / 60);
    return doses();
  };
  expect(afterASecond(() => game.start())).toBe(10);
  expect(afterASecond(() => game.pause())).toBe(10);
  expect(afterASecond(() => (game.resume(), (game.timeScale = 3)))).toBe(40);
  expect(afterASecond(() => world.set(timer, Timer, { paused: true }))).toBe(40);
});

test('a snapshot carries it into a new world that lists its function', async () => {
  const { game, world, owner } = await poisoned(0.35);
  game.step(50);
  const [copy, stranger] = [await timedGame({ functions: [poison] }), await timedGame()];
  for (const other of [copy, stranger]) other.world.restore(world.snapshot());
  for (const each of [game, copy]) each.step(160);
  expect(copy.world.get(owner, Health).value).toBe(-10);
  expect(copy.world.hash()).toBe(world.hash());
  expect(() => stranger.step(60)).toFailWith('system-failed', 'there is no function "poison"');
});

test('cancelling it, or despawning its owner, ends it', async () => {
  const { game, world, owner, timer, doses } = await poisoned(0.1);
  expect([cancelTimer(world, timer), cancelTimer(world, timer), cancelTimer(world, undefined)]).toEqual([
    true,
    false,
    false,
  ]);
  game.step(30);
  expect(doses()).toBe(0);
  expect(() => cancelTimer(world, owner)).toFailWith('missing-component', 'no Timer');
  startTimer(world, 1, 'poison', { owner });
  world.despawn(owner);
  expect(world.entityCount).toBe(0);
});

test('a callback can cancel itself and a timer that is due in the same tick', async () => {
  const game = await timedGame();
  let calls = 0;
  const cancelAll = defineFunction('cancelAll', (world) => {
    calls++;
    for (const timer of world.query(Timer)) cancelTimer(world, timer);
    return 0.001;
  });
  for (let count = 0; count < 2; count++) startTimer(game.world, 0, cancelAll);
  game.step(5);
  expect([calls, game.world.entityCount]).toEqual([1, 0]);
});

test('mistakes are named', async () => {
  const game = await timedGame();
  const { world } = game;
  const bare = await createGame({ capacity: 4 });
  expect(() => startTimer(bare.world, 1, poison)).toFailWith('missing-plugin', 'Add timers()');
  expect(() => startTimer(world, -1, poison)).toFailWith('invalid-argument', 'seconds');
  expect(() => startTimer(world, 1, () => 0)).toFailWith('invalid-argument', 'from defineFunction');
  expect(() => startTimer(world, 1, 'posion')).toFailWith('unknown-name', '"posion"');
  expect(() => startTimer(world, 1, poison, { owner: 9 })).toFailWith('dead-entity', 'startTimer');
  startTimer(
    world,
    0,
    defineFunction('endless', () => 1e-30),
  );
  expect(() => game.step()).toFailWith('system-failed', '"endless": its result must be 0, or');
});
