import {
  ChildOf,
  createAssets,
  createGame,
  defineComponent,
  definePrefab,
  entity,
  f32,
  Position,
} from '@craton/ecs-core';
import * as maps from '../index.ts';
import { attributes, csvLayer, objectLayer, properties, SHEET, tileset, tmx } from '../test-support/maps.ts';

const { cellsOf, findLayer, findObject, getProperty, Layer, OnLayer, reloadMap, setCell, spawnMap } = maps;
const Guard = defineComponent('Guard', { health: f32(10), speed: f32(1), post: entity() });
const Chest = defineComponent('Chest');
const classes = [definePrefab('Guard', Guard({ speed: 2 })), Chest];

const object = (id, more = {}, inner = '') =>
  `<object${attributes({ id, name: `o${id}`, x: id, y: 0, ...more })}>${inner}</object>`;
const level = ({ cells, ground = {}, objects = '', more = '', tiles = '', header }) =>
  tmx(tileset(tiles) + csvLayer(cells, { id: 1, ...ground }) + objectLayer(objects, { id: 2 }) + more, header);

async function load(parts) {
  const assets = createAssets();
  assets.provide('sheet.png', SHEET);
  assets.provide('level.tmx', new TextEncoder().encode(level(parts)));
  return maps.loadMap('level.tmx', { assets });
}

async function spawned(parts, options = {}) {
  const { world } = await createGame({ plugins: [maps.tilemap()], ...options });
  let from = await load(parts);
  const map = spawnMap(world, from, { x: 100, classes });
  const edit = async (next) => {
    const to = await load(next);
    reloadMap(world, map, { from, to, classes });
    from = to;
  };
  return { world, map, edit, find: (name) => findObject(world, map, name) };
}

/** All that the map's entities hold, with entities given by their place in the file. */
function contents(world, map) {
  const labelOf = (e) => e && JSON.stringify([maps.MapObject, Layer].map((C) => world.has(e, C) && world.get(e, C).id));
  const describe = (e) => ({
    components: world
      .componentsOf(e)
      .map((component) => [
        component.name,
        Object.entries(world.get(e, component)).map(([key, value]) =>
          component.fields[key].kind === 'entity' ? labelOf(value) : value,
        ),
      ]),
    cells: world.has(e, maps.TileLayer) && [...cellsOf(world, e)],
    children: world
      .children(e)
      .map(describe)
      .map((child) => JSON.stringify(child))
      .sort(),
  });
  return describe(map);
}

const post = (id) => properties(['post', id, 'object']);
const VERSIONS = [
  { objects: object(1, { type: 'Guard' }, post(2)) + object(2) },
  {
    objects: object(1, { type: 'Guard', x: 9 }, properties(['speed', 5, 'float'])),
    cells: [4, 0, 0, 3],
    ground: { opacity: 0.5 },
  },
  { objects: object(1, { type: 'Chest' }) + object(2, { gid: 3 }) + object(3, { type: 'Guard' }, post(1)) },
  {
    more: `<group id="3">${objectLayer(object(1, { type: 'Guard' }, post(4)) + object(4), { id: 4 })}${csvLayer([1, 1, 1, 1], { id: 5 })}</group>`,
  },
  {
    ...{
      header: { width: 3, height: 1, backgroundcolor: '#102030' },
      ground: { width: 3, height: 1, name: 'Floor' },
      cells: [2, 0, 2],
    },
    tiles: `<tile id="1">${properties(['solid', true, 'bool'])}</tile>`,
  },
];

test('any version reloads to just what spawning any other gives', async () => {
  for (const before of VERSIONS) {
    for (const after of VERSIONS) {
      const [edited, fresh] = [await spawned(before), await spawned(after)];
      await edited.edit(after);
      expect(contents(edited.world, edited.map)).toEqual(contents(fresh.world, fresh.map));
      expect(edited.world.entityCount).toBe(fresh.world.entityCount);
    }
  }
});

test('what was not edited stays as the game left it', async () => {
  const objects = (speed, x) =>
    object(1, { type: 'Guard' }, properties(['speed', speed, 'float'], ['mood', `m${speed}`])) +
    object(2, { type: 'Chest' }) +
    object(3, { type: 'Chest', x });
  const { world, edit, find } = await spawned({ objects: objects(3, 3) });
  const [guard, ground] = [find('o1'), findLayer(world, 'Ground')];
  const hero = world.spawn(OnLayer({ layer: findLayer(world, 'Things') }));
  world.add(guard, Position({ x: 50 }), Guard({ health: 4 }));
  for (const name of ['o2', 'o3']) world.despawn(find(name));
  setCell(world, ground, { column: 0, row: 0 }, 0);

  await edit({ objects: objects(7, 6) });
  expect(world.get(guard, Guard)).toEqual({ health: 4, speed: 7, post: undefined });
  expect([world.get(guard, Position).x, getProperty(world, guard, 'mood')]).toEqual([50, 'm7']);
  expect([find('o2'), world.get(find('o3'), Position).x]).toEqual([undefined, 106]);
  expect([...cellsOf(world, ground)]).toHaveLength(2);
  expect(world.get(hero, OnLayer).layer).toBe(findLayer(world, 'Things'));
});

test('a cleared reference stays clear, a carried object is not doubled, and an edited layer returns', async () => {
  const objects = (x) => object(1, { type: 'Guard' }, post(2)) + object(2) + object(3, { x });
  const { world, edit, find } = await spawned({ objects: objects(3) });
  const [guard, key] = [find('o1'), find('o3')];
  world.set(guard, Guard, { post: undefined });
  world.add(key, ChildOf({ parent: world.spawn() }));
  world.despawn(findLayer(world, 'Ground'));
  await edit({ objects: objects(6), cells: [1, 1, 1, 1] });
  expect([world.get(guard, Guard).post, world.count(maps.MapObject), world.get(key, Position).x]).toEqual([
    undefined,
    3,
    106,
  ]);
  expect([...cellsOf(world, findLayer(world, 'Ground'))]).toHaveLength(4);
});

test.each([
  ['file-malformed', 'Guard.speed must be', object(1, { type: 'Guard' }, properties(['speed', 'fast']))],
  ['world-full', 'capacity', [1, 2, 3].map((id) => object(id)).join('')],
])('a version that is refused with %s changes nothing', async (code, message, objects) => {
  const { world, edit } = await spawned({}, { capacity: 6 });
  const hash = world.hash();
  expect(await edit({ objects, cells: [1, 1, 1, 1] }).catch((error) => error)).toFailWith(code, message);
  expect(world.hash()).toBe(hash);
});

test("a class that is the game's but for its case is warned of, and no other", async () => {
  const warnings = [];
  const log = { sink: (_, message) => warnings.push(message) };
  await spawned(
    { objects: ['guard', 'Guard', 'Tree'].map((type, index) => object(index + 1, { type })).join('') },
    { log },
  );
  expect(warnings).toEqual([expect.stringMatching(/o1.*"guard" is not the game's "Guard"/)]);
});
