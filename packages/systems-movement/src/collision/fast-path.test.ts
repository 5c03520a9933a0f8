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

test.each(SEEDS)('bodies in the open end as they would if each were swept in full, with seed %d', async (seed) => {
  // It meets nothing, but no body that is near a moving solid takes a short cut.
  const ghost = Body({ type: 'solid', width: 1e5, height: 1e5, group: 0, mask: 0 });
  const swept = await crowdAfterASecond(seed, (world) => world.spawn(Position, Velocity({ x: 1 }), ghost));
  expect(await crowdAfterASecond(seed)).toEqual(swept);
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
