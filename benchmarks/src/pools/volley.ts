import { timed } from '../compare.ts';
import type { Job } from '../isolate/job.ts';

export const BULLETS = 1000;
export const CAPACITY = 2048;
/** The volleys in one timing. */
export const BATCH = 10;
export const LIFETIME = 2;
export const DAMAGE = 5;
/** What a bullet's lifetime loses, so that one which is not initialised afresh shows in the sums. */
export const AGEING = 0.25;

/** What the three queries have summed in the latest volley. */
export const sums = { motion: 0, lifetime: 0, damage: 0 };

/**
 * @param volley Takes the bullets, reads the queries, returns the bullets and ends the tick. Bullet `i` starts at
 * (`origin + i`, `2 * i`), with a velocity of (`i`, `origin`).
 * @param left Counts the bullets that a query still finds.
 */
export function volleyJob(volley: (origin: number) => void, left: () => number): Job {
  return {
    run: timed(() => {
      for (let origin = 0; origin < BATCH; origin++) volley(origin);
    }),
    result: () => [sums.motion, sums.lifetime, sums.damage, left()],
  };
}
