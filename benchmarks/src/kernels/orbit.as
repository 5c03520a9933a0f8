/** Pulls each body towards the origin by the inverse square of its distance, and moves it. */
export function orbit(
  at: Lanes,
  x: LaneColumn,
  y: LaneColumn,
  vx: LaneColumn,
  vy: LaneColumn,
  mass: Floats,
  dt: Floats,
): void {
  const squared = x[at] * x[at] + y[at] * y[at];
  const pull = (mass * dt) / (squared * f32x4.sqrt(squared));
  vx[at] -= x[at] * pull;
  vy[at] -= y[at] * pull;
  x[at] += vx[at] * dt;
  y[at] += vy[at] * dt;
}
