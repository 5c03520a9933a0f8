import { jest } from '@jest/globals';
import {
  assert,
  assertAlways,
  assertionHandler,
  assertionLevel,
  assertionReport,
  assertParanoid,
  assertRelease,
  defaultAssertionHandler,
  Position,
  resetAssertionReport,
  setAssertionHandler,
  setAssertionLevel,
} from '../index.ts';
import { gameWith } from '../test-support/worlds.ts';

const answer = (outcome) => {
  const handler = jest.fn(() => outcome);
  setAssertionHandler(handler);
  return handler;
};
function checkLives(lives) {
  assert(
    () => lives > 0,
    () => `lives is ${lives}`,
  );
}

beforeEach(() => setAssertionLevel(2));
afterEach(() => {
  delete process.env.CRATON_ASSERT;
  setAssertionHandler();
  resetAssertionReport();
  jest.restoreAllMocks();
});

test.each([0, 1, 2, 3])('at level %i, only the enabled conditions are evaluated', (level) => {
  setAssertionLevel(level);
  const evaluated = [];
  [assertAlways, assertRelease, assert, assertParanoid].forEach((check, at) => check(() => evaluated.push(at)));
  expect(evaluated).toEqual([0, 1, 2, 3].slice(0, level + 1));
  expect([assertionLevel(), assertionReport()]).toEqual([level, []]);
});

test('by default a failure aborts, with its place, message and condition', () => {
  expect(() => checkLives(0)).toFailWith(
    'assertion-failed',
    /in checkLives at .*assert\.test\.ts:\d+: lives is 0 \(lives > 0\)/,
  );
});

test('the handler can be read, replaced and put back', () => {
  expect(assertionHandler()).toBe(defaultAssertionHandler);
  const handler = answer('ignore');
  expect(assertionHandler()).toBe(handler);
  checkLives(-1);
  checkLives(-2);
  expect(handler.mock.calls[1][0]).toMatchObject({ condition: 'lives > 0', message: 'lives is -2', count: 2 });
  setAssertionHandler();
  expect(assertionHandler()).toBe(defaultAssertionHandler);
});

test('retry evaluates the condition again', () => {
  let repairs = 0;
  setAssertionHandler(() => (repairs++, 'retry'));
  assert(() => repairs === 3);
  expect([repairs, assertionReport()[0].count]).toEqual([3, 3]);
});

test('an always-ignored site is counted but not asked about, until a reset', () => {
  const handler = answer('always-ignore');
  for (let count = 0; count < 3; count++) checkLives(0);
  assert(() => false);
  assert(() => false);
  const report = assertionReport();
  expect(report.map(({ count, alwaysIgnored }) => count + Number(alwaysIgnored) / 2)).toEqual([3.5, 1.5, 1.5]);
  expect(report[2].line - report[1].line).toBe(1);
  expect(handler).toHaveBeenCalledTimes(3);
  resetAssertionReport();
  expect(assertionReport()).toEqual([]);
  checkLives(0);
  expect(handler.mock.calls[3][0]).toMatchObject({ count: 1, alwaysIgnored: false });
});

test.each([
  ['ignore', false, 1],
  ['break', false, 1],
  ['always_ignore', false, 1],
  ['abort', true, 1],
  ['retry', true, 101],
])('CRATON_ASSERT=%s overrides the handler', (forced, aborts, count) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const handler = answer('ignore');
  process.env.CRATON_ASSERT = forced;
  if (aborts) expect(() => checkLives(0)).toFailWith('assertion-failed', 'lives is 0');
  else checkLives(0);
  expect(assertionReport()).toMatchObject([{ count, alwaysIgnored: forced === 'always_ignore' }]);
  expect([handler.mock.calls.length, warn.mock.calls.length]).toEqual([0, forced === 'abort' ? 0 : 1]);
});

test('a failure inside the handler aborts', () => {
  setAssertionHandler(() => assert(() => false, 'inner'));
  expect(() => checkLives(0)).toFailWith('assertion-failed', 'inner');
});

test('mistakes are named', () => {
  expect(() => assert(true)).toFailWith('invalid-argument', 'a function, such as');
  expect(() => assert(async () => false)).toFailWith('invalid-argument', 'a promise');
  expect(() => setAssertionLevel(4)).toFailWith('invalid-argument', '0, 1, 2, 3');
  answer('skip');
  expect(() => checkLives(0)).toFailWith('invalid-argument', 'handler: its result');
  process.env.CRATON_ASSERT = 'panic';
  expect(() => checkLives(0)).toFailWith('invalid-argument', 'CRATON_ASSERT must be one of');
});

test.each([
  ['Position.x of entity 1 is NaN', (world) => (world.columns(Position).x[1] = NaN)],
  ['entity 1 is alive, but has no place in spawnOrder', (world) => (world.spawnOrder[1] = 0)],
])('at the paranoid level, the core names the system after which %s', async (fault, damage) => {
  const game = await gameWith({ innocent: () => undefined, guilty: (world) => world.tick === 3 && damage(world) });
  game.world.spawn(Position);
  setAssertionLevel(3);
  expect(() => game.step(5)).toFailWith('system-failed', new RegExp(`"guilty".*tick 3.*${fault}`));
  setAssertionLevel(2);
  game.step(5);
  expect(assertionReport()).toMatchObject([{ count: 1 }]);
});
