import fc from 'fast-check';
import { bool, ChildOf, defineComponent, definePrefab, defineQuery, f32, f64, string, u16 } from '../index.ts';
import { Dead, gameWith, Health, newWorld } from '../test-support/worlds.ts';

const Mixed = defineComponent('Mixed', { flag: bool(), short: u16(), single: f32(), double: f64(), text: string() });
const listed = (tracker, count) => [...tracker.changed.subarray(0, count)];
const polled = (tracker) => listed(tracker, tracker.poll());

test('a tracker lists exactly the entities that differ from when it last looked, however they were changed', async () => {
  const step = fc.tuple(fc.nat(9), fc.nat(150), fc.nat(2), fc.constantFrom('flag', 'short', 'single', 'double'));
  const property = fc.asyncProperty(fc.array(step, { minLength: 300, maxLength: 300 }), async (steps) => {
    const game = await gameWith({}, { capacity: 2000 });
    const { world } = game;
    const pool = world.pool(definePrefab('Thing', Mixed));
    const tracker = world.trackChanges(defineQuery(Mixed), Mixed, [Health, 'value'], [Dead]);
    const describe = (e) =>
      JSON.stringify([
        world.ref(e),
        world.get(e, Mixed),
        world.has(e, Dead),
        world.has(e, Health) && world.get(e, Health).value,
      ]);
    let [seen, snapshot] = [new Map(), world.snapshot()];
    for (const [action, pick, value, field] of steps) {
      const all = world.query(Mixed);
      const e = all[pick % all.length];
      if (action === 0 || e === undefined) for (let count = 0; count < 1 + 6 * value; count++) pool.take();
      else if (action === 1) world.despawn(e);
      else if (action === 2) world.columns(Mixed)[field][e] = value & 1;
      else if (action === 3) world.set(e, Mixed, { text: `text ${value}` });
      else if (action === 4) world.add(e, [Dead, Health({ value: pick }), Health({ regen: pick })][value]);
      else if (action === 5) world.remove(e, [Dead, Health, Mixed][value]);
      else if (action === 6)
        [() => (snapshot = world.snapshot()), () => world.restore(snapshot), () => game.step()][value]();
      else if (action === 7) {
        expect(tracker.pollEntity(e)).toBe(seen.get(e) !== describe(e));
        seen.set(e, describe(e));
      } else {
        const now = new Map(Array.from(world.query(Mixed), (each) => [each, describe(each)]));
        const differing = [...new Set([...seen.keys(), ...now.keys()])].filter((id) => seen.get(id) !== now.get(id));
        expect(polled(tracker)).toEqual(differing.sort((a, b) => a - b));
        seen = now;
      }
    }
  });
  await fc.assert(property, { numRuns: 15 });
});

test('a string id that was swept and given to another string is still a change', async () => {
  const game = await gameWith({});
  const { world } = game;
  const e = world.spawn(Mixed({ text: 'first' }));
  const tracker = world.trackChanges(Mixed, Mixed);
  tracker.poll();
  const id = world.columns(Mixed).text[e];
  world.set(e, Mixed, { text: 'x'.repeat(100_000) });
  game.step();
  expect(Array.from({ length: 50 }, (_, index) => world.intern(`new ${index}`))).not.toContain(id);
  expect(polled(tracker)).toEqual([e]);
});

test('a lazy poll sees sets, spawns and despawns at once, and a column write from the next system on', async () => {
  const seen = [];
  const look = () => seen.push(listed(tracker, tracker.pollLazily()));
  const game = await gameWith({
    first() {
      look();
      world.columns(Health).value[a] = 1;
      world.set(b, Health, { value: 2 });
      world.despawn(c);
      world.pool(definePrefab('Well', Health)).take();
      look();
      look();
    },
    second: look,
  });
  const { world } = game;
  const [a, b, c] = [0, 1, 2].map(() => world.spawn(Health));
  const tracker = world.trackChanges(Health, Health);
  game.step();
  expect(seen).toEqual([[a, b, c], [b, c, c + 1], [], [a]]);
});

test('an included entity is tracked though it does not match, and a wrong field is named', async () => {
  const world = await newWorld();
  const e = world.spawn(Health);
  const tracker = world.trackChanges(Dead, Health);
  expect(polled(tracker)).toEqual([]);
  tracker.include(e);
  tracker.poll();
  world.columns(Health).regen[e] = 9;
  expect(polled(tracker)).toEqual([e]);
  expect(() => world.trackChanges(Health, [Health, 'hearts'])).toFailWith('unknown-name', 'no field "hearts"');
  expect(() => tracker.pollEntity(999)).toFailWith('invalid-argument', 'at most the capacity');
});

test('a parent that is written to its column counts for children and for despawning', async () => {
  const world = await newWorld();
  const [first, second] = [world.spawn(), world.spawn()];
  const child = world.spawn(ChildOf({ parent: first }));
  expect(world.children(first)).toEqual([child]);
  world.columns(ChildOf).parent[child] = world.ref(second);
  expect([world.children(first), world.children(second)]).toEqual([[], [child]]);
  world.despawn(first);
  expect(world.isAlive(child)).toBe(true);
  world.despawn(second);
  expect(world.isAlive(child)).toBe(false);
});
