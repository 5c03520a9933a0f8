import {
  cos,
  defineComponent,
  defineKernelSystem,
  definePrefab,
  defineQuery,
  defineResource,
  defineSystem,
  f32,
  type Plugin,
  Position,
  sin,
  u32,
  type World,
} from 'craton';
import { createImage, Sprite } from 'craton/render';
import kernels from './orbit.as';

export const MOST_STARS = 1_000_000;
/** In world pixels, about the origin. */
export const RADIUS = 400;
/** The most stars that come, and that go, in a tick, so that no tick holds up the page. */
const [MOST_ADDED, MOST_REMOVED] = [10_000, 70_000];
/** Each ellipse is turned further than those inside it, by this many radians at the rim. Their crowding makes the arms. */
const TWIST = 6.5;
const FLATNESS = 0.68;
/** From the core to the rim. */
const TINTS = [0xffd9a0, 0xffb070, 0xff8f8f, 0xc78bff, 0x7f9bff, 0x5cb8ff, 0x7fe0ff];

/** `turns` is how far round a star is, and `rate` is in turns a second. */
export const Orbit = defineComponent('Orbit', {
  turns: f32(),
  rate: f32(),
  longX: f32(),
  longY: f32(),
  shortX: f32(),
  shortY: f32(),
});
export const Galaxy = defineResource('Galaxy', { wanted: u32() });
const Star = definePrefab('Star', Position, Orbit, Sprite({ image: 'star', blend: 'add' }));
const stars = defineQuery(Orbit, Position);

/** Later stars are smaller and fainter, so that a thousand can be seen and a million do not burn out. */
function addStars(world: World, from: number, to: number): void {
  const pool = world.pool(Star);
  const { turns, rate, longX, longY, shortX, shortY } = world.columns(Orbit);
  const { scaleX, scaleY, tint, opacity } = world.columns(Sprite);
  for (let rank = from; rank < to; rank++) {
    const star = pool.take();
    const out = world.random() * (0.5 + 0.5 * Math.sqrt(world.random()));
    const tilt = TWIST * out + 0.5 * (world.random() - world.random());
    longX[star] = RADIUS * out * cos(tilt);
    longY[star] = RADIUS * out * sin(tilt);
    shortX[star] = -FLATNESS * longY[star];
    shortY[star] = FLATNESS * longX[star];
    turns[star] = world.random();
    rate[star] = 0.02 / (0.15 + out);
    scaleX[star] = scaleY[star] = 1 + 50 / Math.sqrt(rank + 500);
    opacity[star] = Math.min(1, 14_000 / (rank + 1) + 0.02);
    tint[star] = TINTS[Math.floor((0.8 * out + 0.2 * world.random()) * TINTS.length)];
  }
}

const populate = defineSystem({
  name: 'populate',
  run(world) {
    const count = world.count(stars);
    const next = Math.max(count - MOST_REMOVED, Math.min(count + MOST_ADDED, world.columns(Galaxy).wanted[0]));
    if (next > count) addStars(world, count, next);
    if (next >= count) return;
    const [pool, all] = [world.pool(Star), world.query(stars)];
    for (let rank = next; rank < count; rank++) pool.release(all[rank]);
  },
});

const orbit = defineKernelSystem({
  name: 'orbit',
  query: stars,
  after: 'populate',
  kernel: kernels.orbit,
  args: (world) => ({ ...world.columns(Position), ...world.columns(Orbit) }),
});

/** As many stars as `Galaxy.wanted` asks for. */
export function galaxy(): Plugin {
  return {
    name: 'galaxy',
    requires: ['graphics'],
    resources: [Galaxy],
    prefabs: [Star],
    systems: [populate, orbit],
    setup: ({ world }) =>
      void createImage(world, 'star', {
        data: Uint8Array.of(255, 255, 255, 255),
        width: 1,
        height: 1,
        format: 'RGBA32',
      }),
  };
}
