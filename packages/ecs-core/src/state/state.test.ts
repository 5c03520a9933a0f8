import {
  buffer,
  createGame,
  defineComponent,
  defineEvent,
  defineResource,
  f32,
  f64,
  i16,
  Name,
  string,
  u8,
} from '../index.ts';
import { Dead, gameWith, Health, newWorld } from '../test-support/worlds.ts';

const Mixed = defineComponent('Mixed', {
  byte: u8(),
  short: i16(),
  single: f32(),
  double: f64(),
  text: string(),
  cells: buffer(Uint16Array),
});
const Glow = defineComponent('Glow', { level: f32() }, { transient: true });
const Score = defineResource('Score', { points: f32(0.1), title: string() });
const Shout = defineEvent('Shout', { words: string() });

describe('hash', () => {
  const populated = async (options) => {
    const world = await newWorld(options);
    for (let count = 0; count < 40; count++) world.spawn(count % 3 ? Mixed : Dead);
    return world;
  };

  test('it changes with each thing that is state', async () => {
    const game = await createGame({ capacity: 64 });
    const { world } = game;
    const all = Array.from({ length: 40 }, () => world.spawn(Mixed));
    const cells = world.buffer(all[0], Mixed, 'cells');
    const changes = [
      ...all.flatMap((e) =>
        ['byte', 'short', 'single', 'double'].map((field) => () => world.set(e, Mixed, { [field]: 1 })),
      ),
      () => world.set(all[1], Mixed, { text: 'a' }),
      () => world.add(all[1], Dead),
      () => world.despawn(all[2]),
      () => world.setResource(Score, { title: 'a' }),
      () => world.emit(Shout),
      () => world.random(),
      () => cells.resize(5000),
      () => (cells.edit(4999)[4999] = 1),
      () => game.step(),
      () => (game.logicRate = 30),
    ];
    const hashes = [world.hash(), ...changes.map((change) => (change(), world.hash()))];
    expect(new Set(hashes).size).toBe(hashes.length);
    expect((await newWorld({ seed: 1 })).hash()).not.toBe((await newWorld({ seed: 2 })).hash());
  });

  test('it ignores capacity, the order of registering and interning, dead slots, NaN bits and what is transient', async () => {
    const plain = await populated();
    const odd = await populated({ capacity: 5000, components: [Health, Mixed, Dead] });
    odd.intern('something else');
    odd.resource(Score);
    odd.read(Shout);
    odd.query(Health);
    odd.add(2, Glow({ level: 1 }));
    odd.buffer(3, Mixed, 'cells');
    for (const column of Object.values(odd.columns(Mixed))) for (const row of [1, 4, 34, 41, 100]) column[row] = 1;
    for (const world of [plain, odd]) {
      world.set(2, Mixed, { text: 'same' });
      world.columns(Mixed).single[2] = world.columns(Mixed).double[2] = NaN;
    }
    const { single, double } = odd.columns(Mixed);
    new Uint32Array(single.buffer, single.byteOffset)[2] = 0xffc12345;
    new Uint32Array(double.buffer, double.byteOffset)[4] = 0x12345;
    expect(odd.hash()).toBe(plain.hash());
  });
});

describe('snapshot and restore', () => {
  const busy = (world) => {
    const e = world.spawn(Mixed({ single: world.random(), text: `tick ${world.tick} ${'.'.repeat(200)}` }));
    const cells = world.buffer(e, Mixed, 'cells');
    cells.resize(1 + Math.floor(world.random() * 5000));
    cells.edit(0, 1)[0] = world.tick;
    world.setResource(Score, { title: `title ${world.tick}` });
    world.emit(Shout, { words: `shout ${world.tick}` });
    for (const other of world.query(Mixed)) if (world.random() < 0.1) world.despawn(other);
  };

  test('a restored world goes on as it did, in the same world or another, though its strings were swept', async () => {
    const [game, other] = [await gameWith({ busy }), await gameWith({ busy }, { capacity: 999, seed: 5 })];
    game.step(20);
    const snapshot = game.world.snapshot();
    const title = game.world.resource(Score).title;
    game.step(500);
    const expected = game.world.hash();
    other.step(7);
    for (const each of [game, other, game]) {
      each.world.restore(snapshot);
      expect([each.world.tick, each.world.resource(Score).title]).toEqual([20, title]);
      each.step(500);
      expect(each.world.hash()).toBe(expected);
    }
  });

  test('a text that changes every tick does not pile up', async () => {
    const game = await gameWith({ rename: (world) => world.set(1, Name, { value: `score ${world.tick}` }) });
    game.world.spawn(Name);
    game.step(20_000);
    expect(game.world.columns(Name).value[1]).toBeLessThan(2000);
    expect(game.world.get(1, Name).value).toBe('score 19999');
  });

  test('only the pages of a buffer that differ are touched', async () => {
    const world = await newWorld();
    const cells = world.buffer(world.spawn(Mixed), Mixed, 'cells');
    cells.resize(10_000);
    const snapshot = world.snapshot();
    const untouched = cells.versionAt(0);
    cells.edit(9000, 9001)[9000] = 5;
    const edited = cells.versionAt(9000);
    world.restore(snapshot);
    expect([cells.view[9000], cells.versionAt(0)]).toEqual([0, untouched]);
    expect(cells.versionAt(9000)).not.toBe(edited);
  });

  test('transient components stay on entities that stay, and no hook fires', async () => {
    const game = await createGame({ capacity: 8 });
    const { world } = game;
    const [stays, replaced] = [world.spawn(Health), world.spawn(Health)];
    const snapshot = world.snapshot();
    world.despawn(replaced);
    game.step();
    world.add(stays, Glow({ level: 3 }));
    world.spawn(Glow);
    const fired = [];
    world.onAdd(Health, (e) => fired.push(e));
    world.restore(snapshot);
    expect([[...world.query(Glow)], world.get(stays, Glow).level, fired]).toEqual([[stays], 3, []]);
  });

  test('a restore that cannot be done is refused', async () => {
    const [large, small] = [await newWorld(), await newWorld({ capacity: 2 })];
    for (let count = 0; count < 3; count++) large.spawn();
    expect(() => small.restore(large.snapshot())).toFailWith('world-full', 'entity 3');
    expect(() => small.restore({})).toFailWith('invalid-argument', 'world.snapshot');
    const game = await gameWith({ rewind: (world) => world.restore(world.snapshot()) });
    expect(() => game.step()).toFailWith('system-failed', 'Restore between ticks');
  });
});
