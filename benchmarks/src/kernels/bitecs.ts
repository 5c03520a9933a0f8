// The two systems for bitECS. As its docs have it, components are typed arrays at module level.
import { addComponent, addEntity, createWorld, query } from 'bitecs';

export const MOST = 100_000;
const DT = 1 / 60;
const floats = (): Float32Array => new Float32Array(MOST + 1);
export const Place = { x: floats(), y: floats() };
export const Speed = { x: floats(), y: floats() };
const Seen = { x: floats(), y: floats(), vx: floats(), vy: floats() };

/** Its entities are 1 to `count`. */
export function worldOf(count: number): object {
  const world = createWorld();
  for (let made = 0; made < count; made++) {
    const e = addEntity(world);
    addComponent(world, e, Place);
    addComponent(world, e, Speed);
  }
  return world;
}

export function orbit(world: object, mass: number): void {
  const bodies = query(world, [Place, Speed]);
  for (let i = 0, n = bodies.length; i < n; i++) {
    const e = bodies[i];
    const x = Place.x[e];
    const y = Place.y[e];
    const squared = x * x + y * y;
    const pull = (mass * DT) / (squared * Math.sqrt(squared));
    Place.x[e] = x + (Speed.x[e] -= x * pull) * DT;
    Place.y[e] = y + (Speed.y[e] -= y * pull) * DT;
  }
}

export type Sky = Record<'side' | 'sight' | 'cohesion' | 'alignment' | 'separation' | 'speed', number>;

/** The same steps as examples/flocking.as. */
export function flocker(world: object, { side, sight, cohesion, alignment, separation, speed }: Sky): () => void {
  const columns = Math.floor(side / sight) + 4;
  const starts = new Uint32Array(columns * columns);
  const cellOf = (e: number): number => (((Place.y[e] / sight) | 0) + 1) * columns + ((Place.x[e] / sight) | 0) + 1;

  function sort(birds: ArrayLike<number>): void {
    starts.fill(0);
    for (let i = 0; i < birds.length; i++) starts[cellOf(birds[i])]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let i = 0; i < birds.length; i++) {
      const e = birds[i];
      const place = --starts[cellOf(e)];
      Seen.x[place] = Place.x[e];
      Seen.y[place] = Place.y[e];
      Seen.vx[place] = Speed.x[e];
      Seen.vy[place] = Speed.y[e];
    }
  }

  function steer(e: number): void {
    const above = cellOf(e) - columns;
    const x = Place.x[e];
    const y = Place.y[e];
    let vx = Speed.x[e];
    let vy = Speed.y[e];
    let count = 0;
    let pushX = 0;
    let pushY = 0;
    for (let cell = above; cell <= above + 2 * columns; cell += columns) {
      for (let other = starts[cell - 1], end = starts[cell + 2]; other < end; other++) {
        const dx = Seen.x[other] - x;
        const dy = Seen.y[other] - y;
        const squared = dx * dx + dy * dy;
        if (squared >= sight * sight) continue;
        const pull = cohesion - separation / (squared + 1);
        count++;
        pushX += dx * pull + (Seen.vx[other] - vx) * alignment;
        pushY += dy * pull + (Seen.vy[other] - vy) * alignment;
      }
    }
    vx += (pushX * DT) / count;
    vy += (pushY * DT) / count;
    const scale = speed / (Math.sqrt(vx * vx + vy * vy) + 1e-6);
    const nextX = x + (Speed.x[e] = vx * scale) * DT;
    const nextY = y + (Speed.y[e] = vy * scale) * DT;
    Place.x[e] = nextX - Math.floor(nextX / side) * side;
    Place.y[e] = nextY - Math.floor(nextY / side) * side;
  }

  return () => {
    const birds = query(world, [Place, Speed]);
    sort(birds);
    for (let i = 0; i < birds.length; i++) steer(birds[i]);
  };
}
