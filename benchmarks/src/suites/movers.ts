import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import { createGame, Position } from 'craton';
import { Acceleration, LinearDamping, MaxSpeed, movement, Velocity } from 'craton/movement';
import { formatFigure } from '@craton/timer/internal';
import { createWorld as createKootaWorld, trait } from 'koota';
import { World as MiniplexWorld } from 'miniplex';
import { compare, type Contender, timed, verdict } from '../compare.ts';
import { seeded } from '../seeded.ts';

const COUNT = 100_000;
const MILLION = 1_000_000;
const DT = 1 / 60;
const REST_SQUARED = 0.01 * 0.01;
/** A tick reads eight floats of a mover and writes four. */
const BYTES_MOVED = 48;
const SAMPLE_EVERY = 997;

type Mover = Record<'x' | 'y' | 'vx' | 'vy' | 'ax' | 'ay' | 'maxSpeed' | 'damping', number>;

function population(count: number, seed: number): Mover[] {
  const random = seeded(seed);
  const between = (low: number, high: number): number => Math.fround(low + (high - low) * random());
  return Array.from({ length: count }, () => ({
    ...{ x: between(0, 1000), y: between(0, 1000), vx: between(-100, 100), vy: between(-100, 100) },
    ...{ ax: between(-80, 80), ay: between(-80, 80), maxSpeed: between(30, 120), damping: between(0, 1.5) },
  }));
}

/** What churn needs of an engine. */
interface Engine extends Contender {
  spawn(mover: Mover): number;
  despawn(entity: number): void;
  stop(entity: number): void;
  endRound(): void;
  positionOf(entity: number): number[];
}

async function craton(capacity: number, threads = 1): Promise<Engine> {
  const game = await createGame({ capacity, threads, plugins: [movement()] });
  const { world } = game;
  return {
    name: 'Craton',
    run: timed(() => game.step()),
    spawn: ({ x, y, vx, vy, ax, ay, maxSpeed, damping }) =>
      world.spawn(
        Position({ x, y }),
        Velocity({ x: vx, y: vy }),
        Acceleration({ x: ax, y: ay }),
        MaxSpeed({ value: maxSpeed }),
        LinearDamping({ value: damping }),
      ),
    despawn: (entity) => world.despawn(entity),
    stop: (entity) => world.remove(entity, Velocity),
    endRound: () => game.step(),
    positionOf: (entity) => Object.values(world.get(entity, Position)),
  };
}

// As bitECS's docs have it: components are typed arrays at module level, and a system loops over `query`.
const floats = (): Float32Array => new Float32Array(MILLION + 1);
const [BitPosition, BitVelocity, BitAcceleration] = [0, 1, 2].map(() => ({ x: floats(), y: floats() }));
const [BitMaxSpeed, BitDamping] = [0, 1].map(() => ({ value: floats() }));

function moveBitecs(world: object): void {
  for (const e of query(world, [BitPosition, BitVelocity, BitAcceleration, BitMaxSpeed, BitDamping])) {
    const ax = BitAcceleration.x[e];
    const ay = BitAcceleration.y[e];
    const vx = BitVelocity.x[e] + ax * DT;
    const vy = BitVelocity.y[e] + ay * DT;
    const scale = scaleOf(vx, vy, ax, ay, BitMaxSpeed.value[e], BitDamping.value[e]);
    BitPosition.x[e] += (BitVelocity.x[e] = vx * scale) * DT;
    BitPosition.y[e] += (BitVelocity.y[e] = vy * scale) * DT;
  }
}

/** What capping, damping and coming to rest multiply a velocity by. Every peer's loop inlines it. */
function scaleOf(vx: number, vy: number, ax: number, ay: number, maxSpeed: number, damping: number): number {
  const squared = vx * vx + vy * vy;
  const scale = (squared > maxSpeed * maxSpeed ? maxSpeed / Math.sqrt(squared) : 1) * Math.exp(-damping * DT);
  return ax === 0 && ay === 0 && squared * scale * scale < REST_SQUARED ? 0 : scale;
}

function bitecs(target: number): Engine {
  const world = createWorld();
  return {
    name: 'bitECS',
    target,
    run: timed(() => moveBitecs(world)),
    spawn(mover) {
      const e = addEntity(world);
      for (const component of [BitPosition, BitVelocity, BitAcceleration, BitMaxSpeed, BitDamping])
        addComponent(world, e, component);
      [BitPosition.x[e], BitPosition.y[e], BitVelocity.x[e], BitVelocity.y[e]] = [mover.x, mover.y, mover.vx, mover.vy];
      [BitAcceleration.x[e], BitAcceleration.y[e], BitMaxSpeed.value[e], BitDamping.value[e]] = [
        mover.ax,
        mover.ay,
        mover.maxSpeed,
        mover.damping,
      ];
      return e;
    },
    despawn: (entity) => removeEntity(world, entity),
    stop: (entity) => removeComponent(world, entity, BitVelocity),
    endRound: () => moveBitecs(world),
    positionOf: (entity) => [BitPosition.x[entity], BitPosition.y[entity]],
  };
}

const sample = <T>(all: readonly T[]): T[] => all.filter((_, index) => index % SAMPLE_EVERY === 0);

function koota(all: readonly Mover[]): Contender {
  const [Place, Speed, Push] = [0, 1, 2].map(() => trait({ x: 0, y: 0 }));
  const [Cap, Drag] = [0, 1].map(() => trait({ value: 0 }));
  const world = createKootaWorld();
  const entities = all.map(({ x, y, vx, vy, ax, ay, maxSpeed, damping }) =>
    world.spawn(
      Place({ x, y }),
      Speed({ x: vx, y: vy }),
      Push({ x: ax, y: ay }),
      Cap({ value: maxSpeed }),
      Drag({ value: damping }),
    ),
  );
  const move = (): unknown =>
    world.query(Place, Speed, Push, Cap, Drag).useStores(([place, speed, push, cap, drag], matched) => {
      for (let index = 0; index < matched.length; index++) {
        const e = matched[index].id();
        const vx = speed.x[e] + push.x[e] * DT;
        const vy = speed.y[e] + push.y[e] * DT;
        const scale = scaleOf(vx, vy, push.x[e], push.y[e], cap.value[e], drag.value[e]);
        place.x[e] += (speed.x[e] = vx * scale) * DT;
        place.y[e] += (speed.y[e] = vy * scale) * DT;
      }
    });
  return {
    name: 'koota',
    run: timed(move),
    result: () => sample(entities).flatMap((entity) => Object.values(entity.get(Place) ?? {})) as number[],
  };
}

function miniplex(all: readonly Mover[]): Contender {
  type Vector = { x: number; y: number };
  const world = new MiniplexWorld<{
    position: Vector;
    velocity: Vector;
    acceleration: Vector;
    maxSpeed: number;
    damping: number;
  }>();
  const entities = all.map(({ x, y, vx, vy, ax, ay, maxSpeed, damping }) =>
    world.add({ position: { x, y }, velocity: { x: vx, y: vy }, acceleration: { x: ax, y: ay }, maxSpeed, damping }),
  );
  const moving = world.with('position', 'velocity', 'acceleration', 'maxSpeed', 'damping');
  const move = (): void => {
    for (const { position, velocity, acceleration, maxSpeed, damping } of moving.entities) {
      const vx = velocity.x + acceleration.x * DT;
      const vy = velocity.y + acceleration.y * DT;
      const scale = scaleOf(vx, vy, acceleration.x, acceleration.y, maxSpeed, damping);
      position.x += (velocity.x = vx * scale) * DT;
      position.y += (velocity.y = vy * scale) * DT;
    }
  };
  return {
    name: 'miniplex',
    run: timed(move),
    result: () => sample(entities).flatMap(({ position }) => [position.x, position.y]),
  };
}

function memoryCopy(count: number, target?: number): Contender {
  // A copy reads each byte and writes it.
  const [from, to] = [1, 2].map((fill) => new Uint8Array((count * BYTES_MOVED) / 2).fill(fill));
  return { name: 'a copy of as many bytes', isYardstick: true, target, run: timed(() => to.set(from)) };
}

const withResult = (engine: Engine, entities: readonly number[]): Contender => ({
  ...engine,
  result: () => sample(entities).flatMap(engine.positionOf),
});
const ROUNDS = { warmUp: 100, rounds: 20, runs: 10, tolerance: 0.1 };

export async function movers(): Promise<void> {
  const all = population(COUNT, 1);
  const engines = [await craton(COUNT), bitecs(4)].map((engine) => withResult(engine, all.map(engine.spawn)));
  const contenders = [...engines, koota(all), miniplex(all), memoryCopy(COUNT, 0.5)];
  await compare({ title: 'A tick of 100,000 accelerating, capped, damped movers', contenders, ...ROUNDS });
}

export async function millionMovers(): Promise<void> {
  const all = population(MILLION, 1);
  const [two, one] = [await craton(MILLION, 2), await craton(MILLION)];
  const engines = [
    { ...two, name: 'Craton, two threads' },
    { ...one, name: 'Craton, one thread', target: 1.5 },
    bitecs(10),
  ];
  const contenders = [...engines.map((engine) => withResult(engine, all.map(engine.spawn))), memoryCopy(MILLION)];
  const times = await compare({ title: 'A tick of 1,000,000 movers', contenders, ...ROUNDS, warmUp: 30 });
  const ratio = times[1] / times[3];
  console.log(`  One thread takes ${formatFigure(ratio)}× as long as the copy; ${verdict('2× at most', ratio <= 2)}`);
}

/** Replaces a random half of the entities four times over, then stops a random half. */
function afterChurn(engine: Engine): Contender {
  const random = seeded(2);
  const entities = population(2 * COUNT, 1).map(engine.spawn);
  const randomHalf = (): number[] =>
    entities
      .map((_, index) => [random(), index])
      .sort(([a], [b]) => a - b)
      .slice(0, COUNT)
      .map(([, index]) => index);
  for (let round = 0; round < 4; round++) {
    const replaced = randomHalf();
    for (const index of replaced) engine.despawn(entities[index]);
    engine.endRound();
    population(COUNT, 3 + round).forEach((mover, at) => (entities[replaced[at]] = engine.spawn(mover)));
  }
  for (const index of randomHalf()) engine.stop(entities[index]);
  return withResult(engine, entities);
}

export async function churn(): Promise<void> {
  const contenders = [await craton(2 * COUNT), bitecs(2)].map(afterChurn);
  await compare({
    title: 'The same after heavy churn, with a random half of 200,000 entities moving',
    contenders,
    ...ROUNDS,
  });
}
