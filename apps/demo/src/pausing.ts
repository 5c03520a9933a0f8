import { defineSystem, type Game, type Plugin, type World } from 'craton';
import { nextInput, wasPressed } from 'craton/input';
import { isInLevel } from './places.ts';

export const isPausing = (world: World): boolean => wasPressed(world, 'pause') && isInLevel(world);

/** Stops the ticks until any key, button or touch. The last tick's picture stays, with the label from `showTime`. */
export function pausing(): Plugin {
  let game: Game;
  const pauseGame = defineSystem({
    name: 'pauseGame',
    when: (world) => game.running && !world.isRepeating && isPausing(world),
    run(world) {
      game.pause();
      void nextInput(world).then(() => game.resume());
    },
  });
  return { name: 'pausing', systems: [pauseGame], setup: (given) => void (game = given) };
}
