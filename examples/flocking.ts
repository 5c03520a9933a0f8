// A game's own systems as kernels: flocking.as is compiled to WebAssembly, and runs with SIMD and across threads.
import {
  atan2,
  createGame,
  defineCache,
  defineComponent,
  defineKernel,
  defineKernelSystem,
  defineQuery,
  defineResource,
  defineSystem,
  f32,
  type Game,
  type KernelArguments,
  type Plugin,
  Position,
  randomRange,
  type World,
} from 'craton';
import { graphics, renderer, Sprite } from 'craton/render';
import kernels from './flocking.as';

/** In pixels. */
export const SIGHT = 16;
export const Bird = defineComponent('Bird', { vx: f32(), vy: f32() });
/** Kernels read these at each run, so they can be changed while the game runs. */
export const Flock = defineResource('Flock', {
  cohesion: f32(6),
  alignment: f32(4),
  separation: f32(900),
  speed: f32(50),
});
const birds = defineQuery(Bird, Position);

/** The sky is `width` by `height`, from the origin. */
export function flocking(width: number, height: number): Plugin {
  const columns = Math.floor(width / SIGHT) + 4;
  const rows = Math.floor(height / SIGHT) + 3;
  const cells = columns * rows;
  // Scratch space, which each tick fills afresh. It is in the world's memory, but is no part of its state.
  const scratch = defineCache(({ memory, capacity }) => {
    const [seenX, seenY, seenVx, seenVy] = [0, 1, 2, 3].map(() => memory.allocate(Float32Array, capacity + 4));
    return { starts: memory.allocate(Uint32Array, cells), seenX, seenY, seenVx, seenVy };
  });
  const grid = (world: World): KernelArguments => ({ starts: world.cache(scratch).starts, cells });
  const places = (world: World): KernelArguments => ({
    ...world.columns(Position),
    starts: world.cache(scratch).starts,
    sight: SIGHT,
    columns,
    rows,
  });
  const everything = (world: World): KernelArguments => ({
    ...places(world),
    ...world.columns(Bird),
    ...world.cache(scratch),
  });

  // Birds share these arrays, so the loops that fill them are serial.
  const sorting = [
    defineKernel({ kernel: kernels.clearCells, args: grid }),
    defineKernel({ kernel: kernels.countBird, query: birds, serial: true, args: places }),
    defineKernel({ kernel: kernels.sumCells, args: grid }),
    defineKernel({ kernel: kernels.fileBird, query: birds, serial: true, args: everything }),
  ];
  const sortBirds = defineSystem({
    name: 'sortBirds',
    query: birds,
    run(world) {
      for (const kernel of sorting) world.runKernel(kernel);
    },
  });
  const steerBirds = defineKernelSystem({
    name: 'steerBirds',
    query: birds,
    kernel: kernels.steer,
    args(world) {
      const { cohesion, alignment, separation } = world.columns(Flock);
      return { ...everything(world), cohesion, alignment, separation };
    },
  });
  const flyBirds = defineKernelSystem({
    name: 'flyBirds',
    query: birds,
    kernel: kernels.fly,
    args: (world) => ({
      ...world.columns(Position),
      ...world.columns(Bird),
      speed: world.columns(Flock).speed,
      width,
      height,
    }),
  });
  return { name: 'flocking', components: [Bird], resources: [Flock], systems: [sortBirds, steerBirds, flyBirds] };
}

/** An ordinary system beside the kernels. Each bird turns every fourth tick, which the eye does not notice. */
const faceForward = defineSystem({
  name: 'faceForward',
  query: birds,
  run(world) {
    const { vx, vy } = world.columns(Bird);
    const { rotation } = world.columns(Sprite);
    const all = world.query(birds);
    for (let index = world.tick % 4; index < all.length; index += 4)
      rotation[all[index]] = atan2(vy[all[index]], vx[all[index]]);
  },
});

export default async function flock(canvas?: HTMLCanvasElement, assetRoot?: string, threads = 2): Promise<Game> {
  const [width, height] = [480, 320];
  const output = canvas ? [renderer({ canvas, background: 0x1b2a41 })] : [];
  const game = await createGame({
    assetRoot,
    threads,
    plugins: [flocking(width, height), graphics(), ...output],
    systems: [faceForward],
  });
  const { world } = game;
  for (let count = 0; count < 4000; count++) {
    world.spawn(
      Position({ x: randomRange(world, 0, width), y: randomRange(world, 0, height) }),
      Bird({ vx: randomRange(world, -1, 1), vy: randomRange(world, -1, 1) }),
      Sprite({ image: 'bird.png', tint: [0xffd166, 0x8ecae6, 0xf4f1de][count % 3] }),
    );
  }
  return game;
}
