import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createGame, defineEvent, defineResource, defineSystem, f32, Pointer, u32 } from '@craton/ecs-core';
import { manualClock } from '@craton/timer';
import { ROOT } from '../../../../tests/support/files.ts';
import { axis, createRewind, input, openReplay, recordReplay, supplyInput, wasPressed } from '../index.ts';

const Tally = defineResource('Tally', { first: f32(), second: f32(), shots: u32(), luck: f32() });
const Shot = defineEvent('Shot');

async function newGame({
  bugAt = -1,
  actions = { move: { negative: ['KeyA'], positive: ['KeyD'] }, fire: ['Space'] },
} = {}) {
  const heard = [];
  const clock = manualClock();
  const play = defineSystem({
    name: 'play',
    run(world) {
      const { first, second, shots, luck } = world.columns(Tally);
      first[0] += axis(world, 'move') + (world.tick === bugAt ? 1 : 0);
      second[0] += axis(world, 'move', 1);
      luck[0] += world.random() + world.resource(Pointer).x;
      if (!wasPressed(world, 'fire')) return;
      shots[0]++;
      world.emit(Shot);
    },
  });
  const hear = defineSystem({ name: 'hear', phase: 'frame', run: (world) => void heard.push(...world.read(Shot)) });
  const game = await createGame({
    capacity: 8,
    clock,
    plugins: [input({ actions, players: 2 })],
    resources: [Tally],
    events: [Shot],
    systems: [play, hear],
  });
  return { game, world: game.world, heard, clock };
}

/** Returns the hash after each tick. */
function playFor({ game, world }, ticks, change = () => undefined) {
  return Array.from({ length: ticks }, () => {
    const { tick } = world;
    supplyInput(world, {
      actions: { move: tick % 7 < 4 ? 1 : -0.3, fire: tick % 10 === 0 ? 1 : 0 },
      pointer: { x: tick >> 3 },
    });
    supplyInput(world, { actions: { move: 0 } }, 1);
    change(tick);
    game.step();
    return world.hash();
  });
}

async function recorded(ticks) {
  const session = await newGame();
  playFor(session, 5);
  const recorder = recordReplay(session.game);
  return { hashes: playFor(session, ticks), bytes: recorder.save(), recorder, session };
}

test('a replay checks out, and seeks both ways in silence', async () => {
  const { hashes, bytes } = await recorded(700);
  const { game, world, heard } = await newGame();
  const replay = await openReplay(game, bytes);
  const seen = [650, 6, 320, 705, 305].map((tick) => (replay.seek(tick), game.draw(), world.hash()));
  expect(seen).toEqual([650, 6, 320, 705, 305].map((tick) => hashes[tick - 6]));
  expect([replay.firstTick, replay.lastTick, replay.check(), heard]).toEqual([5, 705, undefined, []]);
});

test('a replay of format 1 still plays', async () => {
  const { game, world } = await newGame();
  const replay = await openReplay(game, readFileSync(join(ROOT, 'tests/fixtures/format-1.replay')));
  expect([replay.check(), world.hash()]).toEqual([undefined, (await recorded(30)).hashes.at(-1)]);
});

test('a replay plays in real time, with its sounds, and pauses at its end', async () => {
  const { hashes, bytes } = await recorded(30);
  const { game, world, heard, clock } = await newGame();
  await openReplay(game, bytes);
  game.start();
  for (let frame = 0; frame < 20; frame++) clock.advance(7 / 60);
  expect([world.tick, world.hash(), heard.length]).toEqual([35, hashes.at(-1), 3]);
});

test('a divergence names its first tick and part', async () => {
  const replay = await openReplay((await newGame({ bugAt: 20 })).game, (await recorded(30)).bytes);
  expect(replay.check()).toMatchObject({
    tick: 21,
    parts: ['resource Tally'],
    message: expect.stringMatching(/tick 21.*Tally/),
  });
});

test('a replay that is damaged, or of a game with other actions, is refused', async () => {
  const { bytes } = await recorded(3);
  const { game, world } = await newGame({ actions: { jump: ['Space'] } });
  await expect(openReplay(game, bytes)).rejects.toThrow(/does not fit this game.*fire/);
  await expect(openReplay(game, bytes.subarray(0, 50))).rejects.toThrow(/replay cannot be read: it is cut short/);
  await expect(openReplay(game, world.save())).rejects.toThrow(/not a Craton replay/);
  expect(world.tick).toBe(0);
});

test('a recording follows a rewind, and starts afresh after a load', async () => {
  const { session, recorder } = await recorded(10);
  const rewind = createRewind(session.game);
  const outcome = async () => {
    const { game, world } = await newGame();
    const replay = await openReplay(game, recorder.save());
    return [replay.firstTick, replay.lastTick, replay.check(), world.hash() === session.world.hash()];
  };
  playFor(session, 10);
  rewind.setInput(21, { actions: { move: 1 } }, 1);
  rewind.rerun();
  expect(await outcome()).toEqual([5, 25, undefined, true]);
  const other = await newGame({ bugAt: 1 });
  playFor(other, 20);
  await session.world.load(other.world.save());
  playFor(session, 2);
  expect([await outcome(), rewind.oldest]).toEqual([[20, 22, undefined, true], 20]);
});

test('a late input, run again, gives the state that it would have had on time, and no sound twice', async () => {
  const [late, prompt] = [await newGame(), await newGame()];
  const rewind = createRewind(late.game, { ticks: 16 });
  playFor(late, 25);
  late.game.draw();
  rewind.setInput(17, { actions: { move: -1 } }, 1);
  rewind.setInput(19, { actions: { fire: 1 } });
  rewind.rerun();
  late.game.draw();
  const onTime = playFor(prompt, 25, (tick) => {
    if (tick === 17) supplyInput(prompt.world, { actions: { move: -1 } }, 1);
    if (tick === 19) supplyInput(prompt.world, { actions: { fire: 1 } });
  });
  expect([late.world.hash(), late.heard.length, rewind.oldest, rewind.newest]).toEqual([onTime.at(-1), 3, 9, 25]);
  expect([22, 9, 25].map((tick) => (rewind.seek(tick), late.world.hash()))).toEqual([
    onTime[21],
    onTime[8],
    onTime[24],
  ]);
  expect(() => rewind.seek(8)).toThrow(/tick.*9.*25/);
});

test('a tick of its own after a seek starts a new future', async () => {
  const session = await newGame();
  const rewind = createRewind(session.game);
  playFor(session, 20);
  rewind.seek(10);
  playFor(session, 1);
  expect([rewind.oldest, rewind.newest]).toEqual([0, 11]);
});

test('input that waits for the next tick outlasts a rerun', async () => {
  const session = await newGame();
  const rewind = createRewind(session.game);
  playFor(session, 10);
  supplyInput(session.world, { actions: { move: 0.5 } }, 1);
  rewind.rerun(5);
  session.game.step(2);
  expect(session.world.resource(Tally).second).toBe(1);
});

test('a recording is cut by a seek at once; a replay ignores foreign state, and lets go when closed', async () => {
  const { hashes, recorder, session } = await recorded(30);
  const rewind = createRewind(session.game);
  playFor(session, 9);
  rewind.seek(36);
  const { game, world } = await newGame();
  const replay = await openReplay(game, recorder.save());
  const other = await newGame({ bugAt: 1 });
  playFor(other, 8);
  await world.load(other.world.save());
  replay.seek(30);
  expect([replay.lastTick, world.hash()]).toEqual([36, hashes[24]]);
  replay.close();
  game.step();
  expect(axis(world, 'move')).toBe(0);
  expect(() => replay.check()).toThrow(/closed/);
});

describe('a rewind key', () => {
  const back = (world) => (axis(world, 'move') < 0 ? 3 : 0);
  const hold = ({ game, world }, move, ticks) =>
    Array.from({ length: ticks }, () => (supplyInput(world, { actions: { move } }), game.step(), world.tick));

  test('goes back before each tick while it is held, and stops at the oldest', async () => {
    const played = await newGame();
    const rewind = createRewind(played.game, { ticks: 6, back });
    hold(played, 1, 20);
    expect(hold(played, -1, 5)).toEqual([21, 19, 17, 16, 16]);
    expect(played.world.resource(Tally).first).toBe(14);
    expect(hold(played, 0, 2)).toEqual([16, 17]);
    hold(played, -1, 1);
    rewind.dispose();
    expect(hold(played, -1, 1)).toEqual([19]);
  });

  test('leaves a recording that replays, in a game that has the key too', async () => {
    const [played, replayed] = [await newGame(), await newGame()];
    const recorder = recordReplay(played.game);
    for (const { game } of [played, replayed]) createRewind(game, { back });
    for (const move of [1, -1, 1]) hold(played, move, move > 0 ? 20 : 4);
    const replay = await openReplay(replayed.game, recorder.save());
    expect([replay.firstTick, replay.check(), replayed.world.hash()]).toEqual([0, undefined, played.world.hash()]);
  });

  test('must give a whole number of ticks', async () => {
    const { game } = await newGame();
    createRewind(game, { back: () => -1 });
    expect(() => game.step(2)).toFailWith('invalid-argument', 'what back returns');
  });
});
