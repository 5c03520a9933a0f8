import type { Game } from 'craton';
import { supplyInput } from 'craton/input';

/** How many ticks to hold the actions run, jump and confirm at these values. */
export type Move = readonly [ticks: number, run: number, jump: number, confirm?: number];

export function follow(game: Game, route: readonly Move[]): void {
  for (const [ticks, run, jump, confirm = 0] of route) {
    supplyInput(game.world, { actions: { run, jump, confirm } });
    game.step(ticks);
  }
}
