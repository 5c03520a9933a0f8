import drawing from '../../examples/drawing.ts';
import firstGame from '../../examples/first-game.ts';
import flock from '../../examples/flocking.ts';
import hexGrid from '../../examples/hex-grid.ts';
import platformer from '../../examples/platformer.ts';
import profiling from '../../examples/profiling.ts';
import sound from '../../examples/sound.ts';
import timeTravel from '../../examples/time-travel.ts';
import topDown from '../../examples/top-down.ts';

/** Makes each example headless, given the folder of its maps. */
export const EXAMPLES = {
  drawing: (assetRoot) => drawing(undefined, assetRoot),
  'first-game': (assetRoot) => firstGame(undefined, assetRoot),
  // The number of threads does not affect the hash.
  flocking: (assetRoot) => flock(undefined, assetRoot, 1),
  'hex-grid': (assetRoot) => hexGrid(undefined, assetRoot),
  platformer: (assetRoot) => platformer(undefined, assetRoot),
  profiling: (assetRoot) => profiling(undefined, assetRoot),
  sound: (assetRoot) => sound(undefined, assetRoot),
  'time-travel': (assetRoot) => timeTravel(undefined, assetRoot),
  'top-down': (assetRoot) => topDown(undefined, assetRoot),
};
