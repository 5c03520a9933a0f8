import { Position } from '@craton/ecs-core';
import { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, MapObject, setCell, tilemap } from '@craton/tilemap';
import { Body, castRay, collision, movement } from '../index.ts';
import { outlineOfBody, outlinesOfLayer } from '../test-support/brute-force.ts';
import { checkArea, checkRay } from '../test-support/query-checks.ts';
import { forAll, listOf, pick, pointsOf, record, solidObject, whole } from '../test-support/random-worlds.ts';
import { scene } from '../test-support/scenes.ts';

const point = record({ x: whole(-2, 12), y: whole(-2, 12), odd: pick(0, 0, 0, 0.37, 4) }).map(({ x, y, odd }) => ({
  x: 8 * x + odd,
  y: 8 * y - 2 * odd,
}));
const ray = record({ from: point, to: point, kind: pick('any', 'level', 'upright', 'diagonal') }).map(
  ({ from, to, kind }) => {
    const ends = {
      any: to,
      level: { x: to.x, y: from.y },
      upright: { x: from.x, y: to.y },
      diagonal: { x: to.x, y: from.y + to.x - from.x },
    };
    return [from, ends[kind]];
  },
);
const extent = pick(
  {},
  { radius: 8 },
  { radius: 3.3 },
  { radius: 24 },
  { width: 16, height: 16 },
  { width: 3, height: 40 },
  { width: 24, height: 0 },
);
const area = record({ point, extent }).map((given) => ({ ...given.point, ...given.extent }));
const ASKED = { rays: { asked: listOf(ray, 1, 25) }, areas: { asked: listOf(area, 1, 25) } };
const check = (kind, world, outlines, asked) =>
  asked.forEach((one) => (kind === 'rays' ? checkRay(world, outlines, ...one) : checkArea(world, outlines, one)));

const GRIDS = [
  {},
  { projection: 'isometric', tileWidth: 32, originX: 40 },
  { projection: 'staggered', tileWidth: 32 },
  { projection: 'hexFlat' },
  { projection: 'hexPointed' },
  { projection: 'oblique', skewX: 8 },
];
const OBJECTS = [
  { shape: 'rectangle', width: 32, height: 16 },
  { shape: 'ellipse', width: 32, height: 16 },
  { shape: 'polygon', points: pointsOf(0, 0, 32, 0, 16, 24) },
  { shape: 'polygon', points: pointsOf(0, 0, 8, 0, 8, 24, 24, 24, 24, 0, 32, 0, 32, 32, 0, 32) },
  { shape: 'polygon', points: pointsOf(0, 0, 16, 8, 32, 0, 24, 16, 32, 32, 16, 24, 0, 32, 8, 16) },
  { shape: 'polyline', points: pointsOf(0, 0, 16, 0, 32, 16, 32, 32, 3, 21) },
];

describe.each([false, true])('with indexed: %s', (indexed) => {
  const options = () => ({ plugins: [tilemap(), movement(), collision({ indexed })] });

  test.each(['rays', 'areas'])('%s agree with brute force among tiles', (kind) => {
    const flips = pick(
      0,
      FLIP_HORIZONTAL,
      FLIP_VERTICAL,
      FLIP_DIAGONAL,
      FLIP_HORIZONTAL | FLIP_VERTICAL | FLIP_DIAGONAL,
    );
    const tile = record({ gid: pick(0, 0, 0, 1, 1, 1, 2, 3, 4, 5, 6, 7), flips });
    return forAll(
      25,
      { grid: pick(...GRIDS), tiles: listOf(tile, 25), ...ASKED[kind] },
      async ({ grid, tiles, asked }) => {
        const { world, layer } = await scene(['.'], { columns: 5, rows: 5, ...grid }, options());
        for (const [index, { gid, flips }] of tiles.entries())
          if (gid) setCell(world, layer, { column: index % 5, row: Math.floor(index / 5) }, (gid | flips) >>> 0);
        check(kind, world, outlinesOfLayer(world, layer), asked);
      },
    );
  });

  test.each(['rays', 'areas'])('%s agree with brute force among bodies, as these move and go', (kind) => {
    const thing = record({
      at: point,
      next: point,
      form: pick('box', 'circle', ...OBJECTS),
      rotation: pick(0, 0, Math.PI / 2, Math.PI / 4, 0.3),
      size: pick(16, 32, 5.3, 200),
      type: pick('solid', 'dynamic'),
      oneWay: pick(false, false, false, true),
    });
    return forAll(20, { things: listOf(thing, 1, 8), ...ASKED[kind] }, async ({ things, asked }) => {
      const { game, world } = await scene(['.'], {}, options());
      const bodies = things.map(({ at, form, rotation, size, type, oneWay }) =>
        typeof form === 'string'
          ? world.spawn(
              Position(at),
              Body({ type, shape: form, width: size, height: size, oneWay: oneWay && type === 'solid' }),
            )
          : world.spawn(
              Position(at),
              MapObject({ ...form, rotation }),
              Body({ type: 'solid', shape: 'object', oneWay }),
            ),
      );
      const checkAll = () =>
        check(
          kind,
          world,
          bodies.map((e) => outlineOfBody(world, e)),
          asked,
        );
      checkAll();
      for (const [index, e] of bodies.entries()) world.set(e, Position, things[index].next);
      checkAll();
      world.despawn(bodies.pop());
      game.step();
      checkAll();
    });
  });

  test('a ray that starts in a wall meets none of its joints, but does meet the next wall', () =>
    forAll(30, { x: whole(1, 5), y: whole(1, 11), endY: whole(1, 11) }, async ({ x, y, endY }) => {
      const { world } = await scene(Array(6).fill('###..#'), {}, options());
      const hit = castRay(world, { x: 8 * x, y: 8 * y }, { x: 88, y: 8 * endY });
      expect(hit.point.x).toBeCloseTo(80);
      expect(hit.normal).toEqual({ x: -1, y: 0 });
    }));

  test('a ray passes a one-way circle from below', async () => {
    const { world } = await scene(['.'], {}, options());
    world.spawn(Position, Body({ type: 'solid', shape: 'circle', oneWay: true }));
    expect(castRay(world, { x: 0, y: 40 }, { x: 0, y: -40 })).toBeUndefined();
  });

  test('a ray meets no inner edge of a concave one-way polygon', async () => {
    const { world } = await scene(['.'], {}, options());
    const points = pointsOf(0, 0, 0, 8, -24, 8, -24, 24, 0, 24, 0, 32, -32, 32, -32, 0);
    checkRay(
      world,
      [outlineOfBody(world, solidObject(world, 'polygon', points, true))],
      { x: 32, y: 32 },
      { x: -44, y: 32 },
    );
  });

  test('a ray that meets the corner of a concave polygon has the normal of a real face', async () => {
    const { world } = await scene(['.'], {}, options());
    solidObject(world, 'polygon', OBJECTS[3].points);
    const hit = castRay(world, { x: 8, y: 40 }, { x: -16, y: 16 });
    expect([undefined, { x: 0, y: 1 }]).toContainEqual(hit?.normal);
  });

  test('a ray along a floor does not pass through a wall that stands on it', async () => {
    const { world } = await scene(['...#..', '...#..', '######'], {}, options());
    expect(castRay(world, { x: 8, y: 32 }, { x: 88, y: 32 })?.distance).toBeLessThanOrEqual(40);
  });
});

test.each([
  { name: 'its tip', points: pointsOf(32, 0, 32, 16) },
  { name: 'a bend, along the next stretch', points: pointsOf(16, 0, 32, 16, 32, 32) },
])('a ray that meets a thin wall at $name has the normal of a face', async ({ points }) => {
  const { world } = await scene(['.']);
  world.spawn(Position, MapObject({ shape: 'polyline', points }), Body({ type: 'solid', shape: 'object' }));
  const hit = castRay(world, { x: 48, y: 32 }, { x: 16, y: 0 });
  expect(hit).toMatchObject({ point: { x: 32, y: 16 }, normal: { x: 1, y: 0 } });
});
