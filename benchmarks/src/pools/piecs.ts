import { createEntitySystem, World } from 'piecs';
import type { Jobs } from '../isolate/job.ts';
import { AGEING, BULLETS, CAPACITY, DAMAGE, LIFETIME, sums, volleyJob } from './volley.ts';

const world = new World();
const floats = (): Float32Array => new Float32Array(CAPACITY);
const Position = { id: world.createComponentId(), x: floats(), y: floats() };
const Velocity = { id: world.createComponentId(), x: floats(), y: floats() };
const Lifetime = { id: world.createComponentId(), seconds: floats() };
const Damage = { id: world.createComponentId(), value: floats() };
const Bullet = { id: world.createComponentId() };
const bullet = world.prefabricate([Position, Velocity, Lifetime, Damage, Bullet]);
const taken = new Uint32Array(BULLETS);

function readMoving(entities: ArrayLike<number>): void {
  let motion = 0;
  for (let i = 0, n = entities.length; i < n; i++) {
    const e = entities[i];
    motion += Position.x[e] * Velocity.x[e] + Position.y[e] * Velocity.y[e];
  }
  sums.motion = motion;
}

function readAgeing(entities: ArrayLike<number>): void {
  let lifetime = 0;
  for (let i = 0, n = entities.length; i < n; i++) lifetime += Lifetime.seconds[entities[i]] -= AGEING;
  sums.lifetime = lifetime;
}

function readHarmful(entities: ArrayLike<number>): void {
  let damage = 0;
  for (let i = 0, n = entities.length; i < n; i++) damage += Damage.value[entities[i]];
  sums.damage = damage;
}

world
  .registerSystem(createEntitySystem(readMoving, (query) => query.every(Position.id, Velocity.id)))
  .registerSystem(createEntitySystem(readAgeing, (query) => query.every(Lifetime.id)))
  .registerSystem(createEntitySystem(readHarmful, (query) => query.every(Damage.id, Bullet.id)))
  .initialize();

function volley(origin: number): void {
  for (let i = 0; i < BULLETS; i++) {
    const e = world.createEntity(bullet);
    Position.x[e] = origin + i;
    Position.y[e] = 2 * i;
    Velocity.x[e] = i;
    Velocity.y[e] = origin;
    Lifetime.seconds[e] = LIFETIME;
    Damage.value[e] = DAMAGE;
    taken[i] = e;
  }
  world.update();
  // Deletion takes effect at once, so there is nothing to commit. It is cheapest from the end of the list.
  for (let i = BULLETS - 1; i >= 0; i--) world.deleteEntity(taken[i]);
}

export const jobs: Jobs = { prefabricated: () => volleyJob(volley, () => bullet.entities.length) };
