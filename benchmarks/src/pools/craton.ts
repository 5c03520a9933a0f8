import { createGame, defineComponent, definePrefab, defineQuery, f32, Position, type World } from 'craton';
import type { Job, Jobs } from '../isolate/job.ts';
import { AGEING, BULLETS, CAPACITY, DAMAGE, LIFETIME, sums, volleyJob } from './volley.ts';

const Velocity = defineComponent('Velocity', { x: f32(), y: f32() });
const Lifetime = defineComponent('Lifetime', { seconds: f32() });
const Damage = defineComponent('Damage', { value: f32() });
const Bullet = defineComponent('Bullet');
const BulletPrefab = definePrefab(
  'BulletPrefab',
  Position,
  Velocity,
  Lifetime({ seconds: LIFETIME }),
  Damage({ value: DAMAGE }),
  Bullet,
);

const moving = defineQuery(Position, Velocity);
const ageing = defineQuery(Lifetime);
const harmful = defineQuery(Damage, Bullet);
const taken = new Uint32Array(BULLETS);

function readQueries(world: World): void {
  const { x, y } = world.columns(Position);
  const { x: vx, y: vy } = world.columns(Velocity);
  const { seconds } = world.columns(Lifetime);
  const { value } = world.columns(Damage);
  let motion = 0;
  let lifetime = 0;
  let damage = 0;
  const movers = world.query(moving);
  for (let i = 0; i < movers.length; i++) {
    const e = movers[i];
    motion += x[e] * vx[e] + y[e] * vy[e];
  }
  const mortals = world.query(ageing);
  for (let i = 0; i < mortals.length; i++) {
    const e = mortals[i];
    lifetime += seconds[e] -= AGEING;
  }
  const hazards = world.query(harmful);
  for (let i = 0; i < hazards.length; i++) {
    const e = hazards[i];
    damage += value[e];
  }
  sums.motion = motion;
  sums.lifetime = lifetime;
  sums.damage = damage;
}

async function pooled(): Promise<Job> {
  const game = await createGame({ capacity: CAPACITY });
  const { world } = game;
  const bullets = world.pool(BulletPrefab);
  function volley(origin: number): void {
    const { x, y } = world.columns(Position);
    const { x: vx, y: vy } = world.columns(Velocity);
    for (let i = 0; i < BULLETS; i++) {
      const e = bullets.take();
      x[e] = origin + i;
      y[e] = 2 * i;
      vx[e] = i;
      vy[e] = origin;
      taken[i] = e;
    }
    readQueries(world);
    for (let i = 0; i < BULLETS; i++) bullets.release(taken[i]);
    game.step();
  }
  return volleyJob(volley, () => world.count(harmful));
}

async function plain(): Promise<Job> {
  const game = await createGame({ capacity: CAPACITY });
  const { world } = game;
  function volley(origin: number): void {
    for (let i = 0; i < BULLETS; i++) {
      taken[i] = world.spawn(
        Position({ x: origin + i, y: 2 * i }),
        Velocity({ x: i, y: origin }),
        Lifetime({ seconds: LIFETIME }),
        Damage({ value: DAMAGE }),
        Bullet,
      );
    }
    readQueries(world);
    for (let i = 0; i < BULLETS; i++) world.despawn(taken[i]);
    game.step();
  }
  return volleyJob(volley, () => world.count(harmful));
}

export const jobs: Jobs = { pooled, plain };
