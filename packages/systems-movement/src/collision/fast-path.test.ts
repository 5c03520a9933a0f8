import { Position, randomInt, randomRange } from '@craton/ecs-core';
import { Acceleration, Body, contactsOf, Velocity } from '../index.ts';
import { newGame, scene } from '../test-support/scenes.ts';

const SIDE = 40;
const SEEDS = [1, 2, 3];

/** Bodies of every kind among scattered tiles, after a second. */
async function crowdAfterASecond(seed, addLast = () => undefined) {
  const letterAt = (column, row) => (column * 7 + row * 13) % 23;
  const rows = Array.from({ length: SIDE }, (_, row) =>
    Array.from({ length: SIDE }, (_, column) => '#/-'[letterAt(column, row)] ?? '.').join(''),
  );
  const { game, world } = await scene(rows, {}, { seed, capacity: 1024 });
  const pick = (...choices) => choices[Math.floor(world.random() * choices.length)];
  const point = (least, most) => ({ x: randomRange(world, least, most), y: randomRange(world, least, most) });
  const entities = Array.from({ length: 500 }, (_, index) => {
    const speed = pick(40, 40, 200, 1500);
    const body = Body({
      ...{ shape: pick('box', 'circle'), width: pick(4, 8, 13.3, 30), height: pick(5.5, 8, 20) },
      ...(index > 250 && { insetLeft: pick(0, 1.1), insetBottom: pick(0, -2), offsetX: pick(0, 0.3) }),
      ...{ bounce: pick(0, 0, 0.5), mass: pick(1, 1, 3, Infinity), maxSlope: pick(0.9, 0.9, 0, 1.6) },
      ...{ trigger: world.random() < 0.05, group: pick(1, 2, 3), mask: pick(0xffffffff, 0xffffffff, 0x80000001) },
    });
    const motion = pick(
      [],
      [Velocity(point(-speed, speed))],
      [Velocity(point(-speed, speed)), Acceleration({ y: 500 })],
    );
    return world.spawn(Position(point(0, SIDE * 16)), body, ...motion);
  });
  addLast(world);
  game.step(60);
  return entities.map((e) => [
    world.get(e, Position),
    world.get(e, Body),
    world.has(e, Velocity) && world.get(e, Velocity),
    contactsOf(world, e),
  ]);
}

// It meets nothing, but no body that is near a moving solid takes a short cut.
const forbidShortCuts = (world) =>
  world.spawn(Position, Velocity({ x: 1 }), Body({ type: 'solid', width: 1e5, height: 1e5, group: 0, mask: 0 }));

test.each(SEEDS)('bodies in the open end as they would if each were swept in full, with seed %d', async (seed) => {
  expect(await crowdAfterASecond(seed)).toEqual(await crowdAfterASecond(seed, forbidShortCuts));
});

/** Walkers of many sizes and speeds over random hills, ledges and low ceilings, every tenth tick. */
async function walkOverHills(seed, addLast = () => undefined) {
  const { world: dice } = await newGame({ seed });
  const pick = (...choices) => choices[randomInt(dice, 0, choices.length - 1)];
  const strip = (...parts) =>
    Array.from({ length: SIDE }, () => pick(...parts))
      .join('')
      .slice(0, SIDE);
  const storey = () => [
    strip('......', '....', '#', '-'),
    strip('...', '....', '/\\'),
    strip('.', '/#\\', '/\\', '\\/', '/', '\\', '#', '-'),
    strip('######', '##', '-', '.'),
  ];
  const { game, world } = await scene([...storey(), ...storey(), ...storey()], {}, { seed, capacity: 1024 });
  const walkers = Array.from({ length: 400 }, () => {
    const size = { width: pick(1, 6, 10, 13.3, 20), height: pick(4, 7.5, 14) };
    const body = Body({ ...size, offsetX: pick(0, 0, 0.3), maxSlope: pick(0.9, 0.9, 0.5, 1.6), group: 2, mask: 1 });
    const position = Position({ x: randomInt(dice, 0, SIDE * 16), y: pick(24, 88, 152) });
    return world.spawn(position, body, Velocity, Acceleration({ y: pick(30, 600, 3000) }));
  });
  addLast(world);
  const states = [];
  for (let leg = 0; leg < 12; leg++) {
    for (const e of walkers) world.set(e, Velocity, { x: pick(-1, 1) * pick(0, 1, 30, 60, 47.3, 200) });
    game.step(10);
    states.push(walkers.map((e) => [Position, Velocity, Body].map((component) => world.get(e, component))));
  }
  return JSON.stringify(states, undefined, 1);
}

test.each(SEEDS)('walkers on hills end as they would if each were swept in full, with seed %d', async (seed) => {
  expect(await walkOverHills(seed)).toBe(await walkOverHills(seed, forbidShortCuts));
});

test.each(SEEDS)('the broad phase finds each pair that trying them all does, with seed %d', async (seed) => {
  const game = await newGame({ seed, capacity: 1024 });
  const { world } = game;
  const boxes = Array.from({ length: 700 }, (_, index) => {
    // A heap fills single cells, the far ones share buckets, and whole numbers make edges that only just touch.
    const reach = [4, 150, 150, 3000][index % 4];
    const most = index % 100 === 1 ? 4000 : index % 10 === 1 ? 120 : 10;
    const [x, y] = [0, 1].map(() => randomInt(world, -reach, reach));
    const [width, height] = [0, 1].map(() => randomInt(world, 0, most));
    return { x, y, width, height, e: world.spawn(Position({ x, y }), Body({ trigger: true, width, height })) };
  });
  game.step();
  const overlap = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  const expected = boxes.map((a) => boxes.filter((b) => a !== b && overlap(a, b)).map(({ e }) => e));
  expect(boxes.map(({ e }) => contactsOf(world, e))).toEqual(expected);
});
