import { type Entity, Position, type World } from '@craton/ecs-core';
import { Drawing } from '../drawing/components.ts';
import { Emitter, ParticlePool } from './components.ts';

const [BOX, RING, GAUSSIAN] = [0, 2, 3];
const TURN = 2 * Math.PI;
/** What each particle draws: values within the emitter's ranges, and then numbers from 0 to 1. */
const RANGES = ['Life', 'Speed', 'Angle', 'VelocityX', 'VelocityY', 'Spin', 'Rotation'] as const;
const [LIFE, SPEED, ANGLE, VELOCITY_X, VELOCITY_Y, SPIN, ROTATION, ACROSS, DOWN, SIZE] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Fills a pool's next slots with new particles. */
export class ParticleSource {
  /** The next births are spread over this many seconds before now, so that a stream does not come in bands. */
  span = 0;
  readonly #world: World;
  readonly #columns: readonly Float32Array[];
  readonly #least = new Float64Array(SIZE + 1);
  readonly #spread = new Float64Array(SIZE + 1).fill(1);
  readonly #drawn = new Float64Array(SIZE + 1);
  #floats: Float32Array = new Float32Array(0);

  constructor(world: World) {
    this.#world = world;
    this.#columns = RANGES.flatMap((name) => [
      world.columns(Emitter)[`min${name}`],
      world.columns(Emitter)[`max${name}`],
    ]);
  }

  emit(e: Entity, wanted: number): void {
    const world = this.#world;
    const { shape, innerRadius, gravityX, gravityY, speedLimit } = world.columns(Emitter);
    const { width, height, anchorX, anchorY, rotation } = world.columns(Drawing);
    const { count, seed } = world.columns(ParticlePool);
    const { x, y } = world.columns(Position);
    const particles = world.buffer(e, ParticlePool, 'particles').view;
    const first = particles.byteOffset / 4;
    const rates = world.buffer(e, ParticlePool, 'rates').view;
    if (this.#floats.length < Math.max(first, rates.byteOffset / 4) + particles.length)
      this.#floats = new Float32Array(first > rates.byteOffset / 4 ? particles.buffer : rates.buffer);
    const firstRate = rates.byteOffset / 4;
    for (let index = 0; index < RANGES.length; index++) {
      this.#least[index] = this.#columns[2 * index][e];
      this.#spread[index] = this.#columns[2 * index + 1][e] - this.#least[index];
    }
    const floats = this.#floats;
    const drawn = this.#drawn;
    const originX = x[e] + (world.previous(Position, 'x')[e] - x[e]) * (1 - world.alpha);
    const originY = y[e] + (world.previous(Position, 'y')[e] - y[e]) * (1 - world.alpha);
    const sine = Math.sin(rotation[e]);
    const cosine = Math.cos(rotation[e]);
    const hole = shape[e] === RING ? innerRadius[e] * innerRadius[e] : 0;

    for (let born = 0; born < wanted && count[e] * 4 < particles.length; born++) {
      this.#draw(seed, e);
      const age = this.span * (1 - (born + 0.5) / wanted);
      if (age >= drawn[LIFE]) continue;
      if (shape[e] !== BOX) {
        const square =
          shape[e] === GAUSSIAN ? (-2 * Math.log(1 - drawn[ACROSS])) / 9 : hole + (1 - hole) * drawn[ACROSS];
        drawn[ACROSS] = (1 + Math.sqrt(square) * Math.cos(drawn[DOWN] * TURN)) / 2;
        drawn[DOWN] = (1 + Math.sqrt(square) * Math.sin(drawn[DOWN] * TURN)) / 2;
      }
      if (drawn[SPEED] !== 0) {
        drawn[VELOCITY_X] += drawn[SPEED] * Math.cos(drawn[ANGLE]);
        drawn[VELOCITY_Y] += drawn[SPEED] * Math.sin(drawn[ANGLE]);
      }
      const across = (drawn[ACROSS] - anchorX[e]) * width[e];
      const down = (drawn[DOWN] - anchorY[e]) * height[e];
      const startX = drawn[VELOCITY_X] * cosine - drawn[VELOCITY_Y] * sine;
      const startY = drawn[VELOCITY_X] * sine + drawn[VELOCITY_Y] * cosine;
      const nowX = startX + gravityX[e] * age;
      const nowY = startY + gravityY[e] * age;
      const share = speedLimit[e] > 0 ? Math.min(1, speedLimit[e] / Math.sqrt(nowX * nowX + nowY * nowY)) : 1;
      const turns = (drawn[ROTATION] + drawn[SPIN] * age) / TURN;
      const slot = 4 * count[e]++;
      floats[first + slot] = originX + across * cosine - down * sine + ((startX + nowX) / 2) * share * age;
      floats[first + slot + 1] = originY + across * sine + down * cosine + ((startY + nowY) / 2) * share * age;
      particles[slot + 2] = (((turns - Math.floor(turns)) * 0x1000000) << 8) | (drawn[SIZE] * 256);
      floats[first + slot + 3] = age / drawn[LIFE];
      floats[firstRate + slot] = nowX * share;
      floats[firstRate + slot + 1] = nowY * share;
      floats[firstRate + slot + 2] = drawn[SPIN] / TURN;
      floats[firstRate + slot + 3] = 1 / drawn[LIFE];
    }
  }

  /** The generator is a counter, scrambled. */
  #draw(seeds: Int32Array, e: Entity): void {
    for (let index = 0; index <= SIZE; index++) {
      let bits = (seeds[e] = (seeds[e] + 0x9e3779b9) | 0);
      bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
      bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
      this.#drawn[index] = this.#least[index] + this.#spread[index] * ((bits >>> 8) / 0x1000000);
    }
  }
}
