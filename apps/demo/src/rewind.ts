import type { Game, World } from 'craton';
import { createRewind, isDown, type Rewind } from 'craton/input';
import { Stage } from './components.ts';
import { isInLevel } from './places.ts';

const SECONDS = 8;
/** Three ticks back for each one forward plays backwards at twice the speed. */
const TICKS_BACK = 3;

export const isRewinding = (world: World): boolean => isDown(world, 'rewind') && isInLevel(world);

/** This is all that the rewind needs. It stops just after the level began. */
export function allowRewind(game: Game): Rewind {
  return createRewind(game, {
    ticks: SECONDS * game.logicRate,
    back: (world) => (isRewinding(world) ? Math.min(TICKS_BACK, world.tick - world.resource(Stage).since - 1) : 0),
  });
}
