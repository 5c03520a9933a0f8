import { Position } from '@craton/ecs-core';
import { neighbors } from '@craton/tilemap';
import fc from 'fast-check';
import { findPath, GridPosition, isScripted, placeOnGrid, ScriptEnded, walkPath } from '../index.ts';
import { at, scene } from '../test-support/scenes.ts';

const cell = (column, row) => ({ column, row });
const spelled = (path) => path?.map(({ column, row }) => `${column}${row}`).join(' ');

test('it goes round walls and dear ground, cuts no corner, and says when there is no way', async () => {
  const { world, layer } = await scene(['.~.#.', '.#.#.', '...#.']);
  expect(spelled(findPath(world, layer, cell(0, 0), cell(2, 0)))).toBe('00 01 02 12 22 21 20');
  expect(spelled(findPath(world, layer, cell(0, 0), cell(2, 0), { diagonals: true }))).toBe('00 01 02 12 22 21 20');
  expect(spelled(findPath(world, layer, cell(0, 0), cell(2, 2), { diagonals: true, cost: () => 1 }))).toBe('00 11 22');
  expect([findPath(world, layer, cell(0, 0), cell(4, 0)), findPath(world, layer, cell(0, 0), cell(9, 0))]).toEqual([
    undefined,
    undefined,
  ]);
  expect(() => findPath(world, layer, cell(0, 0), cell(1, 0), { cost: () => 0 })).toFailWith(
    'invalid-argument',
    'costs 0',
  );
});

test('on every grid, wrapped or not, the path is a cheapest one', async () => {
  const rows = fc.array(
    fc.array(fc.constantFrom('.', '.', '.', '#', '~'), { minLength: 6, maxLength: 6 }).map((line) => line.join('')),
    { minLength: 6, maxLength: 6 },
  );
  const grid = fc.record({
    projection: fc.constantFrom(
      'orthogonal',
      'isometric',
      'isometricAxial',
      'hexFlat',
      'hexPointed',
      'staggered',
      'hexagonal',
    ),
    staggerAxis: fc.constantFrom('x', 'y'),
    hexSide: fc.constant(8),
    wrapX: fc.boolean(),
    wrapY: fc.boolean(),
  });
  const property = fc.asyncProperty(rows, grid, fc.nat(35), async (lines, settings, goal) => {
    const { world, layer } = await scene(lines, settings);
    const costOf = ({ column, row }) => ({ '.': 1, '~': 10, '#': Infinity })[lines[row][column]];
    const best = [0, ...Array(35).fill(Infinity)];
    const around = best.map((_, index) => neighbors(world, layer, cell(index % 6, Math.floor(index / 6))));
    for (let pass = 0; pass < 36; pass++) {
      around.forEach((list, from) =>
        list.forEach(
          (next) =>
            (best[next.row * 6 + next.column] = Math.min(best[next.row * 6 + next.column], best[from] + costOf(next))),
        ),
      );
    }
    const path = findPath(world, layer, cell(0, 0), cell(goal % 6, Math.floor(goal / 6)));
    expect(path?.slice(1).reduce((sum, step) => sum + costOf(step), 0) ?? Infinity).toBe(best[goal]);
  });
  await fc.assert(property, { numRuns: 150 });
});

test('a walk keeps an even speed round corners, and is one script', async () => {
  const { game, world, layer } = await scene(['...', '...']);
  const e = world.spawn(Position({ x: 8, y: 8 }));
  walkPath(world, e, [cell(0, 0), cell(1, 0), cell(1, 1), { x: 44, y: 24 }], { speed: 600, layer });
  const seen = Array.from({ length: 6 }, () => (game.step(), at(world, e).join()));
  expect(seen).toEqual(['18,8', '24,12', '24,22', '32,24', '42,24', '44,24']);
  expect(world.read(ScriptEnded)).toEqual([{ entity: e, arrived: true }]);
});

test('a grid mover walks a path across the wrap', async () => {
  const { game, world, layer } = await scene(['..#..'], { wrapX: true });
  const e = world.spawn();
  placeOnGrid(world, e, layer, cell(1, 0));
  walkPath(world, e, findPath(world, layer, cell(1, 0), cell(3, 0)), { speed: 6 });
  game.step(30);
  expect([world.get(e, GridPosition).column, isScripted(world, e)]).toEqual([3, false]);
});
