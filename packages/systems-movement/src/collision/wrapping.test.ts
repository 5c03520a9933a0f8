import { Position } from '@craton/ecs-core';
import { cellCenter, createObjectLayer, gridToWorld, MapObject, OnLayer, setCell, tilemap } from '@craton/tilemap';
import {
  Body,
  collision,
  findPath,
  GridPosition,
  movement,
  placeOnGrid,
  ScriptEnded,
  setVelocity,
  Velocity,
  walkPath,
} from '../index.ts';
import { along, distance, outlineOfBody, outlinesOfLayer, shifted } from '../test-support/brute-force.ts';
import { checkArea, checkRay } from '../test-support/query-checks.ts';
import {
  dynamic,
  ensure,
  ensureAtMost,
  forAll,
  gravities,
  listOf,
  pick,
  range,
  rates,
  record,
  shapes,
  signs,
  sizes,
  speeds,
  square,
  whole,
} from '../test-support/random-worlds.ts';
import { scene } from '../test-support/scenes.ts';

const wraps = pick({ wrapX: true }, { wrapY: true }, { wrapX: true, wrapY: true });
const rowsOf = (cells, columns) =>
  range(cells.length / columns).map((row) => cells.slice(columns * row, columns * (row + 1)).join(''));

function solidOnMap(world, map, place, width, height) {
  const layer = createObjectLayer(world, map);
  return world.spawn(
    Position(place),
    OnLayer({ layer }),
    MapObject({ shape: 'rectangle', width, height }),
    Body({ type: 'solid', shape: 'object' }),
  );
}

describe.each([false, true])('with indexed: %s', (indexed) => {
  test.each(['tiles', 'objects'])('rays and areas agree with brute force on the copies of %s', (kind) => {
    const point = record({ x: whole(-8, 16), y: whole(-8, 16), odd: pick(0, 0, 0.37) }).map(({ x, y, odd }) => ({
      x: 8 * x + odd,
      y: 8 * y + 2 * odd,
    }));
    const fields = {
      wrap: wraps,
      grid: pick(
        {},
        { projection: 'hexFlat' },
        { projection: 'staggered', tileWidth: 32, tileHeight: 32 },
        { projection: 'oblique', skewX: 4 },
      ),
      cells: listOf(pick(...'.......##/\\_|-'), 16),
      place: listOf(whole(0, 7), 2),
      asked: listOf(listOf(point, 2), 1, 6),
    };
    return forAll(12, fields, async ({ wrap, grid, cells, place, asked }) => {
      const options = { plugins: [tilemap(), movement(), collision({ indexed })] };
      const { world, map, layer } = await scene(
        rowsOf(kind === 'tiles' ? cells : cells.map(() => '.'), 4),
        { ...grid, ...wrap },
        options,
      );
      const own =
        kind === 'tiles'
          ? outlinesOfLayer(world, layer)
          : [outlineOfBody(world, solidOnMap(world, map, { x: 8 * place[0], y: 8 * place[1] }, 24, 16))];
      const origin = gridToWorld(world, layer, { column: 0, row: 0 });
      const [across, down] = [
        { column: 2, row: 0 },
        { column: 0, row: 2 },
      ].map((cell) => along(gridToWorld(world, layer, cell), origin, -1));
      const copies = (isWrapping) => (isWrapping ? range(8).map((index) => 2 * (index - 3)) : [0]);
      const shifts = copies(wrap.wrapX).flatMap((x) =>
        copies(wrap.wrapY).map((y) => along(along({ x: 0, y: 0 }, across, x), down, y)),
      );
      const outlines = shifts.flatMap((shift) => own.map((outline) => shifted(outline, shift)));
      for (const [from, to] of asked) {
        checkRay(world, outlines, from, to);
        checkArea(world, outlines, { ...from, radius: 6 });
        checkArea(world, outlines, { ...to, width: 16, height: 8 });
      }
    });
  });
});

test('a body moves over a wrapping map as over one that is written out', () => {
  const fields = {
    shape: shapes,
    size: sizes,
    speed: speeds,
    sign: signs,
    gravity: gravities,
    logicRate: rates,
    ground: listOf(pick('..', '/\\', '.#', '_.', '--'), 1, 3),
    copy: pick(0, 1, -1, 40),
  };
  return forAll(30, fields, async ({ shape, size, speed, sign, gravity, logicRate, ground, copy }) => {
    const rows = [`..${ground.join('')}`, '##'.repeat(ground.length + 1)];
    const period = 16 * rows[0].length;
    const wrapping = await scene(rows, { wrapX: true }, { logicRate });
    const written = await scene(
      rows.map((row) => row.repeat(11)),
      { originX: (copy - 5) * period },
      { logicRate },
    );
    const games = [wrapping, written].map(({ game, world }) => ({
      game,
      e: dynamic(world, { x: copy * period + 16, y: 16 - size / 2 }, square(shape, size), gravity),
    }));
    for (let tick = 0; tick < Math.min(60, (4 * period * logicRate) / speed); tick++) {
      const [at, expected] = games.map(({ game, e }) => {
        game.world.set(e, Velocity, { x: sign * speed });
        game.step();
        return game.world.get(e, Position);
      });
      ensureAtMost(distance(at, expected), 0.1, 'the difference', { tick, at, expected });
    }
  });
});

test.each(['tile', 'object'])('a grid mover crosses the seam, and a solid %s beyond it stops it', (kind) => {
  const fields = {
    shape: shapes,
    size: pick(8, 16, 12, 10.3),
    speed: pick(4, 15, 60, 240, 7.7),
    sign: signs,
    isLevel: pick(true, false),
    beyond: whole(0, 2),
    logicRate: rates,
  };
  return forAll(30, fields, async ({ shape, size, speed, sign, isLevel, beyond, logicRate }) => {
    const { game, world, map, layer } = await scene(
      Array(8).fill('........'),
      { wrapX: true, wrapY: true },
      { logicRate },
    );
    const cellAt = (index) => (isLevel ? { column: index, row: 3 } : { column: 3, row: index });
    const wall = sign > 0 ? beyond : 7 - beyond;
    if (kind === 'tile') setCell(world, layer, cellAt(wall), 1);
    else solidOnMap(world, map, gridToWorld(world, layer, cellAt(wall)), 16, 16);
    const e = world.spawn(Body(square(shape, size)));
    placeOnGrid(world, e, layer, cellAt(sign > 0 ? 6 : 1));
    for (let tick = 0; tick < (5 * logicRate) / speed + 3; tick++) {
      setVelocity(world, e, isLevel ? { x: sign * speed, y: 0 } : { x: 0, y: sign * speed });
      game.step();
    }
    const at = world.get(e, GridPosition)[isLevel ? 'column' : 'row'];
    const error = Math.abs(at - wall + sign * (0.5 + size / 32)) % 8;
    ensureAtMost(Math.min(error, 8 - error), 0.01, 'the gap to the wall', { at });
  });
});

test.each(['a grid mover', 'a free body'])('%s walks a path across the seam by the short way', (kind) => {
  const fields = {
    wrap: wraps,
    cells: listOf(pick('.', '.', '.', '#'), 36),
    from: whole(0, 35),
    to: whole(0, 35),
    shape: shapes,
    size: pick(8, 4, 10.3),
    speed: pick(15, 10, 7.7),
    logicRate: pick(60, 64, 120),
  };
  return forAll(30, fields, async ({ wrap, cells, from, to, shape, size, speed, logicRate }) => {
    const { game, world, layer } = await scene(rowsOf(cells.with(from, '.').with(to, '.'), 6), wrap, { logicRate });
    const [start, goal] = [from, to].map((index) => ({ column: index % 6, row: Math.floor(index / 6) }));
    const path = findPath(world, layer, start, goal);
    if (!path || from === to) return;
    const e = world.spawn(Position(cellCenter(world, layer, start)), Body(square(shape, size)));
    if (kind === 'a grid mover') placeOnGrid(world, e, layer, start);
    game.step();
    walkPath(world, e, path, kind === 'a grid mover' ? { speed } : { speed: 16 * speed, layer });
    const ends = range(Math.ceil(((path.length - 1) * logicRate) / speed) + 2).flatMap(
      () => (game.step(), world.read(ScriptEnded).map(({ arrived }) => arrived)),
    );
    const at = world.get(e, Position);
    ensure(ends.length === 1 && ends[0], 'it arrives on time', { ends, at, path });
    const { x, y } = along(at, cellCenter(world, layer, goal), -1);
    ensureAtMost(
      Math.hypot(x - 96 * Math.round(x / 96), y - 96 * Math.round(y / 96)),
      0.01,
      'the distance to the goal',
      { at },
    );
  });
});
