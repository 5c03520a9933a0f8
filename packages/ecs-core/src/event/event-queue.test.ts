import { manualClock } from '@craton/timer';
import { createGame, defineEvent, defineSystem, f32, string } from '../index.ts';
import { gameWith } from '../test-support/worlds.ts';
import { FRAME_QUEUE_LIMIT } from './event-queue.ts';

const Hit = defineEvent('Hit', { damage: f32(1), by: string() });
const into = (seen) => (world) => seen.push(...world.read(Hit).map(({ damage }) => damage));
const emitTick = (world) => world.emit(Hit, { damage: world.tick });

test('each system sees each event once, whether it runs before or after the sender', async () => {
  const [early, late] = [[], []];
  const game = await gameWith({ early: into(early), emitTick, late: into(late) });
  game.step(3);
  expect([early, late]).toEqual([
    [0, 1],
    [0, 1, 2],
  ]);
});

test('events expire after the next tick', async () => {
  const seen = [];
  const game = await gameWith({ emitTick, rare: { when: (world) => world.tick === 5, run: into(seen) } });
  game.step(6);
  expect(seen).toEqual([4, 5]);
});

test('one sent between ticks reaches the next, with its defaults', async () => {
  const seen = [];
  const game = await gameWith({ read: (world) => seen.push(...world.read(Hit)) });
  game.world.emit(Hit, { by: 'trap' });
  expect(() => game.world.emit(Hit, { damage: NaN })).toFailWith('invalid-argument', 'Hit.damage');
  game.step(3);
  expect(seen).toEqual([{ damage: 1, by: 'trap' }]);
});

test('a restore brings back pending events and what each system has seen', async () => {
  const [early, late] = [[], []];
  const game = await gameWith({ early: into(early), emitTick, late: into(late) });
  game.step();
  const snapshot = game.world.snapshot();
  game.step(2);
  game.world.restore(snapshot);
  early.length = late.length = 0;
  game.step();
  expect([early, late]).toEqual([[0], [1]]);
});

test('a frame sees the events of all ticks since the last, but not those of ticks that are stepped again', async () => {
  const seen = [];
  const clock = manualClock();
  const game = await gameWith({ emitTick, show: { phase: 'frame', run: into(seen) } }, { clock });
  const start = game.world.snapshot();
  game.step(3);
  game.draw();
  game.draw();
  game.world.restore(start);
  game.step(4);
  game.draw();
  expect(seen).toEqual([0, 1, 2, 3]);

  // Playing on from a restore, as from a checkpoint, is new play.
  game.world.restore(start);
  game.start();
  clock.advance(1 / 60);
  expect(seen).toEqual([0, 1, 2, 3, 0]);
});

test("the frames' queue keeps only the newest", async () => {
  const seen = [];
  const game = await gameWith({ emitTick, show: { phase: 'frame', run: into(seen) } });
  game.step(3 * FRAME_QUEUE_LIMIT);
  game.draw();
  expect([seen.length, seen.at(-1)]).toEqual([FRAME_QUEUE_LIMIT, 3 * FRAME_QUEUE_LIMIT - 1]);
});

test('with no frames, an event waits for one for 4,096 ticks, but not for twice that', async () => {
  const Rare = defineEvent('Rare');
  let seen = 0;
  const count = defineSystem({ name: 'count', phase: 'frame', run: (world) => void (seen += world.read(Rare).length) });
  const game = await createGame({ systems: [count] });
  for (const ticks of [4096, 4096, 8192]) {
    game.world.emit(Rare);
    game.step(ticks);
    game.draw();
  }
  expect(seen).toBe(2);
});
