import { addComponent, addEntity, commitRemovals, createWorld, query, removeEntity } from 'bitecs';
import type { Job, Jobs } from '../isolate/job.ts';
import { AGEING, BULLETS, CAPACITY, DAMAGE, LIFETIME, sums, volleyJob } from './volley.ts';

type Columns<Field extends string> = Record<Field, Float32Array>;

/** As bitECS's docs advise for several worlds, each has its own arrays. */
interface World {
  readonly components: {
    readonly Position: Columns<'x' | 'y'>;
    readonly Velocity: Columns<'x' | 'y'>;
    readonly Lifetime: Columns<'seconds'>;
    readonly Damage: Columns<'value'>;
    readonly Bullet: object;
  };
}

const taken = new Uint32Array(BULLETS);

function readQueries(world: World): void {
  const { Position, Velocity, Lifetime, Damage, Bullet } = world.components;
  const { x, y } = Position;
  const { x: vx, y: vy } = Velocity;
  let motion = 0;
  let lifetime = 0;
  let damage = 0;
  const movers = query(world, [Position, Velocity]);
  for (let i = 0; i < movers.length; i++) {
    const e = movers[i];
    motion += x[e] * vx[e] + y[e] * vy[e];
  }
  const mortals = query(world, [Lifetime]);
  for (let i = 0; i < mortals.length; i++) {
    const e = mortals[i];
    lifetime += Lifetime.seconds[e] -= AGEING;
  }
  const hazards = query(world, [Damage, Bullet]);
  for (let i = 0; i < hazards.length; i++) {
    const e = hazards[i];
    damage += Damage.value[e];
  }
  sums.motion = motion;
  sums.lifetime = lifetime;
  sums.damage = damage;
}

function volley(world: World, origin: number): void {
  const { Position, Velocity, Lifetime, Damage, Bullet } = world.components;
  for (let i = 0; i < BULLETS; i++) {
    const e = addEntity(world);
    // One at a time is faster than `addComponents`.
    addComponent(world, e, Position);
    addComponent(world, e, Velocity);
    addComponent(world, e, Lifetime);
    addComponent(world, e, Damage);
    addComponent(world, e, Bullet);
    Position.x[e] = origin + i;
    Position.y[e] = 2 * i;
    Velocity.x[e] = i;
    Velocity.y[e] = origin;
    Lifetime.seconds[e] = LIFETIME;
    Damage.value[e] = DAMAGE;
    taken[i] = e;
  }
  readQueries(world);
  for (let i = BULLETS - 1; i >= 0; i--) removeEntity(world, taken[i]);
  commitRemovals(world);
}

function plain(): Job {
  const floats = (): Float32Array => new Float32Array(CAPACITY);
  const components = {
    Position: { x: floats(), y: floats() },
    Velocity: { x: floats(), y: floats() },
    Lifetime: { seconds: floats() },
    Damage: { value: floats() },
    Bullet: {},
  };
  const world = createWorld<World>({ components });
  return volleyJob(
    (origin) => volley(world, origin),
    () => query(world, [components.Damage, components.Bullet]).length,
  );
}

export const jobs: Jobs = { plain };
