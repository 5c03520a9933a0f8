type Factor = f32;

export function scale(e: Entity, value: Column<f32>, factor: Factor, dt: number): void {
  value[e] = value[e] * factor + <f32>dt;
}

export function mix(at: Lanes, a: LaneColumn, b: LaneColumn, limit: Floats): void {
  a[at] = pick((a[at] > limit) & ~(b[at] <= splat(0)), -a[at] / b[at], a[at] - b[at]);
  b[at] = sinOfTurns(b[at]);
}

export function countBlocks(block: Block, total: Column<u32>): void {
  total[0] += 1;
}

export function total(values: Column<f32>): f32 {
  return sum(values.four(1));
}

/** Slow enough to be shared. A part that is done twice, or never, shows. */
export function churn(part: Part, done: Column<u32>, results: Column<u32>): void {
  let state = part + 1;
  for (let step = 0; step < 4000; step++) state = (state ^ (state >> 7)) * 0x2c1b3c6d + 1;
  results[part] = state;
  done[part] += 1;
}

/**
 * With mode 0, only slow. Otherwise the first and the last part each wait until the other has begun, so of two threads
 * the caller has the first and the worker the last. The last then traps (1) or never ends (2), or the first traps (3).
 */
export function misbehave(part: Part, parts: u32, mode: u32, begun: Column<u32>): void {
  for (let step = 0; step < 100_000; step++) atomic.load<u32>(begun.address);
  if (mode === 0 || (part > 0 && part + 1 < parts)) return;
  atomic.add<u32>(begun.address, 1);
  while (atomic.load<u32>(begun.address) < 2);
  if (mode === (part === 0 ? 3 : 1)) unreachable();
  while (mode === 2 && part > 0) atomic.load<u32>(begun.address);
}
