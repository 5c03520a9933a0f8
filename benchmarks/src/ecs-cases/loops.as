export function scale(at: Lanes, value: LaneColumn, factor: Floats): void {
  value[at] *= factor;
}

export function swap(at: Lanes, left: LaneColumn, right: LaneColumn): void {
  const held = left[at];
  left[at] = right[at];
  right[at] = held;
}
