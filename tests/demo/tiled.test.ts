import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MapObject, objectsOf } from 'craton/tilemap';
import { classes } from '../../apps/demo/src/classes.ts';
import wick from '../../apps/demo/src/game.ts';
import { enter, mapOf } from '../../apps/demo/src/places.ts';
import { useCraton } from '../cli/craton.ts';
import { describeWith, run } from '../support/programs.ts';
import { DEMO } from './support.ts';

const FILES = join(DEMO, 'public/game');
const MAPS = readdirSync(FILES).flatMap((name) => (name.endsWith('.tmx') ? [name.slice(0, -4)] : []));
const { folder, succeed, pathOf } = useCraton();

describeWith('tiled', 'Tiled opens the levels', () => {
  beforeAll(() => cpSync(FILES, pathOf('game'), { recursive: true }));

  test.each(MAPS)('and what it saves of %s plays, with a class for every object', async (name) => {
    const path = pathOf(`game/${name}.tmx`);
    run('tiled', '--export-map', 'tmx', path, path);
    const games = [await wick(), await wick(undefined, { assetRoot: folder.path })];
    const [original, saved] = games.map((game) => {
      const { world } = game;
      enter(world, name);
      const objects = objectsOf(world, mapOf(world)).map((e) => world.get(e, MapObject).className);
      game.step(120);
      const { Position, Body, Glider, Notice, Place, TileLayer } = world.hashParts();
      return { objects, Position, Body, Glider, Notice, Place, TileLayer };
    });
    expect(saved).toEqual(original);
    expect(saved.objects).toContain('Hero');
    expect(classes.map((made) => made.name)).toEqual(expect.arrayContaining(saved.objects));
  });
});

test("the Tiled project has the game's classes as they are now", async () => {
  const kept = readFileSync(join(FILES, 'game.tiled-project'), 'utf8');
  await succeed(`types ${join(DEMO, 'src/classes.ts')} -o made.tiled-project`);
  expect(JSON.parse(kept)).toEqual(JSON.parse(readFileSync(pathOf('made.tiled-project'), 'utf8')));
});

test("the game's files come to less than 1.5 MB", () => {
  expect(readdirSync(FILES).reduce((sum, name) => sum + statSync(join(FILES, name)).size, 0)).toBeLessThan(1.5e6);
});
