// Find the slow system, in the overlay or with `craton bench examples/profiling.ts`.
// Controls: the backquote key, left of `1`, shows and hides the overlay.
import {
  assert,
  createGame,
  defineComponent,
  defineFunction,
  defineQuery,
  defineSystem,
  type Game,
  Name,
  Position,
  randomRange,
  startTimer,
  timers,
  u16,
  type World,
} from 'craton';
import { overlay } from 'craton/devtools';
import { movement, Velocity } from 'craton/movement';
import { addSheet, graphics, renderer, Sprite } from 'craton/render';

const [WIDTH, HEIGHT] = [480, 320];
const MOST_WALKERS = 600;
const NEAR = 12;

export const Walker = defineComponent('Walker', { neighbours: u16() });
const walkers = defineQuery(Walker, Position, Velocity);

// A game-time timer's callback returns its next interval, or 0 to end.
const sendWave = defineFunction('sendWave', (world: World) => {
  for (let count = 0; count < 100; count++) {
    world.spawn(
      Walker,
      Name({ value: `walker ${world.count(Walker) + 1}` }),
      Position({ x: randomRange(world, 0, WIDTH), y: randomRange(world, 0, HEIGHT) }),
      Velocity({ x: randomRange(world, -30, 30), y: randomRange(world, -30, 30) }),
      Sprite({ image: 'folk.png' }),
    );
  }
  assert(() => world.count(Walker) <= MOST_WALKERS, 'a wave came after the last');
  return world.count(Walker) < MOST_WALKERS ? 0.25 : 0;
});

const turnBack = defineSystem({
  name: 'turnBack',
  query: walkers,
  run(world) {
    const [at, velocity] = [world.columns(Position), world.columns(Velocity)];
    for (const e of world.query(walkers)) {
      if (velocity.x[e] > 0 ? at.x[e] > WIDTH : at.x[e] < 0) velocity.x[e] *= -1;
      if (velocity.y[e] > 0 ? at.y[e] > HEIGHT : at.y[e] < 0) velocity.y[e] *= -1;
    }
  },
});

// It compares every pair, so the profiler puts it first.
const countNeighbours = defineSystem({
  name: 'countNeighbours',
  query: walkers,
  run(world) {
    const { x, y } = world.columns(Position);
    const { neighbours } = world.columns(Walker);
    const all = world.query(walkers);
    for (const e of all) {
      neighbours[e] = 0;
      for (const other of all) {
        const dx = x[e] - x[other];
        const dy = y[e] - y[other];
        if (other !== e && dx * dx + dy * dy < NEAR * NEAR) neighbours[e]++;
      }
    }
  },
});

export default async function profiling(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const output = canvas ? [renderer({ canvas, background: 0x3f7d4e })] : [];
  const game = await createGame({
    assetRoot,
    plugins: [timers(), movement(), graphics(), ...output, overlay()],
    components: [Walker],
    functions: [sendWave],
    systems: [turnBack, countNeighbours],
  });
  addSheet(game.world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  startTimer(game.world, 0, sendWave);
  return game;
}
