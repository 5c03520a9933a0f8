import { manualClock } from '@craton/timer';
import { gameWith } from '../test-support/worlds.ts';

async function running(systems = {}, options = {}) {
  const clock = manualClock();
  const game = await gameWith(systems, { clock, ...options });
  game.start();
  const display = (seconds) => Array.from({ length: 120 * seconds }, () => clock.advance(1 / 120));
  return { game, clock, display };
}

test('both rates can be changed while running; current rates follow, and averages cover the whole run', async () => {
  const { game, display } = await running({}, { logicRate: 60 });
  display(4);
  Object.assign(game, { logicRate: 20, renderRate: 40 });
  display(4);
  expect([game.logicRate, game.renderRate]).toEqual([20, 40]);
  const { stats } = game;
  expect([stats.ticks, stats.frames]).toEqual([320, 640]);
  expect([stats.time, stats.averageLogicRate, stats.averageRenderRate]).toEqual(
    [8, 40, 80].map((n) => expect.closeTo(n)),
  );
  expect(Math.abs(stats.logicRate - 20) + Math.abs(stats.renderRate - 40)).toBeLessThan(3);
  expect(String(stats)).toMatch(/^320 ticks \(.*40\.0 on average\) and 640 frames \(.*80\.0 on average\) in 8\.00 s/);
});

test('a reset zeroes counts and time, and keeps the rates and the world', async () => {
  const { game, display } = await running({}, { logicRate: 30, renderRate: 60 });
  display(2);
  game.resetStats();
  const { stats } = game;
  expect([stats.ticks, stats.frames, stats.time, stats.averageLogicRate, game.timeNow]).toEqual([0, 0, 0, 0, 0]);
  display(1);
  expect([stats.ticks, stats.frames, game.world.tick]).toEqual([30, 60, 90]);
  expect(stats.time).toBeCloseTo(1);
});

test('within a tick, time is fixed and time now moves', async () => {
  const seen = [];
  const { game, clock } = await running(
    {
      slow(world) {
        seen.push([world.time, game.stats.time, game.timeNow]);
        clock.advance(0.0625);
        seen.push([world.time, game.stats.time, game.timeNow]);
      },
    },
    { logicRate: 8 },
  );
  clock.advance(0.125);
  expect(seen).toEqual([
    [0, 0.125, 0.125],
    [0, 0.125, 0.1875],
  ]);
});

test('time spent stopped is not counted', async () => {
  const { game, clock, display } = await running();
  display(1);
  game.stop();
  clock.advance(100);
  expect(game.timeNow).toBeCloseTo(1);
  game.start();
  display(1);
  expect([game.timeNow, game.stats.averageLogicRate]).toEqual([expect.closeTo(2), expect.closeTo(60)]);
});

test('a watcher sees each step of whole passes, until it is removed', async () => {
  const steps = [];
  const note =
    (step) =>
    (...args) =>
      steps.push([step, ...args].join(' '));
  const watcher = Object.fromEntries(
    ['begin', 'beforeSystems', 'afterSystem', 'end'].map((step) => [step, note(step)]),
  );
  let unwatch;
  const game = await gameWith({
    attach: () => void (unwatch ??= game.watch(watcher)),
    skipped: { when: () => false, run: note('never') },
    paint: { phase: 'render', run: (_, dt) => note('dt')(dt) },
  });
  game.step(2);
  game.draw(0.25);
  unwatch();
  game.step();
  expect(steps).toEqual([
    ...['begin tick', 'beforeSystems', 'afterSystem 0 true', 'afterSystem 1 false', 'end tick'],
    ...['begin frame', 'beforeSystems', 'dt 0.25', 'afterSystem 2 true', 'end frame'],
  ]);
  expect(() => game.watch({})).toFailWith('invalid-argument', 'watcher.begin');
});
