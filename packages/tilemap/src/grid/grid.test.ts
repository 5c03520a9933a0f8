import fc from 'fast-check';
import {
  cellAt,
  cellCenter,
  cellOutline,
  cellRange,
  compareCells,
  containsCell,
  createTileLayer,
  Grid,
  gridBounds,
  gridToWorld,
  neighbor,
  neighbors,
  projectionOf,
  setCell,
  setLayer,
  worldToGrid,
  wrapCell,
} from '../index.ts';
import { at, newLayer } from '../test-support/maps.ts';

const [W, H] = [40, 24];
const SIZE = { tileWidth: W, tileHeight: H };

test.each([
  [{ projection: 'orthogonal' }, (c, r) => [c * W, r * H], [W / 2, H / 2]],
  [{ projection: 'isometric' }, (c, r) => [((c - r) * W) / 2, ((c + r) * H) / 2], [0, H / 2]],
  [{ projection: 'isometricAxial' }, (c, r) => [c * W + (r * W) / 2, (r * H) / 2], [0, H / 2]],
  [{ projection: 'hexFlat' }, (c, r) => [0.75 * W * c, r * H + ((c & 1) * H) / 2], [W / 2, H / 2]],
  [{ projection: 'hexPointed' }, (c, r) => [c * W + ((r & 1) * W) / 2, 0.75 * H * r], [W / 2, H / 2]],
  [
    { projection: 'staggered', staggerIndex: 'even' },
    (c, r) => [c * W + ((~r & 1) * W) / 2, (r * H) / 2],
    [W / 2, H / 2],
  ],
  [
    { projection: 'hexagonal', staggerAxis: 'x', hexSide: 10 },
    (c, r) => [(c * (W + 10)) / 2, r * H + ((c & 1) * H) / 2],
    [W / 2, H / 2],
  ],
  [{ projection: 'oblique', skewX: 6, skewY: -2 }, (c, r) => [c * W + 6 * r, r * H - 2 * c], [W / 2 + 3, H / 2 - 1]],
])('%j puts anchors and centres by its formula, from the origin', async (grid, anchor, center) => {
  const { world, layer } = await newLayer(SIZE);
  setLayer(world, layer, { ...grid, originX: 100, offsetY: 1000 });
  for (let column = -3; column <= 3; column++) {
    for (let row = -3; row <= 3; row++) {
      const [x, y] = anchor(column, row);
      expect(gridToWorld(world, layer, at(column, row))).toEqual({ x: 100 + x, y: 1000 + y });
      expect(cellCenter(world, layer, at(column, row))).toEqual({ x: 100 + x + center[0], y: 1000 + y + center[1] });
    }
  }
});

describe.each(Grid.fields.projection.choices)('on any %s grid', (projection) => {
  const side = fc.integer({ min: 8, max: 65 });
  const skew = fc.integer({ min: -7, max: 7 });
  const grids = fc.record({
    tileWidth: side,
    tileHeight: side,
    staggerAxis: fc.constantFrom('x', 'y'),
    staggerIndex: fc.constantFrom('odd', 'even'),
    hexSide: fc.nat(6),
    skewX: skew,
    skewY: skew,
    originX: skew,
  });
  const eighths = fc.noBias(fc.integer({ min: -4000, max: 4000 })).map((count) => count / 8);
  async function forAll(check) {
    const { world, layer } = await newLayer({ projection, infinite: true });
    fc.assert(
      fc.property(
        grids,
        eighths,
        eighths,
        (grid, a, b) => (setLayer(world, layer, grid), void check(world, layer, a, b)),
      ),
    );
  }

  test('picking gives the cell whose shape holds the point', () =>
    forAll((world, layer, x, y) => {
      const outline = cellOutline(world, layer, cellAt(world, layer, { x, y }));
      const turns = outline.map((a, index) => {
        const b = outline[(index + 1) % outline.length];
        return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
      });
      expect(Math.min(...turns)).toBeGreaterThanOrEqual(-1e-9);
    }));

  test('worldToGrid undoes gridToWorld, fractions included', () =>
    forAll((world, layer, column, row) => {
      expect(worldToGrid(world, layer, gridToWorld(world, layer, at(column, row)))).toEqual(
        at(expect.closeTo(column, 8), expect.closeTo(row, 8)),
      );
    }));

  test('there is one neighbour for each edge, which it shares', () =>
    forAll((world, layer, column, row) => {
      const cell = at(Math.floor(column), Math.floor(row));
      const corners = (of) => cellOutline(world, layer, of).map(({ x, y }) => `${x},${y}`);
      const shared = neighbors(world, layer, cell).map(
        (other) => corners(other).filter((corner) => corners(cell).includes(corner)).length,
      );
      expect(shared).toEqual(corners(cell).map(() => 2));
    }));

  test('the bounds are the box around every cell', async () => {
    const { world, layer } = await newLayer({ projection, ...SIZE, hexSide: 6, skewX: -5, skewY: 3 });
    const corners = Array.from({ length: 12 }, (_, cell) => cellOutline(world, layer, at(cell % 4, cell >> 2))).flat();
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    expect(gridBounds(world, layer)).toEqual({ x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y });
  });
});

test.each([
  ['orthogonal', 'n ne e se s sw w nw', at(1, 0)],
  ['isometric', 'n ne e se s sw w nw', at(0, 0)],
  ['hexFlat', 'n ne se s sw nw', at(1, 0)],
  ['hexPointed', 'ne e se sw w nw', undefined],
])('a cell of a %s grid has the directions %s', async (projection, directions, north) => {
  const { world, layer } = await newLayer({ projection });
  expect(
    neighbors(world, layer, at(1, 1), { corners: true })
      .map(({ direction }) => direction)
      .join(' '),
  ).toBe(directions);
  expect(neighbor(world, layer, at(1, 1), 'n')).toEqual(north);
});

test('only an axis that wraps has neighbours past its edge', async () => {
  const { world, layer } = await newLayer({ wrapX: true });
  expect(['w', 'n'].map((direction) => neighbor(world, layer, at(0, 0), direction))).toEqual([at(3, 0), undefined]);
  expect(wrapCell(world, layer, at(-0.5, 7))).toEqual(at(3.5, 7));
  expect([at(3, 2), at(4, 2), at(0, -1)].map((cell) => containsCell(world, layer, cell))).toEqual([true, false, false]);
});

test("an infinite map's range is around the tiles of all its layers", async () => {
  const { world, map, layer } = await newLayer({ infinite: true });
  expect(gridBounds(world, map)).toMatchObject({ width: 0, height: 0 });
  setCell(world, layer, at(-40, 2), 1);
  setCell(world, createTileLayer(world, map), at(5, 70), 1);
  expect(cellRange(world, map)).toEqual({ minColumn: -40, minRow: 2, maxColumn: 5, maxRow: 70 });
});

test.each([
  [{ renderOrder: 'right-down' }, '00 10 01 11'],
  [{ renderOrder: 'left-up' }, '11 01 10 00'],
  [{ projection: 'isometric', renderOrder: 'left-up' }, '00 01 10 11'],
  [{ projection: 'staggered', staggerAxis: 'x', staggerIndex: 'even' }, '10 00 11 01'],
])('with %j cells are drawn in the order %s', async (grid, order) => {
  const { world, layer } = await newLayer(grid);
  const cells = [at(0, 0), at(1, 0), at(0, 1), at(1, 1)].sort((a, b) => compareCells(projectionOf(world, layer), a, b));
  expect(cells.map(({ column, row }) => `${column}${row}`).join(' ')).toBe(order);
});
