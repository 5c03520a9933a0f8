// Steps particles, one vector each. components.ts gives their layout.

/** Moves the particles, closes up over the dead so that the order of drawing holds, and returns how many live. */
export function step(
  particles: usize,
  rates: usize,
  count: u32,
  dt: f32,
  gravityX: f32,
  gravityY: f32,
  limit: f32,
): u32 {
  const gain = f32x4.mul(f32x4(gravityX, gravityY, 0, 0), f32x4.splat(dt));
  const halfSeconds = f32x4.splat(dt / 2);
  const angleLane = i32x4(0, 0, -1, 0);
  const limitSquared = limit > 0 ? limit * limit : f32.POSITIVE_INFINITY;
  let to: u32 = 0;
  for (let from: u32 = 0; from < count << 4; from += 16) {
    const particle = v128.load(particles + from);
    const before = v128.load(rates + from);
    let rate = f32x4.add(before, gain);
    const squares = f32x4.mul(rate, rate);
    const speedSquared = f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1);
    if (speedSquared > limitSquared) {
      const share = limit / sqrt<f32>(speedSquared);
      rate = f32x4.mul(rate, f32x4(share, share, 1, 1));
    }
    // The mean of the two rates is exact under gravity, however long the frame.
    const change = f32x4.mul(f32x4.add(before, rate), halfSeconds);
    // Within half a turn, adding 1.5 leaves the turn in the mantissa, which shifts up to where the angle is.
    const turn = f32x4.add(f32x4.sub(change, f32x4.nearest(change)), f32x4.splat(1.5));
    const angle = i32x4.add(particle, i32x4.shl(i32x4.sub(turn, f32x4.splat(1.5)), 9));
    const moved = v128.bitselect(angle, f32x4.add(v128.andnot(particle, angleLane), change), angleLane);
    v128.store(particles + to, moved);
    v128.store(rates + to, rate);
    to += (<u32>(f32x4.extract_lane(moved, 3) < 1)) << 4;
  }
  return to >> 4;
}
