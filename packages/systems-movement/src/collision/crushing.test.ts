import { Position } from '@craton/ecs-core';
import { createTileLayer, fillCells, setCell, setLayer } from '@craton/tilemap';
import { Body, BodyCrushed, Crushed, Velocity } from '../index.ts';
import {
  deepestPair,
  distance,
  figureOf,
  isInSolid,
  outlineOfBody,
  outlinesOfLayer,
} from '../test-support/brute-force.ts';
import {
  dynamic,
  ensure,
  ensureAtMost,
  forAll,
  gravities,
  listOf,
  orders,
  pick,
  pointsOf,
  range,
  rates,
  record,
  shapes,
  signs,
  sizes,
  solidBox,
  solidObject,
  spawnAll,
  speeds,
  square,
  whole,
} from '../test-support/random-worlds.ts';
import { scene } from '../test-support/scenes.ts';

const BODY = { shape: shapes, size: sizes, logicRate: rates };
const emptyScene = (logicRate) => scene(['.'], { columns: 16, rows: 16 }, { logicRate });
const crushedIn = (world) => world.read(BodyCrushed).map(({ entity }) => entity);

/** A slab, 16 thick and across the whole map, from 16 × `line` on. `move` puts it so far from there. */
function slab({ world, map }, kind, line, isLevel = true, thinSide = 0) {
  const turned = (x, y) => (isLevel ? { x, y } : { x: y, y: x });
  if (kind.endsWith('tiles')) {
    const entity = createTileLayer(world, map);
    const [{ x: column, y: row }, { x: columns, y: rows }] = [turned(0, line), turned(16, 1)];
    fillCells(world, entity, kind === 'tiles' ? 1 : 3, { column, row, columns, rows });
    return { entity, move: (by) => setLayer(world, entity, isLevel ? { offsetY: by } : { offsetX: by }) };
  }
  const [corner, size, face] = [turned(0, 16 * line), turned(256, 16), 16 * (line + thinSide)];
  const entity = kind.endsWith('line')
    ? solidObject(world, 'polyline', [turned(0, face), turned(256, face)], kind !== 'line')
    : solidBox(world, corner.x, corner.y, size.x, size.y, { oneWay: kind !== 'body' });
  const { x, y } = world.get(entity, Position);
  return { entity, move: (by) => world.set(entity, Position, isLevel ? { y: y + by } : { x: x + by }) };
}

const SLABS = pick('body', 'tiles', 'line');
const FLOORS = pick('body', 'tiles', 'line', 'one-way body', 'one-way tiles', 'one-way line');

test.each([
  ['a body that thick solids squeeze', 1, pick('body', 'tiles'), pick(0.75, 0.6)],
  ['a body that thick solids close on', 1, pick('body', 'tiles'), pick(0.5, 0.25, 0)],
  ['a body that thin solids close on', 1, pick('line'), pick(0.5, 0.25, 0.05)],
  ['a stack that solids squeeze', 3, pick('body', 'tiles'), pick(0.9, 0.75)],
])('%s stays between them, is crushed once, and is free afterwards', (_, count, jaws, left) => {
  const fields = {
    ...BODY,
    near: jaws,
    far: jaws,
    share: pick(0, 1, 0.5),
    isLevel: pick(true, false),
    step: pick(2, 1, 4, 8, 16, 40, 200, 3.7),
    gravity: pick(0, 900, 3600),
    left,
    order: orders,
  };
  return forAll(
    20,
    fields,
    async ({ shape, size, logicRate, near, far, share, isLevel, step, gravity, left, order }) => {
      const made = await emptyScene(logicRate);
      const { game, world } = made;
      const [first, second] = [slab(made, near, 2, isLevel, 1), slab(made, far, 8, isLevel)];
      const axis = isLevel ? 'y' : 'x';
      const bodies = spawnAll(range(count), order, (index) =>
        dynamic(
          world,
          { x: 120, y: 120, [axis]: 128 - size * (index + 0.5) },
          square(shape, size),
          isLevel ? gravity : 0,
        ),
      );
      const travel = 80 - count * size * left;
      const events = [];
      const moveTo = (closed) => {
        first.move(closed * (1 - share));
        second.move(-closed * share);
        game.step();
        events.push(...crushedIn(world));
        for (const e of bodies) {
          const at = world.get(e, Position)[axis];
          // The jaw that moves may go over a body, but the body goes through neither.
          const [least, most] = [48 + (share === 1 ? size / 2 : 0), 128 - (share === 0 ? size / 2 : 0)];
          ensure(at > least - 0.1 && at < most + 0.1, 'it is between the jaws', { closed, at });
        }
      };
      game.step(2);
      for (let closed = 0; closed < travel;) moveTo((closed = Math.min(travel, closed + step)));
      const held = bodies.map((e) => world.get(e, Position));
      for (let tick = 0; tick < 5; tick++) moveTo(travel);
      // A stack may topple sideways instead.
      const hasToppled = count > 1 && deepestPair(world, bodies) <= 1;
      ensure(hasToppled || bodies.some((e) => world.has(e, Crushed)), 'one is crushed', { held, events });
      if (count === 1) ensureAtMost(distance(world.get(bodies[0], Position), held[0]), 0.05, 'its drift');
      ensure((hasToppled || events.length > 0) && new Set(events).size === events.length, 'each is crushed once', {
        events,
      });
      for (let closed = travel; closed > 0;) moveTo((closed = Math.max(0, closed - step)));
      for (let tick = 0; tick < 20; tick++) moveTo(0);
      ensure(world.count(Crushed) === 0, 'all are free');
      ensure(new Set(events).size === events.length, 'opening crushes nothing again', { events });
      ensureAtMost(deepestPair(world, bodies), 0.5, 'the overlap');
    },
  );
});

test('a rider that a lift has crushed past its middle is free when the lift goes down', async () => {
  const { game, world } = await emptyScene(60);
  solidBox(world, -100, -48, 200, 16);
  const [lift, e] = [solidBox(world, -100, 0, 200, 16), dynamic(world, { x: 0, y: -8 }, {}, 900)];
  game.step(2);
  world.set(lift, Velocity, { y: -120 });
  game.step(15);
  expect(world.has(e, Crushed)).toBe(true);
  world.set(lift, Velocity, { y: 120 });
  game.step(30);
  expect(world.has(e, Crushed)).toBe(false);
});

test('among several moving solids, a body stays in its room, and is in no solid unless it is crushed', () => {
  const mover = record({
    x: whole(0, 12),
    y: whole(0, 12),
    width: pick(32, 16, 64, 2),
    height: pick(32, 16, 64, 2),
    way: listOf(pick(0, 1, -1, 0.5, -0.37), 2),
    step: pick(2, 4, 1, 8, 32),
  });
  const fields = {
    ...BODY,
    movers: listOf(mover, 1, 4),
    count: pick(1, 2, 5),
    gravity: pick(0, 900),
    isThin: pick(false, true),
  };
  return forAll(50, fields, async ({ shape, size, logicRate, movers, count, gravity, isThin }) => {
    const rows = ['########', ...Array(6).fill('#......#'), '########'];
    const { game, world, layer } = await scene(isThin ? ['.'] : rows, {}, { logicRate });
    const walls = isThin
      ? [outlineOfBody(world, solidObject(world, 'polyline', pointsOf(16, 16, 112, 16, 112, 112, 16, 112, 16, 16)))]
      : outlinesOfLayer(world, layer);
    const bodies = range(count).map((index) =>
      dynamic(world, { x: 32 + 32 * (index % 3), y: index < 3 ? 96 : 64 }, square(shape, size), gravity),
    );
    const solids = movers.map(({ x, y, width, height }) => solidBox(world, 8 * x, 8 * y, width, height));
    if (
      bodies.some((e) =>
        isInSolid(
          figureOf(world, e),
          solids.map((solid) => outlineOfBody(world, solid)),
          0,
        ),
      )
    )
      return;
    for (const tick of range(60)) {
      for (const [index, { way, step }] of movers.entries()) {
        const speed = step * logicRate * (Math.floor((tick * step) / 64) % 2 ? -1 : 1);
        world.set(solids[index], Velocity, { x: way[0] * speed, y: way[1] * speed });
      }
      game.step();
      const outlines = solids.map((solid) => outlineOfBody(world, solid));
      for (const e of bodies) {
        const figure = figureOf(world, e);
        ensure(Math.max(Math.abs(figure.x - 64), Math.abs(figure.y - 64)) < 48, 'it is in the room', { tick, figure });
        ensure(!isInSolid(figure, walls, 0.1), 'it is in no wall', { tick, figure });
        ensure(world.has(e, Crushed) || !isInSolid(figure, outlines, 0.1), 'it is free or crushed', { tick, figure });
      }
    }
  });
});

test('a rising floor takes up a body that stands on it or falls on it, at any speed', () =>
  forAll(
    60,
    { ...BODY, floor: FLOORS, speed: speeds, gravity: gravities, gap: pick(0, 8, 40, 0.3), fall: pick(0, 600, 6000) },
    async ({ shape, size, logicRate, floor, speed, gravity, gap, fall }) => {
      const made = await emptyScene(logicRate);
      const { game, world } = made;
      const lift = slab(made, floor, 8);
      const e = dynamic(world, { x: 120, y: 128 - size / 2 - gap }, square(shape, size), gravity);
      game.step();
      world.set(e, Velocity, { y: fall });
      for (let tick = 1; tick <= 30; tick++) {
        lift.move((-speed * tick) / logicRate);
        game.step();
        ensureAtMost(world.get(e, Position).y + size / 2 - 128 + (speed * tick) / logicRate, 0.1, 'the sinking', {
          tick,
        });
        ensure(!world.has(e, Crushed), 'it is not crushed', { tick });
      }
    },
  ));

test.each(['size', 'size and position', 'offset'])('a change of %s never drops a body through its floor', (change) =>
  forAll(
    40,
    { ...BODY, floor: FLOORS, gravity: gravities, by: pick(8, 2, 16, 32, 64, 0.1, 5.3), run: pick(0, 60) },
    async ({ shape, size, logicRate, floor, gravity, by, run }) => {
      const made = await emptyScene(logicRate);
      const { game, world } = made;
      slab(made, floor, 8);
      const e = dynamic(world, { x: 120, y: 128 - size / 2 }, square(shape, size), gravity);
      world.set(e, Velocity, { x: run });
      game.step(3);
      world.set(e, Body, change === 'offset' ? { offsetY: by } : square(shape, size + by));
      if (change === 'size and position') world.set(e, Position, { y: 128 - (size + by) / 2 });
      for (const tick of range(10)) {
        game.step();
        const { y, halfY, radius } = figureOf(world, e);
        ensureAtMost(Math.abs(y + halfY + radius - 128), 0.1, 'the gap to the floor', { tick, y });
        ensure(!world.has(e, Crushed), 'it is not crushed', { tick });
      }
    },
  ),
);

test('a body that outgrows its corridor stays in it, is crushed once, and is free when it shrinks', () =>
  forAll(
    60,
    {
      ...BODY,
      size: pick(16, 8, 12, 10.3),
      floor: FLOORS,
      ceiling: SLABS,
      gravity: gravities,
      grown: pick(24, 17, 32, 48, 20.7),
    },
    async ({ shape, size, logicRate, floor, ceiling, gravity, grown }) => {
      const made = await emptyScene(logicRate);
      const { game, world } = made;
      slab(made, floor, 8);
      slab(made, ceiling, 6, true, 1);
      const e = dynamic(world, { x: 120, y: 128 - size / 2 }, square(shape, size), gravity);
      game.step(3);
      world.set(e, Body, square(shape, grown));
      const events = range(10).flatMap(() => (game.step(), crushedIn(world)));
      const { y } = world.get(e, Position);
      ensure(y >= 112 && y <= 128, 'it is in the corridor', { y });
      ensure(world.has(e, Crushed) && events.length === 1, 'it is crushed once', { events });
      world.set(e, Body, square(shape, size));
      game.step(logicRate);
      ensure(!world.has(e, Crushed), 'it is free');
      ensureAtMost(Math.abs(world.get(e, Position).y + size / 2 - 128), 0.1, 'the gap to the floor');
    },
  ));

test('a body that grows or is shifted beside a wall stays on its side of it', () =>
  forAll(
    40,
    { ...BODY, wall: SLABS, sign: signs, isOffset: pick(false, true), by: pick(4, 8, 16, 32, 5.3) },
    async ({ shape, size, logicRate, wall, sign, isOffset, by }) => {
      const made = await emptyScene(logicRate);
      const { game, world } = made;
      slab(made, wall, sign > 0 ? 8 : 7, false, sign > 0 ? 0 : 1);
      const e = dynamic(world, { x: 128 - (sign * size) / 2, y: 120 }, square(shape, size));
      game.step(2);
      world.set(e, Body, isOffset ? { offsetX: sign * by } : square(shape, size + by));
      game.step(2);
      const { x, halfX, radius } = figureOf(world, e);
      ensureAtMost(sign * (x - 128) + halfX + radius, 0.1, 'its reach past the face');
    },
  ));

test('tiles that are set on a body never put it out of its room', () => {
  const fields = {
    ...BODY,
    x: whole(7, 13),
    y: whole(7, 13),
    gravity: pick(0, 900),
    cells: listOf(listOf(whole(0, 8), 1, 4), 1, 6),
  };
  return forAll(60, fields, async ({ shape, size, logicRate, x, y, gravity, cells }) => {
    const { game, world, layer } = await scene(['#####', '#...#', '#...#', '#...#', '#####'], {}, { logicRate });
    const walls = outlinesOfLayer(world, layer);
    const e = dynamic(world, { x: 4 * x, y: 4 * y }, square(shape, size), gravity);
    game.step(2);
    for (const batch of cells) {
      const before = figureOf(world, e);
      for (const cell of batch) setCell(world, layer, { column: 1 + (cell % 3), row: 1 + Math.floor(cell / 3) }, 1);
      game.step(2);
      const figure = figureOf(world, e);
      const isInRoom = Math.max(Math.abs(figure.x - 40), Math.abs(figure.y - 40)) < 24;
      ensure(isInRoom && !isInSolid(figure, walls, 0.1), 'it is in the room', { before, figure });
      ensure(
        world.has(e, Crushed) === isInSolid(figure, outlinesOfLayer(world, layer), 0.02),
        'it is crushed if it is in a tile',
        { before, figure },
      );
    }
    fillCells(world, layer, 0, { column: 1, row: 1, columns: 3, rows: 3 });
    game.step();
    ensure(!world.has(e, Crushed), 'it is free');
  });
});
