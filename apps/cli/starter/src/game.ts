import { createGame, type Game } from 'craton';
import { input } from 'craton/input';
import { collision, movement } from 'craton/movement';
import { addClip, addSheet, createView, followWithCamera, graphics, renderer } from 'craton/render';
import { loadMap, spawnMap, tilemap } from 'craton/tilemap';
import { classes, Player, Treasure } from './classes.ts';
import { collect } from './collect.ts';
import { actions, walk } from './walk.ts';

/** With no canvas it is the same game, headless: for tests, `craton bench` and `craton replay`. */
export default async function makeGame(canvas?: HTMLCanvasElement): Promise<Game> {
  const output = canvas ? [renderer({ canvas, fit: 'container', pixelArt: true })] : [];
  const game = await createGame({
    assetRoot: canvas ? '.' : 'public',
    plugins: [input({ canvas, actions }), tilemap(), movement(), collision(), graphics(), ...output],
    components: [Player, Treasure],
    systems: [walk, collect],
  });
  const { world, assets } = game;

  addSheet(world, 'hero.png', { frameWidth: 16, frameHeight: 16 });
  addClip(world, 'hero.png', 'stand', { frames: [0] });
  addClip(world, 'hero.png', 'walk', { frames: [1, 0, 2, 0] });

  const map = spawnMap(world, await loadMap('level.tmx', { assets }), { classes });
  const [hero] = world.query(Player);
  followWithCamera(world, createView(world, { zoom: 4, bounds: map }), hero);
  return game;
}
