import { any, defineComponent, defineQuery, not } from '../index.ts';
import { Dead, gameWith, Health, newWorld } from '../test-support/worlds.ts';

test('changing the world in a loop skips and repeats nothing, and a later query sees it', async () => {
  const living = defineQuery(Health, not(Dead));
  const visited = [];
  const game = await gameWith({
    churn(world) {
      for (const e of world.query(living)) {
        visited.push(e);
        if (e % 2) world.despawn(e);
        else world.add(e, Dead);
        const born = world.spawn(Health);
        expect(world.query(living)).toContain(born);
      }
    },
  });
  for (let count = 0; count < 5; count++) game.world.spawn(Health);
  game.step();
  expect(visited).toEqual([1, 2, 3, 4, 5]);
  expect([...game.world.query(living)]).toEqual([6, 7, 8, 9, 10]);
});

test('an unchanged query gives the same array, also for equal terms', async () => {
  const world = await newWorld();
  world.spawn(Health);
  const first = world.query(Health);
  world.spawn(Dead);
  expect(world.query(defineQuery(Health))).toBe(first);
  expect(first).toBeInstanceOf(Uint32Array);
});

test('a result from outside a system outlasts a frame that queries again', async () => {
  const game = await gameWith({ look: { phase: 'frame', run: (world) => world.query(Health) } });
  const [first] = [game.world.spawn(Health), game.world.spawn(Health)];
  const result = game.world.query(Health);
  game.world.despawn(first);
  game.draw();
  expect([...result]).toEqual([1, 2]);
});

test('queries work past 32 components', async () => {
  const world = await newWorld();
  const tags = Array.from({ length: 80 }, (_, index) => defineComponent(`Tag${index}`));
  const entities = tags.map((tag) => world.spawn(tags[0], tag));
  expect([...world.query(defineQuery(tags[0], any(tags[30], tags[31], tags[79]), not(tags[31])))]).toEqual([
    entities[30],
    entities[79],
  ]);
});

test('a term that is no component is refused', () => {
  expect(() => defineQuery(Health, undefined)).toFailWith('invalid-argument', 'each term');
  expect(() => not()).toFailWith('invalid-argument', 'one or more');
});
