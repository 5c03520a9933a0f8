import type { Game } from 'craton';
import type { ChaseSettings } from '../collision/chase-level.ts';
import { cratonChase } from '../collision/craton-chase.ts';
import { CHASE_FIGURES } from '../collision/figures.ts';
import { observed } from '../collision/simulation.ts';
import type { Scene } from './scene.ts';

/** Gives the milliseconds that a system took in the last tick. */
function timeSystem(game: Game, name: string): () => number {
  const timed = game.systems.findIndex((system) => system.name === name);
  if (timed < 0) throw new Error(`The game has no system "${name}".`);
  let start = 0;
  let time = NaN;
  game.watch({
    begin() {},
    beforeSystems: () => void (start = performance.now()),
    afterSystem(index) {
      const now = performance.now();
      if (index === timed) time = now - start;
      start = now;
    },
    end() {},
  });
  return () => time;
}

export async function cratonChasers(settings: ChaseSettings): Promise<Scene> {
  const simulation = await cratonChase(settings);
  // This one system does all of navigation's work in a tick: the terrain, the steering and the searches.
  const steering = timeSystem(simulation.game, 'craton:runNavigation');
  return { ...observed(simulation, CHASE_FIGURES), report: () => ({ steering: steering() }) };
}
