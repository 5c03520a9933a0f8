import {
  bool,
  buffer,
  ChildOf,
  createGame,
  defineComponent,
  definePrefab,
  defineResource,
  entity,
  f32,
  f64,
  findByName,
  i8,
  json,
  Name,
  oneOf,
  Position,
  string,
  teleport,
  u16,
} from '../index.ts';
import { Dead, Health, newWorld } from '../test-support/worlds.ts';

describe('components', () => {
  const Everything = defineComponent('Everything', {
    single: f32(1.5),
    double: f64(0.1),
    small: i8(-3),
    flag: bool(true),
    text: string('hi'),
    word: oneOf(['red', 'green'], 'green'),
    data: json({ list: [1] }),
    other: entity(),
  });

  test('every kind of field has its default, and reads back what was set', async () => {
    const world = await newWorld();
    const [e, other] = [world.spawn(Everything), world.spawn()];
    expect(world.get(e, Everything)).toEqual({
      single: 1.5,
      double: 0.1,
      small: -3,
      flag: true,
      text: 'hi',
      word: 'green',
      data: { list: [1] },
    });
    const values = {
      single: -2,
      double: Math.PI,
      small: 127,
      flag: false,
      text: 'é漢😀',
      word: 'red',
      data: { list: [] },
      other,
    };
    world.set(e, Everything, values);
    expect(world.get(e, Everything)).toEqual(values);
    expect(world.text(world.columns(Everything).text[e])).toBe('é漢😀');
  });

  test('adding one that is present sets only the given fields; adding it anew starts from the defaults', async () => {
    const world = await newWorld();
    const e = world.spawn(Health({ value: 5, regen: 7 }));
    world.add(e, Health({ value: 6 }));
    expect(world.get(e, Health)).toEqual({ value: 6, regen: 7 });
    world.remove(e, Health);
    world.add(e, Health);
    expect(world.get(e, Health)).toEqual({ value: 100, regen: 2 });
  });

  test('a column stays valid while the memory grows, and `get` is a copy', async () => {
    const world = await newWorld();
    const { value } = world.columns(Health);
    const e = world.spawn(Health);
    world.memory.allocate(Uint8Array, 50_000_000);
    value[e] = 3;
    world.get(e, Health).value = 9;
    expect(world.get(e, Health).value).toBe(3);
    expect(world.columns(Health).value).toBe(value);
  });

  test('later parts override a prefab field by field', async () => {
    const world = await newWorld();
    const Slime = definePrefab('Slime', Health({ value: 10 }), Position({ x: 1 }));
    const e = world.spawn(definePrefab('King', Slime, Health({ regen: 9 }), Dead), Position({ y: 2 }));
    expect([world.get(e, Health), world.get(e, Position)]).toEqual([
      { value: 10, regen: 9 },
      { x: 1, y: 2 },
    ]);
    expect(world.componentsOf(e)).toEqual([Dead, Health, Position]);
  });

  test('a resource has its defaults until it is set', async () => {
    const world = await newWorld();
    const Score = defineResource('Score', { points: u16(3), title: string('new') });
    expect(world.resource(Score)).toEqual({ points: 3, title: 'new' });
    world.setResource(Score, { title: 'best' });
    world.columns(Score).points[0]++;
    expect(world.resource(Score)).toEqual({ points: 4, title: 'best' });
  });

  test("an entity's buffer is freed with it, and the memory is reused", async () => {
    const world = await newWorld({ maxMemory: 4 * 1024 * 1024 });
    const Path = defineComponent('Path', { points: buffer(Float32Array) });
    world.columns(Path);
    const { used } = world.memory;
    for (let round = 0; round < 50; round++) {
      const e = world.spawn(Path);
      const points = world.buffer(e, Path, 'points');
      points.resize(500_000);
      expect(points.view[round]).toBe(0);
      points.edit().fill(1);
      world.despawn(e);
    }
    expect(world.memory.used).toBe(used);
  });
});

describe('entities', () => {
  test('a despawned id waits for the next tick, and then the lowest goes first', async () => {
    const game = await createGame({ capacity: 100 });
    const { world } = game;
    const all = Array.from({ length: 70 }, () => world.spawn());
    for (const e of [all[60], all[3], all[3]]) world.despawn(e);
    expect(world.spawn()).toBe(71);
    game.step();
    expect([world.spawn(), world.spawn(), world.spawn()]).toEqual([all[3], all[60], 72]);
  });

  test('a ref and an entity field never come to mean a later entity', async () => {
    const game = await createGame({ capacity: 8 });
    const { world } = game;
    const Target = defineComponent('Target', { who: entity() });
    const first = world.spawn();
    const [ref, hunter] = [world.ref(first), world.spawn(Target({ who: first }))];
    expect([world.deref(ref), world.get(hunter, Target).who]).toEqual([first, first]);
    world.despawn(first);
    game.step();
    expect(world.spawn()).toBe(first);
    expect([world.deref(ref), world.get(hunter, Target).who]).toEqual([undefined, undefined]);
  });

  test('children go with their parent, however deep, but not once they have left it', async () => {
    const world = await newWorld({ capacity: 30_000 });
    const root = world.spawn();
    const [moved, freed] = [world.spawn(ChildOf({ parent: root })), world.spawn(ChildOf({ parent: root }))];
    let last = root;
    for (let depth = 0; depth < 20_000; depth++) last = world.spawn(ChildOf({ parent: last }));
    world.remove(freed, ChildOf);
    world.set(moved, ChildOf, { parent: freed });
    expect([world.children(freed), world.parent(moved)]).toEqual([[moved], freed]);
    expect(() => world.add(root, ChildOf({ parent: last }))).toFailWith('invalid-argument', 'its own ancestor');
    world.despawn(root);
    expect(world.entityCount).toBe(2);
  });

  test('one is found by name', async () => {
    const world = await newWorld();
    const hero = [world.spawn(Name({ value: 'slime' })), world.spawn(Name({ value: 'hero' }))][1];
    expect([findByName(world, 'hero'), findByName(world, 'nobody')]).toEqual([hero, undefined]);
  });

  test('hundreds of worlds live side by side', async () => {
    const worlds = await Promise.all(Array.from({ length: 300 }, () => newWorld()));
    worlds.forEach((world, index) => world.spawn(Health({ value: index })));
    expect(worlds.map((world) => world.get(1, Health).value)).toEqual(worlds.map((_, index) => index));
  });
});

describe('hooks', () => {
  test('they can read the data, fire once, and can be stopped', async () => {
    const world = await newWorld();
    const seen = [];
    world.onAdd(Health, (e) => seen.push(['add', world.get(e, Health).value, world.has(e, Position)]));
    const stop = world.onRemove(Health, (e) =>
      seen.push(['remove', world.get(e, Health).value, world.has(e, Position)]),
    );
    const [a, b, c] = [1, 2, 3].map((value) => world.spawn(Health({ value }), Position));
    world.add(a, Health({ value: 9 }));
    world.remove(a, Health);
    world.despawn(b);
    stop();
    world.despawn(c);
    expect(seen).toEqual([
      ['add', 1, true],
      ['add', 2, true],
      ['add', 3, true],
      ['remove', 9, true],
      ['remove', 2, true],
    ]);
  });

  test('a remove hook sees the whole family, and may change it', async () => {
    const world = await newWorld();
    const parent = world.spawn(Health, Name({ value: 'ship' }));
    world.spawn(Health, ChildOf({ parent }));
    const seen = [];
    world.onRemove(Health, (e) => {
      seen.push(world.get(parent, Name).value);
      world.despawn(e);
      world.remove(e, Health);
      if (e === parent) world.spawn(Health, ChildOf({ parent }));
    });
    world.despawn(parent);
    expect(seen).toEqual(['ship', 'ship', 'ship']);
    expect(world.entityCount).toBe(0);
  });
});

describe('bad input gives one clear error and leaves the world as it was', () => {
  const Tiny = defineComponent('Tiny', { count: i8(), who: entity() });
  test.each([
    [
      'a NaN',
      (world) => world.spawn(Health, Position({ x: NaN })),
      'invalid-argument',
      'Position.x must be a number, but is NaN',
    ],
    ['a NaN to a command', (world) => teleport(world, 1, { x: 1, y: NaN }), 'invalid-argument', 'teleport: to.y'],
    [
      'an unknown field',
      (world) => world.set(1, Health, { value: 1, hp: 2 }),
      'unknown-name',
      'no field "hp". Its fields: value, regen',
    ],
    [
      'a value out of range',
      (world) => world.add(1, Dead, Tiny({ count: 128 })),
      'invalid-argument',
      'from -128 to 127, but is 128',
    ],
    ['a dead entity', (world) => world.add(2, Dead), 'dead-entity', 'entity 2 is not alive'],
    ['a dead entity in a field', (world) => world.spawn(Tiny({ who: 2 })), 'dead-entity', 'Tiny.who'],
    ['a ref for an entity', (world) => world.get(world.ref(1), Health), 'invalid-argument', 'not a ref'],
    ['no entity', (world) => world.despawn(undefined), 'invalid-argument', 'but is undefined'],
    ['a missing component', (world) => world.get(1, Position), 'missing-component', 'entity 1 has no Position'],
    ['something that is no part', (world) => world.spawn(Dead, { x: 1 }), 'invalid-argument', '{"x":1}'],
    ['two components of one name', (world) => world.add(1, defineComponent('Health')), 'name-conflict', '"Health"'],
  ])('%s', async (_, act, code, message) => {
    const world = await newWorld();
    world.spawn(Health);
    world.despawn(world.spawn());
    const before = world.hash();
    expect(() => act(world)).toFailWith(code, message);
    expect(world.hash()).toBe(before);
  });

  test.each([1, 31, 32, 64])('a full world of %i', async (capacity) => {
    const world = await newWorld({ capacity });
    for (let count = 0; count < capacity; count++) world.spawn(Health);
    const before = world.hash();
    expect(() => world.spawn(Health)).toFailWith('world-full', 'Raise the capacity option');
    expect(world.hash()).toBe(before);
  });

  test('too little memory', async () => {
    const world = await newWorld({ capacity: 10_000, maxMemory: 256 * 1024 });
    const Wide = defineComponent('Wide', { a: f64(), b: f64(), c: f64() });
    expect(() => world.spawn(Wide)).toFailWith('out-of-memory', 'maxMemory');
    expect(world.entityCount).toBe(0);
  });
});
