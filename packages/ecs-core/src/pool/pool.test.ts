import { manualClock } from '@craton/timer';
import fc from 'fast-check';
import * as core from '../index.ts';
import { Dead, gameWith, Health, newWorld } from '../test-support/worlds.ts';

const { ChildOf, createGame, defineComponent, definePrefab, defineQuery, not, Position } = core;
const Every = defineComponent('Every', {
  ...{ single: core.f32(1.5), double: core.f64(0.1), byte: core.i8(-3), short: core.i16(-300), word: core.u32(4e9) },
  ...{ flag: core.bool(true), mood: core.oneOf(['calm', 'angry']), text: core.string('none'), owner: core.entity() },
});
const Trail = defineComponent('Trail', { points: core.buffer(Float32Array) });
const Bullet = definePrefab('Bullet', Position({ x: 3 }), Health({ value: 7 }));
const Rich = definePrefab('Rich', Bullet, Every({ mood: 'angry', text: 'rich', short: 9 }), Position({ y: 4 }));
const PREFABS = [Bullet, Rich, definePrefab('Tracer', Position, Trail), definePrefab('Nothing')];
const QUERIES = [defineQuery(), defineQuery(Health, not(Dead)), defineQuery(Every, Position), defineQuery(Position)];

/** Does each step through pools or through plain calls, and notes all that a game could see. */
async function play(steps, isPooled) {
  const game = await createGame({ capacity: 150 });
  const { world } = game;
  const seen = [];
  const take = (prefab) => (isPooled ? world.pool(prefab).take() : world.spawn(prefab));
  const release = (prefab, e) => (isPooled ? world.pool(prefab).release(e) : world.despawn(e));
  const { x } = world.columns(Position);
  let snapshot = world.snapshot();
  const unhooks = [];
  const actions = {
    take(prefab, e, count) {
      for (let left = count; left > 0; left--) {
        e = take(prefab);
        x[e] += left;
        seen.push(e);
      }
    },
    release(prefab, e, count) {
      for (let other = e; other < e + count; other++) release(prefab, other);
    },
    takeAndRelease: (prefab) => release(prefab, take(prefab)),
    tag: (_, e) => world.add(e, Dead),
    adopt: (_, e) => seen.push(world.spawn(ChildOf({ parent: e }))),
    grow: (_, e) => world.buffer(e, Trail, 'points').resize(8),
    refer: (_, e) => world.set(e, Every, { owner: e + 1 }),
    query: (_, e) => seen.push([...world.query(QUERIES[e % QUERIES.length])], world.entityCount, world.vacancies),
    read: (_, e) =>
      seen.push(
        world.ref(e),
        world.componentsOf(e).map((component) => world.get(e, component)),
      ),
    hookAdd: () => unhooks.push(world.onAdd(Every, (e) => seen.push('added', e, take(Bullet)))),
    hookRemove: () => unhooks.push(world.onRemove(Health, (e) => (seen.push('removed', e), release(Bullet, e + 1)))),
    unhook: () => unhooks.pop()?.(),
    tick: () => game.step(),
    keep: () => (snapshot = world.snapshot()),
    restore: () => world.restore(snapshot),
    hash: () => seen.push(world.hash()),
  };
  for (const [kind, prefab, e, count] of steps) {
    try {
      actions[kind](PREFABS[prefab], e, count);
    } catch (error) {
      if (!error.code) throw error;
      seen.push(error.code);
    }
  }
  return [seen, world.hash(), QUERIES.map((query) => [...world.query(query)])];
}

test('a game cannot tell pools from spawn and despawn', async () => {
  const often = ['take', 'release', 'tick', 'query'].flatMap((kind) => [kind, kind, kind]);
  const rest = 'takeAndRelease tag adopt grow refer read hookAdd hookRemove unhook unhook keep restore hash'.split(' ');
  const step = fc.tuple(
    fc.constantFrom(...often, ...rest),
    fc.constantFrom(0, 0, 1, 1, 2, 3),
    fc.integer({ min: 1, max: 80 }),
    fc.integer({ min: 1, max: 70 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), async (steps) =>
      expect(await play(steps, true)).toEqual(await play(steps, false)),
    ),
    { numRuns: 300 },
  );
});

test('a ref to a released entity stays dead when its id is taken again', async () => {
  const game = await gameWith({});
  const bullets = game.world.pool(Bullet);
  const first = bullets.take();
  const ref = game.world.ref(first);
  game.world.columns(Health).value[first] = 1;
  bullets.release(first);
  expect(bullets.take()).not.toBe(first);
  game.step();
  expect(bullets.take()).toBe(first);
  expect([game.world.deref(ref), game.world.get(first, Health).value]).toEqual([undefined, 7]);
});

test('a later system, and a kept bitset, see what an earlier system took', async () => {
  const counts = [];
  const game = await gameWith({
    fire: (world) => [1, 2, 3].forEach(() => world.pool(Bullet).take()),
    look: () => counts.push(bits[0]),
  });
  const bits = game.world.bits(Health);
  const revision = game.world.revision(Health);
  game.step();
  expect(counts).toEqual([0b1110]);
  expect(game.world.revision(Health)).toBeGreaterThan(revision);
});

test('its strings outlive a sweep of unused ones', async () => {
  const game = await gameWith({});
  const { world } = game;
  world.pool(Rich).release(world.pool(Rich).take());
  for (let count = 0; count < 6000; count++) {
    world.intern(`text ${count}`);
    if (count % 2000 === 0) game.step();
  }
  expect(world.get(world.pool(Rich).take(), Every).text).toBe('rich');
});

test('a prefab that names a parent or an owner still links them', async () => {
  const world = await newWorld();
  const owner = world.spawn();
  const child = world.pool(definePrefab('Child', ChildOf({ parent: owner }), Every({ owner }))).take();
  expect([world.children(owner), world.get(child, Every).owner]).toEqual([[child], owner]);
});

test('an entity that is taken is not drawn on its way from where the id last was', async () => {
  const clock = manualClock();
  const drawnFrom = [];
  const game = await gameWith(
    {
      fire(world) {
        const bullets = world.pool(Bullet);
        for (const e of world.query(Health)) bullets.release(e);
        for (let count = 0; count < 3; count++) world.columns(Position).x[bullets.take()] = 100 * world.tick;
      },
      draw: {
        phase: 'frame',
        run(world) {
          const previous = world.previous(Position, 'x');
          for (const e of world.query(Health)) drawnFrom.push(previous[e] - world.columns(Position).x[e]);
        },
      },
    },
    { clock },
  );
  game.start();
  for (let frame = 0; frame < 8; frame++) clock.advance(1 / 50);
  expect(drawnFrom.length).toBeGreaterThan(12);
  expect(new Set(drawnFrom)).toEqual(new Set([0]));
});

test('bad uses are named', async () => {
  const game = await gameWith({ draw: { phase: 'frame', run: (world) => world.pool(Bullet).take() } }, { capacity: 3 });
  const bullets = game.world.pool(Bullet);
  bullets.take();
  bullets.take();
  expect(() => game.draw()).toFailWith('system-failed', 'pool.take: a frame system may change only');
  expect(() => game.world.pool(Health)).toFailWith('invalid-argument', 'prefab must be from definePrefab');
  expect(() => game.world.pool(definePrefab('Bad', Health({ valeu: 1 }))).take()).toFailWith('unknown-name', 'valeu');
  bullets.release(1);
  expect(() => bullets.release(1.5)).toFailWith('invalid-argument', 'pool.release: the entity');
  bullets.take();
  expect(() => bullets.take()).toFailWith('world-full', 'capacity');
});
