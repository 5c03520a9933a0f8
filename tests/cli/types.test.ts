import { readFileSync } from 'node:fs';
import { createGame, Position } from 'craton';
import { flattenParts } from '@craton/ecs-core/internal';
import { findObject, getProperties, loadMap, spawnMap, tilemap } from 'craton/tilemap';
import { objectLayer, tmx } from '../../packages/tilemap/src/test-support/maps.ts';
import { ROOT } from '../support/files.ts';
import { useCraton } from './craton.ts';
import { classes } from './typed-classes.ts';

const { folder, craton, succeed, pathOf } = useCraton();
const MODULE = `${ROOT}tests/cli/typed-classes.ts`;
const projectAt = (name) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

test('each field that Tiled can hold becomes a member, whose default changes nothing in the game', async () => {
  await succeed(`types ${MODULE} -o game.tiled-project`);
  const [mood, sentry] = projectAt('game.tiled-project').propertyTypes;
  expect(mood).toMatchObject({ id: 1, type: 'enum', name: 'Guard.mood', values: ['calm', 'angry'] });
  expect(sentry).toMatchObject({ id: 2, type: 'class', name: 'sentry' });
  expect(sentry.members).toEqual([
    { name: 'Guard.value', type: 'int', value: 3 },
    { name: 'Health.value', type: 'float', value: 30 },
    { name: 'awake', type: 'bool', value: true },
    { name: 'eyeColor', type: 'color', value: '#ff00ff80' },
    { name: 'image', type: 'string', value: 'guard.png' },
    { name: 'mood', type: 'string', propertyType: 'Guard.mood', value: 'angry' },
    { name: 'post', type: 'object', value: 0 },
  ]);

  const { world } = await createGame({ plugins: [tilemap()] });
  const path = folder.write('level.tmx', tmx(objectLayer('<object id="1" type="sentry"/>')));
  const map = spawnMap(world, await loadMap(path, { project: pathOf('game.tiled-project') }), { classes });
  const [placed, plain] = [findObject(world, map, 1), world.spawn(classes.sentry, Position)];
  expect(Object.keys(getProperties(world, placed))).toHaveLength(sentry.members.length);
  for (const component of flattenParts([classes.sentry]).keys())
    expect(world.get(placed, component)).toEqual(world.get(plain, component));
});

test("a project's own settings, types and colours are kept", async () => {
  const own = { id: 7, name: 'Weather', type: 'enum', values: ['rain'] };
  const propertyTypes = [own, { id: 3, name: 'sentry', type: 'class', color: '#ff010203', members: [] }];
  folder.write('own.tiled-project', `\uFEFF${JSON.stringify({ folders: ['maps'], propertyTypes })}`);
  await succeed(`types ${MODULE} -o own.tiled-project`);
  expect(projectAt('own.tiled-project')).toMatchObject({
    folders: ['maps'],
    propertyTypes: [own, { id: 3, color: '#ff010203', members: { length: 7 } }, { id: 8, name: 'Guard.mood' }],
  });
});

test('a file that is no project is left alone, and a module with no classes is named', async () => {
  const failure = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) });
  folder.write('map.tmj', { type: 'map', layers: [] });
  for (const name of ['simple.tmx', 'map.tmj'])
    expect(await craton(`types ${MODULE} -o ${name}`)).toEqual(failure(`Cannot update "${name}"`));
  folder.write('empty.ts', 'export const other = 1;');
  expect(await craton('types empty.ts -o x.tiled-project')).toEqual(failure('does not export `classes`'));
});
