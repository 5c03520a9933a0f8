import { Position, randomInt, randomRange } from '@craton/ecs-core';
import { Acceleration, Body, contactsOf, Velocity } from '../index.ts';
import { newGame, scene } from '../test-support/scenes.ts';
import { BoxGrid } from './box-grid.ts';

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

// Saved replays depend on these: the order of pairs, and every rounding in parting them.
test.each([
  [1, 168398094.0577376],
  [2, 172544004.49248087],
  [3, 167785849.5532825],
])('a crowd ends in exactly the same places as ever, with seed %d', async (seed, sum) => {
  const crowd = await crowdAfterASecond(seed);
  expect(crowd.reduce((total, [{ x, y }], index) => total + (x + 3 * y) * (index + 1), 0)).toBe(sum);
});

test.each(SEEDS)('the grid finds each pair that trying them all does, once, with seed %d', async (seed) => {
  const { world } = await newGame({ seed });
  const boxes = Array.from({ length: 700 }, (_, index) => {
    // A heap fills single cells, the far ones wrap round the grid, and whole numbers make edges that only just touch.
    const reach = [4, 150, 150, 3000][index % 4];
    const most = index % 100 === 1 ? 4000 : index % 10 === 1 ? 120 : 10;
    const [left, top] = [0, 1].map(() => randomInt(world, -reach, reach));
    return [left, top, left + randomInt(world, 0, most), top + randomInt(world, 0, most)];
  });
  const grid = new BoxGrid(world);
  grid.reset(boxes.length);
  grid.boxes.set(boxes.flat());
  grid.build();
  const found = [];
  grid.forEachPair({
    visitPairs(pairs, count) {
      for (let at = 0; at < 2 * count; at += 2) found.push(pairs[at] * boxes.length + pairs[at + 1]);
    },
  });
  const touch = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  const expected = boxes.flatMap((a, first) =>
    boxes.flatMap((b, second) => (first < second && touch(a, b) ? first * boxes.length + second : [])),
  );
  expect(found.sort((a, b) => a - b)).toEqual(expected);
});
