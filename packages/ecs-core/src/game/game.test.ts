import { manualClock } from '@craton/timer';
import { createGame, defineFunction, Position, teleport } from '../index.ts';
import { gameWith } from '../test-support/worlds.ts';

const wander = (world, dt) => {
  world.spawn(Position);
  for (const e of world.query(Position)) world.columns(Position).x[e] += world.random() * dt;
};

test('30, 60 and 144 Hz displays give the state that stepping gives', async () => {
  const stepped = await gameWith({ wander });
  stepped.step(120);
  for (const hertz of [30, 60, 144]) {
    const clock = manualClock();
    const game = await gameWith({ wander }, { clock });
    game.start();
    for (let frame = 0; frame < 2 * hertz; frame++) clock.advance(1 / hertz);
    expect([game.world.tick, game.world.time, game.world.hash()]).toEqual([120, 2, stepped.world.hash()]);
  }
});

test('dt is 1/logicRate whatever the time scale, and `step` works while paused', async () => {
  const clock = manualClock();
  const lengths = [];
  const game = await gameWith({ note: (_, dt) => lengths.push(dt) }, { clock, logicRate: 20 });
  game.timeScale = 2;
  game.start();
  clock.advance(0.1);
  game.pause();
  clock.advance(0.1);
  game.logicRate = 10;
  game.step(2);
  expect(lengths).toEqual([0.05, 0.05, 0.05, 0.05, 0.1, 0.1]);
  expect(game.world.time).toBeCloseTo(0.4, 12);
});

test('frames see positions between the last two ticks, but a spawn or a teleport does not smear', async () => {
  const clock = manualClock();
  let drawn;
  const game = await gameWith(
    {
      move(world) {
        for (const e of world.query(Position)) world.columns(Position).x[e] += 10;
        if (world.tick !== 1) return;
        teleport(world, 2, { x: 500, y: 0 });
        world.set(world.spawn(Position), Position, { x: 900 });
      },
      show: {
        phase: 'render',
        run(world) {
          const [previous, { x }] = [world.previous(Position, 'x'), world.columns(Position)];
          drawn = Array.from(world.query(Position), (e) => previous[e] + (x[e] - previous[e]) * world.alpha);
        },
      },
    },
    { clock, logicRate: 8 },
  );
  game.world.spawn(Position);
  game.world.spawn(Position);
  game.start();
  clock.advance(0.125);
  clock.advance(0.125 * 1.25);
  expect(drawn).toEqual([12.5, 500, 900]);
  game.step();
  clock.advance(0);
  expect(drawn).toEqual([30, 510, 910]);
});

test('a system that throws is named, and the loop stops cleanly', async () => {
  const clock = manualClock();
  const [logged, reported] = [[], []];
  const cause = new TypeError('no such thing');
  const fragile = (world) => {
    if (world.tick === 2 && reported.length === 0) throw cause;
  };
  const game = await gameWith(
    { fragile },
    { clock, log: { sink: (_, message) => logged.push(message) }, onError: (error) => reported.push(error) },
  );
  game.start();
  for (let frame = 0; frame < 10; frame++) clock.advance(1 / 60);
  expect(game.error).toFailWith('system-failed', 'System "fragile" threw in phase logic of tick 2: no such thing');
  expect([game.running, game.world.tick, game.error.cause, logged, reported]).toEqual([
    false,
    2,
    cause,
    [game.error.message],
    [game.error],
  ]);
  game.start();
  clock.advance(1 / 60);
  expect([game.error, game.world.tick]).toEqual([undefined, 3]);
});

test('it runs in real time in Node until it is stopped', async () => {
  let done;
  const finished = new Promise((resolve) => (done = resolve));
  const game = await gameWith({ count: (world) => world.tick === 9 && done(game.stop()) }, { logicRate: 500 });
  game.start();
  await finished;
  expect([game.running, game.world.tick, game.stats.ticks]).toEqual([false, 10, 10]);
});

test('plugins start in order, and are disposed in reverse, also when a later one fails', async () => {
  const steps = [];
  const plugin = (name) => ({
    name,
    setup: async () => (steps.push(`start ${name}`), { dispose: () => steps.push(`end ${name}`) }),
  });
  const greet = defineFunction('greet', () => 'hello');
  const game = await createGame({ plugins: [plugin('a'), { ...plugin('b'), requires: ['a'], functions: [greet] }] });
  expect(game.world.lookUp('function', 'greet')).toBe(greet);
  game.dispose();
  game.dispose();
  expect(() => game.start()).toFailWith('invalid-state', 'disposed');
  await expect(
    createGame({ plugins: [plugin('c'), { name: 'd', setup: () => Promise.reject(new Error('no')) }] }),
  ).rejects.toThrow('no');
  expect(steps).toEqual(['start a', 'start b', 'end b', 'end a', 'start c', 'end c']);
});

test('a warning fires once', async () => {
  const logged = [];
  const { world } = await createGame({ log: { sink: (level, message) => logged.push(`${level} ${message}`) } });
  for (const level of ['warn', 'warn', 'info', 'error']) world.log[level]('slow');
  expect(logged).toEqual(['warn slow', 'error slow']);
});

test.each([
  [{ logicRate: -1 }, 'invalid-option', 'logicRate must be a number from 0 to 20000, but is -1'],
  [{ logicRate: NaN }, 'invalid-option', 'but is NaN'],
  [{ renderRate: '60' }, 'invalid-option', 'renderRate must be a number from 0 to 500, but is "60"'],
  [{ capacity: 1.5 }, 'invalid-option', 'capacity must be a whole number'],
  [{ logicrate: 30 }, 'invalid-option', 'there is no option "logicrate"'],
  [{ log: { level: 'loud' } }, 'invalid-option', 'log.level must be one of'],
  [{ plugins: [function movement() {}] }, 'invalid-option', 'plugins[0] must be a plugin'],
  [{ systems: [{ name: 'raw' }] }, 'invalid-option', 'systems[0] must be from defineSystem'],
  [{ plugins: [{ name: 'a', requires: ['b'] }] }, 'missing-plugin', '"a" needs "b"'],
  [{ capacity: 1_000_000, maxMemory: 1_000_000 }, 'out-of-memory', 'maxMemory'],
])('a wrong option is named: %j', async (options, code, message) => {
  expect(await createGame(options).catch((error) => error)).toFailWith(code, message);
});
