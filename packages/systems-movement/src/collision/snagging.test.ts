import { Position } from '@craton/ecs-core';
import { cellCenter, createTileLayer, setCell } from '@craton/tilemap';
import { Body, Velocity } from '../index.ts';
import { along, distance, dot, figureOf, isInSolid, outlinesOfLayer } from '../test-support/brute-force.ts';
import {
  dynamic,
  ensure,
  ensureAtMost,
  forAll,
  gravities,
  listOf,
  pick,
  pointsOf,
  range,
  rates,
  shapes,
  signs,
  sizes,
  solidBox,
  solidObject,
  speeds,
  square,
  whole,
} from '../test-support/random-worlds.ts';
import { newGame, scene } from '../test-support/scenes.ts';

const MOVER = { shape: shapes, size: sizes, speed: speeds, sign: signs, logicRate: rates };
const GRIDS = {
  orthogonal: {},
  isometric: { projection: 'isometric', tileWidth: 32 },
  isometricAxial: { projection: 'isometricAxial', tileWidth: 32 },
  oblique: { projection: 'oblique', skewX: 8, skewY: 4 },
  staggered: { projection: 'staggered', tileWidth: 32 },
  hexFlat: { projection: 'hexFlat' },
  hexPointed: { projection: 'hexPointed' },
  hexagonal: { projection: 'hexagonal', hexSide: 8, staggerAxis: 'x' },
};
const ticksFor = (length, { speed, logicRate }) => Math.min(80, Math.floor((length * logicRate) / speed));
const reachOf = ({ shape, size }, normal) =>
  (size / 2) * (shape === 'box' ? Math.abs(normal.x) + Math.abs(normal.y) : 1);

test('a body slides over the joints of floors, walls and ceilings, whatever they are made of', () => {
  const fields = {
    ...MOVER,
    parts: listOf(pick('tile', 'other layer', 'body', 'polygon', 'triangles'), 1, 3),
    surface: pick('floor', 'ceiling', 'left', 'right'),
    press: pick(1, 0, 0.5, 2, 0.01, 7.3),
    gap: pick(0, 4, 8, 16, 0.7),
    origin: pick(0, 4096, -1000.3),
  };
  return forAll(40, fields, async (given) => {
    const { shape, size, speed, sign, logicRate, parts, surface, press, gap, origin } = given;
    const { game, world, map, layer } = await scene(
      ['.'],
      { columns: 24, rows: 24, originX: origin, originY: origin },
      { logicRate },
    );
    const other = createTileLayer(world, map);
    const isLevel = surface === 'floor' || surface === 'ceiling';
    const side = surface === 'floor' || surface === 'right' ? -1 : 1;
    const turned = (x, y) => (isLevel ? { x, y } : { x: y, y: x });
    for (const index of range(24)) {
      const { x: column, y: row } = turned(index, 4);
      const [x, y, part] = [origin + 16 * column, origin + 16 * row, parts[index % parts.length]];
      const corners = pointsOf(x, y, x + 16, y, x + 16, y + 16, x, y + 16);
      if (part === 'body') solidBox(world, x, y, 16, 16);
      else if (part === 'polygon') solidObject(world, 'polygon', corners);
      else if (part === 'triangles') for (const cut of [0, 2]) solidObject(world, 'polygon', corners.toSpliced(cut, 1));
      else setCell(world, part === 'tile' ? layer : other, { column, row }, 1);
    }
    const [start, rest] = [origin + 192 - 160 * sign, origin + 72 + side * (8 + size / 2)];
    const e = dynamic(world, turned(start, rest + side * gap), square(shape, size));
    for (let tick = 1; tick <= ticksFor(320, given); tick++) {
      world.set(e, Velocity, turned(sign * speed, -side * speed * press));
      game.step();
      const gone = (speed * tick) / logicRate;
      const expected = turned(start + sign * gone, rest + side * Math.max(0, gap - gone * press));
      ensureAtMost(distance(world.get(e, Position), expected), 0.1, 'the error', {
        tick,
        expected,
        at: world.get(e, Position),
      });
    }
  });
});

/** Walks over ground that reaches from 0 to `length`, and compares each tick with the model. */
function walk(game, outlines, length, floorAt, given) {
  const { world } = game;
  const { shape, size, speed, sign, logicRate, gravity } = given;
  const x = sign > 0 ? 16 : length - 16;
  const e = dynamic(world, { x, y: floorAt(x) - size / 2 }, square(shape, size), gravity);
  game.step(3);
  for (let tick = 1; tick <= ticksFor(length - 32, given); tick++) {
    const before = world.get(e, Position);
    world.set(e, Velocity, { x: sign * speed });
    game.step();
    const figure = figureOf(world, e);
    const facts = { tick, before, figure };
    ensureAtMost(Math.abs(figure.x - before.x - (sign * speed) / logicRate), 0.1, 'the loss of way', facts);
    ensure(world.get(e, Body).onGround, 'it is on the ground', facts);
    ensure(!isInSolid(figure, outlines, 0.1), 'it has not sunk', facts);
    ensure(isInSolid(figure, outlines, -0.1), 'it does not hover', facts);
  }
}

test.each(['polyline', 'polygon', 'columns', 'one-way polyline', 'one-way polygon', 'one-way columns'])(
  'a walker keeps its speed and its footing over hills of %s',
  (kind) => {
    const gradients = listOf(pick(0, 1, -1, 0.5, -0.5, 0.25, -0.25, 1.2, -1.2, 0.03, -0.37), 2, 6);
    return forAll(25, { ...MOVER, gravity: gravities, gradients, run: pick(32, 16, 8, 21.7) }, async (given) => {
      const game = await newGame({ logicRate: given.logicRate });
      const points = pointsOf(0, 0, 32, 0);
      for (const gradient of given.gradients) points.push(along(points.at(-1), { x: 1, y: gradient }, given.run));
      points.push(along(points.at(-1), { x: 1, y: 0 }, 32));
      const filled = (top) => [...top, ...pointsOf(top.at(-1).x, 300, top[0].x, 300)];
      const add = (shape, corners) => solidObject(game.world, shape, corners, kind.startsWith('one-way'));
      if (kind.endsWith('polyline')) add('polyline', points);
      else if (kind.endsWith('polygon')) add('polygon', filled(points));
      else for (const index of range(points.length - 1)) add('polygon', filled(points.slice(index, index + 2)));
      const end = points.at(-1);
      walk(game, [{ points: filled(points) }], end.x, (x) => (x < 32 ? 0 : end.y), given);
    });
  },
);

test('a walker keeps its speed and its footing over hills of tiles', () =>
  forAll(25, { ...MOVER, gravity: gravities, steps: listOf(pick(0, 1, -1), 2, 7) }, async (given) => {
    const rows = range(18).map(() => '');
    let floor = 9;
    for (const step of [0, 0, ...given.steps, 0, 0]) {
      const top = Math.min(floor, floor + step);
      for (const row of rows.keys()) rows[row] += row < top ? '.' : row > top ? '#' : '/#\\'[step + 1];
      floor += step;
    }
    const { game, world, layer } = await scene(rows, {}, { logicRate: given.logicRate });
    walk(game, outlinesOfLayer(world, layer), 16 * rows[0].length, (x) => 16 * (x < 32 ? 9 : floor), given);
  }));

/** Presses a body along a straight wall, from a point on its face. */
function slideAlong(game, face, tangent, normal, length, given) {
  const { world } = game;
  const { shape, size, speed, logicRate, press } = given;
  const start = along(face, normal, reachOf(given, normal));
  const e = dynamic(world, start, square(shape, size));
  for (let tick = 1; tick <= ticksFor(length, given); tick++) {
    world.set(e, Velocity, along(along({ x: 0, y: 0 }, tangent, speed), normal, -speed * press));
    game.step();
    const gone = along(world.get(e, Position), start, -1);
    const facts = { tick, start, at: world.get(e, Position) };
    ensureAtMost(Math.abs(dot(gone, tangent) - (speed * tick) / logicRate), 0.5, 'the loss of way', facts);
    ensureAtMost(Math.abs(dot(gone, normal)), 0.1, 'the gap to the wall', facts);
  }
}

const presses = pick(1, 0.5, 2, 0, 0.1, 5);

test('a body slides along a jointed wall at any angle', () => {
  const fields = {
    ...MOVER,
    press: presses,
    kind: pick('blocks', 'polyline'),
    turns: whole(0, 23),
    extra: pick(0, 0.5, 7.3, 0.05),
  };
  return forAll(50, fields, async (given) => {
    const game = await newGame({ logicRate: given.logicRate });
    const angle = ((15 * given.turns + given.extra) * Math.PI) / 180;
    const tangent = { x: Math.cos(angle), y: Math.sin(angle) };
    const normal = { x: tangent.y * given.sign, y: -tangent.x * given.sign };
    const points = range(21).map((index) => along({ x: 0, y: 0 }, tangent, 16 * index));
    if (given.kind === 'polyline') solidObject(game.world, 'polyline', points);
    else
      for (const [a, b] of range(20).map((index) => points.slice(index)))
        solidObject(game.world, 'polygon', [a, b, along(b, normal, -16), along(a, normal, -16)]);
    slideAlong(game, points[2], tangent, normal, 250, given);
  });
});

test.each(['isometric', 'isometricAxial', 'oblique', 'staggered'])('a body slides along a wall of %s tiles', (name) =>
  forAll(25, { ...MOVER, press: presses, isRow: pick(false, true), isBackwards: pick(false, true) }, async (given) => {
    const { game, world, layer } = await scene(
      ['.'],
      { ...GRIDS[name], columns: 24, rows: 24 },
      { logicRate: given.logicRate },
    );
    const cells = range(24).map((index) => {
      if (name === 'staggered') return { column: given.isRow ? index >> 1 : 12 - ((index + 1) >> 1), row: index };
      if (name === 'isometricAxial' && given.isRow) return { column: 23 - index, row: index };
      return given.isRow ? { column: index, row: 3 } : { column: 3, row: index };
    });
    for (const cell of cells) setCell(world, layer, cell, 1);
    const [from, to] = (given.isBackwards ? [20, 3] : [3, 20]).map((index) => cellCenter(world, layer, cells[index]));
    const tangent = along({ x: 0, y: 0 }, along(to, from, -1), 1 / distance(from, to));
    const normal = { x: tangent.y * given.sign, y: -tangent.x * given.sign };
    const out = Math.max(
      ...outlinesOfLayer(world, layer)[0].points.map((point) => dot(along(point, from, -1), normal)),
    );
    slideAlong(game, along(from, normal, out), tangent, normal, distance(from, to), given);
  }),
);

test.each(Object.keys(GRIDS))('among random %s tiles, a body is stopped only where it has no way on', (name) => {
  const fields = {
    ...MOVER,
    size: pick(8, 4, 12, 16, 6.3),
    cells: listOf(pick(...'......###/\\_|U'), 36),
    ways: listOf(listOf(pick(0, 1, -1, 0.5, -0.5, 0.37), 2), 4),
  };
  return forAll(
    7,
    fields,
    async ({ shape, size, speed, logicRate, cells, ways }) => {
      const rows = range(6).map((row) => cells.slice(6 * row, 6 * row + 6).join(''));
      const { game, world, layer } = await scene(rows, GRIDS[name], { logicRate });
      const outlines = outlinesOfLayer(world, layer);
      const e = dynamic(world, cellCenter(world, layer, { column: 3, row: 3 }), square(shape, size));
      if (isInSolid(figureOf(world, e), outlines, 0.001)) return;
      for (const tick of range(40)) {
        const [x, y] = ways[Math.floor(tick / 10)];
        const before = figureOf(world, e);
        world.set(e, Velocity, { x: x * speed, y: y * speed });
        game.step();
        const figure = figureOf(world, e);
        ensure(!isInSolid(figure, outlines, 0.1), 'it is in no solid', { tick, before, figure });
        if (distance(before, figure) > 1e-4 || (x === 0 && y === 0)) continue;
        for (const turn of [0, 0.4, -0.4, 0.8, -0.8, 1.2, -1.2]) {
          const way = { x: Math.cos(Math.atan2(y, x) + turn), y: Math.sin(Math.atan2(y, x) + turn) };
          const isOpen = [0.01, 0.1, 0.5, 1].every(
            (step) => !isInSolid({ ...figure, ...along(figure, way, step) }, outlines, 0.001),
          );
          ensure(!isOpen, 'it has no way on', { tick, figure, way });
        }
      }
    },
    [
      {
        shape: 'box',
        size: 8,
        speed: 960,
        sign: 1,
        logicRate: 60,
        cells: [...'.........../#\\U|.U_##.####.U...#.||.'],
        ways: [
          [0.37, -0.5],
          [1, -1],
          [-1, -1],
          [0.5, 0.37],
        ],
      },
    ],
  );
});
