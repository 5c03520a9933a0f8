import { createGame, Position } from '@craton/ecs-core';
import fc from 'fast-check';
import {
  Acceleration,
  LinearDamping,
  MaxSpeed,
  movement,
  setAcceleration,
  setLinearDamping,
  setMaxSpeed,
  setVelocity,
  Velocity,
} from '../index.ts';

/** Free motion in plain TypeScript, which the kernel must agree with. */
function reference({ position, velocity, acceleration = { x: 0, y: 0 }, maxSpeed = Infinity, damping = 0 }, dt) {
  let [x, y] = [velocity.x + acceleration.x * dt, velocity.y + acceleration.y * dt];
  const speed = Math.hypot(x, y);
  const scale = (speed > maxSpeed ? maxSpeed / speed : 1) * Math.exp(-damping * dt);
  [x, y] = [x * scale, y * scale];
  if (acceleration.x === 0 && acceleration.y === 0 && Math.hypot(x, y) < 0.01) [x, y] = [0, 0];
  return { velocity: { x, y }, position: { x: position.x + x * dt, y: position.y + y * dt } };
}

const amount = (size) =>
  fc.oneof(
    fc.constant(0),
    fc.integer({ min: -1000, max: 1000 }).map((value) => Math.fround((value / 1000) * size)),
  );
const vector = (size) => fc.record({ x: amount(size), y: amount(size) });
const mover = fc.record(
  {
    position: vector(1000),
    velocity: fc.oneof(vector(500), vector(0.0203)),
    acceleration: vector(900),
    maxSpeed: amount(300).map(Math.abs),
    damping: fc.oneof(amount(3), amount(900)).map(Math.abs),
    stopped: fc.constant(true),
  },
  { requiredKeys: ['position', 'velocity'] },
);

function spawn(world, { position, velocity, acceleration, maxSpeed, damping }) {
  const e = world.spawn(Position(position), Velocity(velocity));
  if (acceleration) world.add(e, Acceleration(acceleration));
  if (maxSpeed !== undefined) world.add(e, MaxSpeed({ value: maxSpeed }));
  if (damping !== undefined) world.add(e, LinearDamping({ value: damping }));
  return e;
}

test('the kernel agrees with the reference for any mix of components, and ignores what was removed', async () => {
  const property = fc.asyncProperty(
    fc.array(mover, { minLength: 1, maxLength: 100, size: 'max' }),
    fc.constantFrom(10, 60, 240),
    async (movers, logicRate) => {
      const game = await createGame({ capacity: 100, logicRate, plugins: [movement()] });
      const { world } = game;
      const entities = movers.map((one) => spawn(world, one));
      movers.forEach((one, index) => {
        const e = entities[index];
        if (one.stopped) world.remove(e, Velocity);
        if (!one.acceleration) world.columns(Acceleration).x[e] = 77;
        if (one.maxSpeed === undefined) world.columns(MaxSpeed).value[e] = 1;
        if (one.damping === undefined) world.columns(LinearDamping).value[e] = NaN;
      });
      game.step();
      movers.forEach((one, index) => {
        const expected = one.stopped ? one : reference(one, 1 / logicRate);
        for (const [name, component] of [
          ['position', Position],
          ['velocity', Velocity],
        ]) {
          for (const axis of ['x', 'y']) {
            const error = Math.abs(world.columns(component)[axis][entities[index]] - expected[name][axis]);
            expect(error).toBeLessThanOrEqual(2e-5 + 1e-6 * Math.abs(expected[name][axis]));
          }
        }
      });
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

test("an entity's result does not depend on its neighbours", async () => {
  const one = {
    position: { x: 1, y: 2 },
    velocity: { x: 90, y: 7 },
    acceleration: { x: 3, y: 40 },
    maxSpeed: 50,
    damping: 0.7,
  };
  const results = [];
  for (const neighbour of [one, { ...one, damping: 500, velocity: { x: 0, y: 0 } }]) {
    const game = await createGame({ capacity: 8, plugins: [movement()] });
    const [e] = [spawn(game.world, one), spawn(game.world, neighbour)];
    game.step(100);
    results.push(game.world.get(e, Position));
  }
  expect(results[0]).toEqual(results[1]);
});

test('the commands add what they need, and check what they are given', async () => {
  const game = await createGame({ capacity: 8, plugins: [movement()] });
  const { world } = game;
  const [rocket, puck] = [world.spawn(), world.spawn()];
  setAcceleration(world, rocket, { x: 600, y: 0 });
  setMaxSpeed(world, rocket, 25);
  setVelocity(world, puck, { x: 0, y: 100 });
  setLinearDamping(world, puck, 20);
  game.step(60);
  expect([world.get(rocket, Velocity), world.get(puck, Velocity)]).toEqual([
    { x: 25, y: 0 },
    { x: 0, y: 0 },
  ]);
  setMaxSpeed(world, rocket, null);
  game.step();
  expect(world.get(rocket, Velocity).x).toBeCloseTo(35);

  const before = world.hash();
  expect(() => setVelocity(world, puck, { x: NaN, y: 0 })).toFailWith(
    'invalid-argument',
    'setVelocity: velocity.x must be a finite number, but is NaN',
  );
  expect(() => setMaxSpeed(world, puck, -1)).toFailWith('invalid-argument', 'speed');
  expect(() => setLinearDamping(world, 7, 1)).toFailWith('dead-entity', 'setLinearDamping: entity 7');
  expect(world.hash()).toBe(before);
});
