import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import { createSnapshotDeserializer, createSnapshotSerializer, f32 } from 'bitecs/serialization';
import { createGame, type Game, Position } from 'craton';
import { createRewind, input } from 'craton/input';
import { Acceleration, movement, Velocity } from 'craton/movement';
import { createMap, createTileLayer, fillCells, addTileset, loadImage, tilemap } from 'craton/tilemap';
import { encode } from 'fast-png';
import { compare, type Contender, timed, verdict } from '../compare.ts';

const COUNT = 10_000;
const CHANGED = COUNT / 200;
/** Three components of two floats. */
const BYTES_EACH = 24;
const REWOUND = 8;

async function populated(count: number): Promise<Game> {
  const actions = { fire: ['Space'] } as const;
  const game = await createGame({ capacity: 2 * count, plugins: [input({ actions }), tilemap(), movement()] });
  for (let index = 0; index < count; index++)
    game.world.spawn(Position({ x: index }), Velocity({ x: 1 }), Acceleration({ y: 2 }));
  return game;
}

/** Times the snapshot and the restore, and not the change between them. */
function around<T>(take: () => T, change: () => void, restore: (taken: T) => void): Contender['run'] {
  return () => {
    const start = performance.now();
    const taken = take();
    const middle = performance.now();
    change();
    return { time: middle - start + timed(() => restore(taken))().time };
  };
}

const sum = (entities: ArrayLike<number>, x: ArrayLike<number>): number[] => [
  entities.length,
  Array.from(entities).reduce((total, e) => total + x[e], 0),
];

async function cratonSnapshots(name: string, gridSide: number): Promise<Contender> {
  const { world, assets } = await populated(COUNT);
  if (gridSide > 0) {
    assets.provide('tile.png', encode({ width: 1, height: 1, data: new Uint8Array(4) }));
    const map = createMap(world, { tileWidth: 1, tileHeight: 1, columns: gridSide, rows: gridSide });
    addTileset(world, map, { image: await loadImage('tile.png', { assets }), tileWidth: 1, tileHeight: 1 });
    fillCells(world, createTileLayer(world, map), 1);
  }
  const change = (): void => {
    for (let index = 1; index <= CHANGED; index++) {
      world.despawn(index * 97);
      world.spawn(Position, Velocity, Acceleration);
    }
  };
  return {
    name,
    run: around(
      () => world.snapshot(),
      change,
      (snapshot) => world.restore(snapshot),
    ),
    result: () => sum(world.query(Velocity), world.columns(Position).x),
  };
}

/** Its deserializer only adds, so it is given a new world, which is not timed. */
function bitecsSnapshots(): Contender {
  const components = [0, 1, 2].map(() => ({
    x: f32(new Array<number>(2 * COUNT).fill(0)),
    y: f32(new Array<number>(2 * COUNT).fill(0)),
  }));
  const spawn = (into: object, x: number): void => {
    const e = addEntity(into);
    for (const component of components) addComponent(into, e, component);
    components[0].x[e] = x;
  };
  let world = createWorld();
  for (let index = 0; index < COUNT; index++) spawn(world, index);
  const buffer = new ArrayBuffer(8 << 20);
  const change = (): void => {
    for (let index = 1; index <= CHANGED; index++) {
      removeEntity(world, index * 97);
      spawn(world, 0);
    }
    world = createWorld();
  };
  return {
    name: 'bitECS serializer',
    target: 10,
    run: around(
      () => createSnapshotSerializer(world, components, buffer)(),
      change,
      (bytes) => createSnapshotDeserializer(world, components)(bytes),
    ),
    result: () => sum(query(world, components), components[0].x),
  };
}

export async function snapshots(): Promise<void> {
  const bytes = new Uint8Array(COUNT * BYTES_EACH).fill(1);
  await compare({
    title: 'Snapshot plus restore of 10,000 entities, with 1% spawned or despawned between',
    contenders: [
      await cratonSnapshots('Craton', 0),
      bitecsSnapshots(),
      await cratonSnapshots('Craton, with 1024² tiles', 1024),
      { name: 'A copy out and back', isYardstick: true, run: timed(() => bytes.set(bytes.slice())) },
    ],
    ...{ warmUp: 50, rounds: 10, runs: 10, tolerance: 0 },
  });
}

export async function rewinding(): Promise<void> {
  const [forward, backward] = [await populated(COUNT), await populated(COUNT)];
  createRewind(forward, { ticks: 60 });
  const rewind = createRewind(backward, { ticks: 60 });
  const again = timed(() => rewind.rerun(rewind.newest - REWOUND));
  const resultOf =
    ({ world }: Game) =>
    (): number[] =>
      sum(world.query(Velocity), world.columns(Position).y);
  const [plain, rewound] = await compare({
    title: 'Eight ticks of 10,000 movers, with the ring of snapshots on',
    contenders: [
      { name: 'Running them', run: timed(() => forward.step(REWOUND)), result: resultOf(forward) },
      { name: 'Rewinding and running again', run: () => (backward.step(REWOUND), again()), result: resultOf(backward) },
    ],
    ...{ warmUp: 200, rounds: 20, runs: 10, tolerance: 0 },
  });
  console.log(`  ${verdict('at most 1.3×', rewound / plain <= 1.3)}`);
}

export async function hashing(): Promise<void> {
  const count = 100_000;
  const { world } = await populated(count);
  // Each entity also has a generation.
  const [from, to] = [0, 1].map(() => new Uint8Array(count * (BYTES_EACH + 4)).fill(1));
  await compare({
    title: 'The hash of 100,000 entities',
    contenders: [
      { name: 'Craton', run: timed(() => void world.hash()) },
      { name: 'A copy of as many bytes', isYardstick: true, run: timed(() => to.set(from)), target: 0.25 },
    ],
    ...{ warmUp: 100, rounds: 20, runs: 10, tolerance: 0 },
  });
}
