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
 * With mode 0, only slow. Otherwise the first part, which is the caller's, waits until the last has begun, which must
 * then be on a worker: there it traps (1) or never ends (2). With mode 3, the first part traps.
 */
export function misbehave(part: Part, parts: u32, mode: u32, begun: Column<u32>): void {
  for (let step = 0; step < 100_000; step++) atomic.load<u32>(begun.address);
  if (mode === 0) return;
  if (part === 0) {
    while (atomic.load<u32>(begun.address) === 0);
    if (mode === 3) unreachable();
  }
  if (part + 1 < parts) return;
  atomic.store<u32>(begun.address, 1);
  if (mode === 1) unreachable();
  while (mode === 2) atomic.load<u32>(begun.address);
}
