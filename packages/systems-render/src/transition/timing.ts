/** Seconds. A sum of `dt` that should equal a duration can fall short by rounding. */
export const TIME_SLACK = 1e-6;

export function isDue(elapsed: Float64Array, duration: Float64Array, row: number): boolean {
  return elapsed[row] >= duration[row] - TIME_SLACK;
}
