// The kernels of flocking.ts. A function's first parameter says what it loops over.

/** Cells are as wide as a bird can see. Empty ones ring the sky, so that every bird's cell has eight neighbours. */
function cellOf(x: f32, y: f32, sight: f32, columns: u32, rows: u32): u32 {
  // Nothing checks an index in a kernel, so a bird outside the sky must still get a cell.
  return (min(<u32>(y / sight), rows - 3) + 1) * columns + min(<u32>(x / sight), columns - 4) + 1;
}

export function clearCells(starts: Column<u32>, cells: u32): void {
  memory.fill(starts.address, 0, 4 * cells);
}

export function countBird(
  e: Entity,
  x: Column<f32>,
  y: Column<f32>,
  sight: f32,
  columns: u32,
  rows: u32,
  starts: Column<u32>,
): void {
  starts[cellOf(x[e], y[e], sight, columns, rows)] += 1;
}

/** Each cell's count becomes its end, which `fileBird` then counts down to its start. */
export function sumCells(starts: Column<u32>, cells: u32): void {
  for (let cell: u32 = 1; cell < cells; cell++) starts[cell] += starts[cell - 1];
}

/** Copies a bird to the `seen` arrays, in which the birds of a row of cells lie side by side. */
export function fileBird(
  e: Entity,
  x: Column<f32>,
  y: Column<f32>,
  vx: Column<f32>,
  vy: Column<f32>,
  sight: f32,
  columns: u32,
  rows: u32,
  starts: Column<u32>,
  seenX: Column<f32>,
  seenY: Column<f32>,
  seenVx: Column<f32>,
  seenVy: Column<f32>,
): void {
  const cell = cellOf(x[e], y[e], sight, columns, rows);
  const place = starts[cell] - 1;
  starts[cell] = place;
  seenX[place] = x[e];
  seenY[place] = y[e];
  seenVx[place] = vx[e];
  seenVy[place] = vy[e];
}

/** One bird against four neighbours at a time. It reads others only from the copies, so threads can share it out. */
export function steer(
  e: Entity,
  x: Column<f32>,
  y: Column<f32>,
  vx: Column<f32>,
  vy: Column<f32>,
  sight: f32,
  columns: u32,
  rows: u32,
  starts: Column<u32>,
  seenX: Column<f32>,
  seenY: Column<f32>,
  seenVx: Column<f32>,
  seenVy: Column<f32>,
  cohesion: Floats,
  alignment: Floats,
  separation: Floats,
  dt: f32,
): void {
  const above = cellOf(x[e], y[e], sight, columns, rows) - columns;
  const ownX = splat(x[e]);
  const ownY = splat(y[e]);
  const ownVx = splat(vx[e]);
  const ownVy = splat(vy[e]);
  const reach = splat(sight * sight);
  const one = splat(1);
  let count = splat(0);
  let pushX = splat(0);
  let pushY = splat(0);
  for (let cell = above; cell <= above + 2 * columns; cell += columns) {
    for (let other = starts[cell - 1], end = starts[cell + 2]; other < end; other += 4) {
      const dx = seenX.four(other) - ownX;
      const dy = seenY.four(other) - ownY;
      const squared = dx * dx + dy * dy;
      const isSeen = (squared < reach) & maskOf((1 << min(4, end - other)) - 1);
      const pull = cohesion - separation / (squared + one);
      count += one & isSeen;
      pushX += (dx * pull + (seenVx.four(other) - ownVx) * alignment) & isSeen;
      pushY += (dy * pull + (seenVy.four(other) - ownVy) * alignment) & isSeen;
    }
  }
  // A bird sees itself, so the count is never 0.
  const share = dt / sum(count);
  vx[e] += sum(pushX) * share;
  vy[e] += sum(pushY) * share;
}

/** Four birds at a time: each flies on at the flock's speed, and comes back at the far side of the sky. */
export function fly(
  at: Lanes,
  x: LaneColumn,
  y: LaneColumn,
  vx: LaneColumn,
  vy: LaneColumn,
  speed: Floats,
  width: Floats,
  height: Floats,
  dt: Floats,
): void {
  const scale = speed / (f32x4.sqrt(vx[at] * vx[at] + vy[at] * vy[at]) + splat(1e-6));
  vx[at] *= scale;
  vy[at] *= scale;
  const nextX = x[at] + vx[at] * dt;
  const nextY = y[at] + vy[at] * dt;
  x[at] = nextX - f32x4.floor(nextX / width) * width;
  y[at] = nextY - f32x4.floor(nextY / height) * height;
}
