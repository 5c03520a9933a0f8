import { manualClock } from './clock.ts';
import { Loop } from './loop.ts';

function running({ logicRate = 60, renderRate = 0, onTick = () => undefined } = {}) {
  const clock = manualClock();
  const seen = { ticks: [], alphas: [], failures: [] };
  const host = {
    logicRate,
    tick: (elapsed) => onTick(seen.ticks.push(elapsed)),
    frame: ({ alpha }) => seen.alphas.push(alpha),
    fail: (error) => seen.failures.push(error),
  };
  const loop = new Loop(clock, host);
  loop.renderRate = renderRate;
  loop.start();
  const display = (hertz, seconds) => Array.from({ length: hertz * seconds }, () => clock.advance(1 / hertz));
  return { clock, loop, host, seen, display };
}

test.each([30, 60, 75, 144])('a %i Hz display gets 60 ticks a second, and a frame at each refresh', (hertz) => {
  const { seen, display, loop } = running();
  display(hertz, 10);
  expect(seen.ticks).toHaveLength(600);
  expect(seen.alphas).toHaveLength(hertz * 10);
  expect(Math.abs(loop.stats.logicRate - 60)).toBeLessThan(2);
  expect(loop.stats.renderRate).toBeCloseTo(hertz);
});

test('alpha is how far time has gone into the next tick', () => {
  const { clock, seen } = running({ logicRate: 10 });
  for (const seconds of [0.025, 0.05, 0.05]) clock.advance(seconds);
  expect(seen.alphas.map((alpha) => alpha.toFixed(6))).toEqual(['0.250000', '0.750000', '0.250000']);
});

test.each([
  [144, 60],
  [60, 45],
  [60, 30],
])('on a %i Hz display, a cap of %i frames holds and ticks do not change', (hertz, renderRate) => {
  const { seen, display } = running({ renderRate });
  display(hertz, 10);
  expect(Math.abs(seen.alphas.length - renderRate * 10)).toBeLessThanOrEqual(1);
  expect(seen.ticks).toHaveLength(600);
});

test("a cap equal to the display's rate drops no frame to jitter", () => {
  const { clock, seen } = running({ renderRate: 60 });
  for (let frame = 0; frame < 600; frame++) clock.advance(1 / 60 + (frame % 2 ? 0.001 : -0.001));
  expect(seen.alphas).toHaveLength(600);
});

test('after an hour away, it catches up 250 ms in one frame and counts the rest', () => {
  const { clock, seen, loop } = running();
  clock.advance(3600);
  expect(seen.ticks).toHaveLength(15);
  expect(seen.alphas).toHaveLength(1);
  expect(loop.stats.droppedTime).toBeCloseTo(3599.75);
});

test('a rate slower than the catch-up limit still ticks', () => {
  const { seen, display } = running({ logicRate: 1 });
  display(60, 3);
  expect(seen.ticks).toHaveLength(3);
});

test('pause stops ticks, keeps frames, and owes nothing afterwards', () => {
  const { seen, display, loop } = running();
  loop.paused = true;
  display(60, 1);
  expect([seen.ticks.length, seen.alphas.length]).toEqual([0, 60]);
  loop.paused = false;
  display(60, 1);
  expect(seen.ticks).toHaveLength(60);
});

test('time scale changes how often ticks run', () => {
  const { seen, display, loop } = running();
  loop.timeScale = 0.25;
  display(60, 2);
  expect(seen.ticks).toHaveLength(30);
  expect(() => (loop.timeScale = NaN)).toFailWith('invalid-argument', 'NaN');
});

test('a logic rate of 0 runs one tick of measured length each time', () => {
  const { clock, seen } = running({ logicRate: 0 });
  clock.advance(0.125);
  clock.advance(0.0625);
  expect(seen.ticks).toEqual([0.125, 0.0625]);
  expect(seen.alphas).toEqual([1, 1]);
});

test('a stop from inside a tick ends the catch-up at once', () => {
  const { clock, seen, loop } = running({ onTick: (count) => count === 2 && loop.stop() });
  clock.advance(0.2);
  clock.advance(0.2);
  expect([seen.ticks.length, seen.alphas.length]).toEqual([2, 0]);
});

test('a throw stops the loop and is reported once', () => {
  const error = new Error('broken');
  const onTick = () => {
    throw error;
  };
  const { seen, loop, display } = running({ onTick });
  display(60, 1);
  expect(seen.failures).toEqual([error]);
  expect(loop.running).toBe(false);
});
