import { defineSystem, type Game, type GameOptions } from 'craton';
import wick from './game.ts';
import { pausing } from './pausing.ts';
import { placeOf } from './places.ts';
import { allowRewind } from './rewind.ts';
import { saving } from './saving.ts';

const showLink = defineSystem({
  name: 'showLink',
  phase: 'frame',
  run(world) {
    const link = document.querySelector('a');
    link?.toggleAttribute('hidden', placeOf(world).screen === 'level');
  },
});

/** The game with what lies outside its world: save slots, the pause and the rewind. */
export async function openGame(canvas: HTMLCanvasElement, onError?: GameOptions['onError']): Promise<Game> {
  const game = await wick(canvas, { assetRoot: '.', plugins: [saving(), pausing()], systems: [showLink], onError });
  allowRewind(game);
  await game.ready();
  return game;
}
