import { createGame, defineKernelSystem, defineQuery, type GameOptions, Position } from 'craton';
import { compare, type Contender, timed } from '../compare.ts';
import { flocker, MOST, orbit, Place, Speed, worldOf } from '../kernels/bitecs.ts';
import kernels from '../kernels/orbit.as';
import { seeded } from '../seeded.ts';

type Example = typeof import('../../../examples/flocking.ts');
const example: Example = await import(new URL('../examples/flocking.js', import.meta.url).href);
const { Bird, Flock, SIGHT } = example;

/** The x, y, vx and vy of each entity, from 1. */
type State = readonly Float32Array[];

/** Each run starts from the same state, since two flocks that differ by a rounding soon go their own ways. */
function contender(name: string, columns: State, start: State, tick: () => void, target?: number): Contender {
  const run = timed(tick);
  return {
    name,
    target,
    run() {
      columns.forEach((column, index) => column.set(start[index]));
      return run();
    },
    result: () => columns.flatMap((column) => [...column.subarray(1, start[0].length)].filter((_, e) => e % 997 === 0)),
  };
}

async function race(title: string, start: State, options: GameOptions, peer: () => void): Promise<void> {
  const count = start[0].length - 1;
  const craton = async (name: string, threads: number): Promise<Contender> => {
    const game = await createGame({ ...options, capacity: count, threads });
    const { world } = game;
    for (let made = 0; made < count; made++) world.spawn(Position, Bird);
    const columns = Object.values({ ...world.columns(Position), ...world.columns(Bird) });
    return contender(name, columns, start, () => game.step());
  };
  const contenders = [
    await craton('Craton, one thread', 1),
    await craton('Craton, two threads', 2),
    contender('bitECS', [Place.x, Place.y, Speed.x, Speed.y], start, peer, 4),
  ];
  await compare({ title, contenders, warmUp: 40, rounds: 15, runs: 8, tolerance: 0.01 });
}

function scatter(count: number, side: number): State {
  const random = seeded(1);
  const column = (least: number, most: number): Float32Array =>
    Float32Array.from({ length: count + 1 }, () => least + (most - least) * random());
  return [column(0, side), column(0, side), column(-50, 50), column(-50, 50)];
}

export async function ownKernel(): Promise<void> {
  const mass = 1e6;
  const system = defineKernelSystem({
    name: 'orbit',
    query: defineQuery(Position, Bird),
    kernel: kernels.orbit,
    args: (world) => ({ ...world.columns(Position), ...world.columns(Bird), mass }),
  });
  const peer = worldOf(MOST);
  await race("A game's own kernel: 100,000 bodies in orbit", scatter(MOST, 1000), { systems: [system] }, () =>
    orbit(peer, mass),
  );
}

export async function flocking(): Promise<void> {
  // As crowded as the example's sky.
  const [count, side] = [20_000, 876];
  const { world } = await createGame();
  const peer = flocker(worldOf(count), { side, sight: SIGHT, ...world.resource(Flock) });
  await race(
    'The flocking example: 20,000 birds',
    scatter(count, side),
    { plugins: [example.flocking(side, side)] },
    peer,
  );
}
