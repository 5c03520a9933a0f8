import fc from 'fast-check';
import { any, ChildOf, createGame, defineComponent, defineQuery, i32, not, string } from '../index.ts';

const CAPACITY = 70;
const COMPONENTS = ['A', 'B', 'C', 'D'].map((name) => defineComponent(name, { number: i32(7), text: string('x') }));
const [A, B, C, D] = COMPONENTS;
const QUERIES = [
  [defineQuery(), () => true],
  [defineQuery(A), (has) => has(A)],
  [defineQuery(A, not(B)), (has) => has(A) && !has(B)],
  [defineQuery(not(C, D)), (has) => !has(C) && !has(D)],
  [defineQuery(any(A, B), any(C, D)), (has) => (has(A) || has(B)) && (has(C) || has(D))],
  [defineQuery(B, any(B, D), not(A)), (has) => has(B) && !has(A)],
];

/** The rules of the core, as plainly as they can be written. */
class Model {
  entities = new Map();
  waiting = new Set();

  clone() {
    return Object.assign(new Model(), structuredClone({ entities: this.entities, waiting: this.waiting }));
  }

  spawn(parent) {
    let id = 1;
    while (this.entities.has(id) || this.waiting.has(id)) id++;
    if (id <= CAPACITY) this.entities.set(id, { parent, parts: {} });
    return id;
  }

  despawn(id) {
    if (!this.entities.delete(id)) return;
    this.waiting.add(id);
    for (const [child, { parent }] of this.entities) if (parent === id) this.despawn(child);
  }

  add(id, { name }, values) {
    const { parts } = this.entities.get(id);
    parts[name] = { number: 7, text: 'x', ...parts[name], ...values };
  }

  query(matches) {
    return [...this.entities]
      .filter(([, { parts }]) => matches(({ name }) => name in parts))
      .map(([id]) => id)
      .sort((a, b) => a - b);
  }
}

const kinds = [
  'spawn',
  'spawn',
  'burst',
  'child',
  'despawn',
  'despawn',
  'add',
  'add',
  'remove',
  'query',
  'query',
  'step',
  'snapshot',
  'restore',
];
const operation = fc.record({
  kind: fc.constantFrom(...kinds),
  pick: fc.nat(1000),
  component: fc.constantFrom(...COMPONENTS),
  values: fc.record({ number: fc.integer(), text: fc.string() }, { requiredKeys: [], noNullPrototype: true }),
});

test('random spawns, despawns, adds, removes, queries and restores agree with a plain model', async () => {
  const property = fc.asyncProperty(fc.array(operation, { minLength: 50, maxLength: 200 }), async (operations) => {
    const game = await createGame({ capacity: CAPACITY });
    const { world } = game;
    const saved = [];
    let model = new Model();
    let lent = [];

    const spawn = (component, values, parent) => {
      const id = model.spawn(parent);
      if (id > CAPACITY) return expect(() => world.spawn()).toFailWith('world-full', 'capacity');
      model.add(id, component, values);
      expect(world.spawn(component(values), ...(parent ? [ChildOf({ parent })] : []))).toBe(id);
    };

    for (const { kind, pick, component, values } of operations) {
      const alive = model.query(() => true);
      const e = alive[pick % alive.length];
      if (kind === 'spawn' || kind === 'child') spawn(component, values, kind === 'child' ? e : undefined);
      if (kind === 'burst') for (let count = 0; count < 12; count++) spawn(component, values);
      if (kind === 'despawn') for (const side of [world, model]) side.despawn(pick % CAPACITY);
      if (kind === 'add' && e) {
        world.add(e, component(values));
        model.add(e, component, values);
      }
      if (kind === 'remove' && e) {
        world.remove(e, component);
        Reflect.deleteProperty(model.entities.get(e).parts, component.name);
      }
      if (kind === 'query') {
        const [query, matches] = QUERIES[pick % QUERIES.length];
        lent.push([world.query(query), model.query(matches)]);
      }
      // Every result handed out since the last step or restore must still be as it was.
      expect(lent.map(([result]) => result.join())).toEqual(lent.map(([, expected]) => expected.join()));
      if (kind === 'step') {
        game.step();
        model.waiting.clear();
        lent = [];
      }
      if (kind === 'snapshot') saved.push([world.snapshot(), model.clone(), world.hash()]);
      if (kind === 'restore' && saved.length > 0) {
        const [snapshot, then, hash] = saved[pick % saved.length];
        world.restore(snapshot);
        model = then.clone();
        lent = [];
        expect(world.hash()).toBe(hash);
      }
    }

    for (const [query, matches] of QUERIES) expect([...world.query(query)]).toEqual(model.query(matches));
    for (const [id, { parent, parts }] of model.entities) {
      const actual = COMPONENTS.filter((component) => world.has(id, component)).map((component) => [
        component.name,
        world.get(id, component),
      ]);
      expect(JSON.stringify([world.parent(id), actual])).toBe(JSON.stringify([parent, Object.entries(parts).sort()]));
    }
  });
  await fc.assert(property, { numRuns: 100 });
});
