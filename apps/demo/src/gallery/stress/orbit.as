/** Moves four stars at a time along their ellipses, which have the half-axes `long` and `short`. */
export function orbit(
  at: Lanes,
  x: LaneColumn,
  y: LaneColumn,
  turns: LaneColumn,
  rate: LaneColumn,
  longX: LaneColumn,
  longY: LaneColumn,
  shortX: LaneColumn,
  shortY: LaneColumn,
  dt: Floats,
): void {
  const next = turns[at] + rate[at] * dt;
  turns[at] = next - f32x4.floor(next);
  const along = sinOfTurns(next + splat(0.25));
  const across = sinOfTurns(next);
  x[at] = longX[at] * along + shortX[at] * across;
  y[at] = longY[at] * along + shortY[at] * across;
}
