import { createGame, defineComponent, defineSystem } from '@craton/ecs-core';
import { manualClock } from '@craton/timer';
import { createProfiler } from './profiler.ts';

const Rock = defineComponent('Rock');
const near = (value) => expect.closeTo(value, 6);

/** Each system takes `cost(tick)` milliseconds on the profiler's clock. */
async function planted(systems, options = {}, gameOptions = {}) {
  const clock = manualClock();
  const game = await createGame({
    capacity: 64,
    systems: Object.entries(systems).map(([name, { cost, ...rest }]) =>
      defineSystem({ name, ...rest, run: (world) => clock.advance(cost(world.tick, world) / 1000) }),
    ),
    ...gameOptions,
  });
  return { game, clock, profiler: createProfiler(game, { clock, ...options }) };
}

const MIXED = {
  light: { cost: (_, world) => (world.spawn(Rock), 1), query: Rock },
  heavy: { cost: () => 4, phase: 'physics' },
  seldom: { cost: () => 2, when: (world) => world.tick % 5 === 0 },
  paint: { cost: () => 3, phase: 'render' },
};

test('each system has its time, its entities and its share of the budget, slowest first', async () => {
  const { game, profiler } = await planted(MIXED, {}, { logicRate: 100, renderRate: 50 });
  for (let frame = 0; frame < 5; frame++) {
    game.step(2);
    game.draw();
  }
  const profile = profiler.profile();
  // A frame has 20 ms, and two ticks.
  expect(profile.systems).toMatchObject([
    { name: 'heavy', phase: 'physics', count: 10, median: near(4), share: near(0.4) },
    { name: 'paint', count: 5, median: near(3), share: near(0.15) },
    { name: 'seldom', count: 2, median: near(2), share: near(0.04) },
    { name: 'light', total: near(10), share: near(0.1), entities: { last: 10, mean: 5.5, max: 10 } },
  ]);
  expect(profile).toMatchObject({
    frameBudget: 20,
    entities: 10,
    render: undefined,
    tick: { count: 10, median: near(5), max: near(7), share: near(0.54) },
    frame: { count: 5, median: near(3) },
    memory: { world: game.world.memory.used, heap: expect.any(Number) },
  });
  expect(profile.systems[0].entities).toBeUndefined();
});

test('it keeps only the latest ticks, oldest first, in memory that does not grow', async () => {
  const { game, profiler } = await planted({ rising: { cost: (tick) => tick } }, { history: 4 });
  const bytes = profiler.profile().memory.profiler;
  game.step(1003);
  expect([...profiler.times('tick')]).toEqual([999, 1000, 1001, 1002].map(near));
  expect([...profiler.series()[0].samples]).toEqual([999, 1000, 1001, 1002].map(near));
  expect(profiler.profile().memory.profiler).toBe(bytes);
});

test('off, it reads no clock and keeps what it has; a reset forgets it', async () => {
  const { game, profiler, clock } = await planted({ rising: { cost: (tick) => tick } });
  const { now } = clock;
  game.step(2);
  profiler.enabled = false;
  clock.now = undefined;
  game.step(2);
  clock.now = now;
  profiler.enabled = true;
  game.step();
  expect([...profiler.times('tick')]).toEqual([0, 1, 4].map(near));
  profiler.reset();
  expect(profiler.profile().systems).toMatchObject([{ count: 0, median: 0, share: 0 }]);
});

test('a tick that throws is left out, and spoils no other', async () => {
  let isBroken = false;
  const { game, profiler } = await planted(
    { a: { cost: () => 1 }, b: { cost: () => (isBroken ? -1 : 2) } },
    { history: 2 },
  );
  game.step(3);
  isBroken = true;
  expect(() => game.step()).toFailWith('system-failed', '"b"');
  expect([...profiler.times('tick')]).toEqual([3, 3].map(near));
});

test('a game has the same hash with and without it', async () => {
  const systems = { ...MIXED, idle: { cost: () => 0, query: defineComponent('NeverUsed') } };
  const [watched, alone] = [await planted(systems), await planted(systems)];
  alone.profiler.enabled = false;
  for (const { game } of [watched, alone]) game.step(20);
  expect(watched.profiler.profile().tick.count).toBe(20);
  expect(watched.game.world.hash()).toBe(alone.game.world.hash());
});

test('a trace nests systems in their tick or frame, in microseconds, with counters', async () => {
  const { game, profiler } = await planted(MIXED);
  game.step();
  game.draw();
  game.step();
  const { traceEvents } = JSON.parse(JSON.stringify(profiler.trace()));
  expect(traceEvents.filter(({ ph }) => ph === 'X').map(({ name, ts, dur }) => `${name} ${ts}+${dur}`)).toEqual([
    ...['tick 0+7000', 'light 0+1000', 'seldom 1000+2000', 'heavy 3000+4000'],
    ...['frame 7000+3000', 'paint 7000+3000'],
    ...['tick 10000+5000', 'light 10000+1000', 'heavy 11000+4000'],
  ]);
  const argsOf = (wanted) => traceEvents.filter(({ name }) => name === wanted).map(({ args }) => args);
  expect(argsOf('light')).toEqual([{ entities: 1 }, { entities: 2 }]);
  expect(argsOf('entities')).toEqual([{ value: 1 }, { value: 1 }, { value: 2 }]);
});

test('in a trace, what the clock could not see still has a length, and keeps its order', async () => {
  const instant = { cost: () => 0 };
  const { game, profiler } = await planted({ a: instant, b: instant, paint: { ...instant, phase: 'render' } });
  game.step();
  game.draw();
  game.step();
  const spans = profiler.trace().traceEvents.filter(({ ph }) => ph === 'X');
  expect(spans.map(({ name, ts, dur }) => `${name} ${ts * 8}+${dur * 8}`).join()).toBe(
    'tick 0+2,a 0+1,b 1+1,frame 2+1,paint 2+1,tick 3+2,a 3+1,b 4+1',
  );
});

test('mistakes are named', async () => {
  const { game, profiler } = await planted({});
  expect(() => createProfiler(createGame())).toFailWith('invalid-argument', 'is an await missing?');
  expect(() => createProfiler(game, { history: 0 })).toFailWith('invalid-argument', 'history');
  expect(() => createProfiler(game, { budget: 1 })).toFailWith('invalid-option', '"budget"');
  expect(() => profiler.times('ticks')).toFailWith('invalid-argument', '"ticks"');
});
