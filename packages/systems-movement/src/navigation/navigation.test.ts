import { debugLines, Position, teleport } from '@craton/ecs-core';
import { cellCenter, MapObject, setCell, tilemap } from '@craton/tilemap';
import fc from 'fast-check';
import {
  Acceleration,
  Body,
  collision,
  ContactStarted,
  follow,
  isFollowing,
  isNavigating,
  isScripted,
  movement,
  movementMode,
  moveTo,
  navigate,
  navigation,
  NavigationArrived,
  NavigationBlocked,
  Navigator,
  placeOnGrid,
  showNavigation,
  stopAllMovement,
  stopNavigating,
  Velocity,
} from '../index.ts';
import { at, newGame, scene } from '../test-support/scenes.ts';
import { FlowField } from './components.ts';

const optionsWith = (settings, more = {}) => ({
  plugins: [tilemap(), movement(), collision(), navigation(settings)],
  ...more,
});
const level = (rows, grid, settings, more) => scene(rows, grid, optionsWith(settings, more));
const center = (column, row) => ({ x: 16 * column + 8, y: 16 * row + 8 });
const walker = (world, place, values = {}) => world.spawn(Position(place), Body({ width: 10, height: 10, ...values }));
const wall = (world, x, y, width, height, values) =>
  world.spawn(Position({ x, y }), Body({ type: 'solid', width, height, ...values }));

/** Steps until an event is raised, and says which, after how many ticks, and over what trail. */
function untilEvent(game, e, most = 3000) {
  const { world } = game;
  const trail = [at(world, e)];
  for (let ticks = 1; ticks <= most; ticks++) {
    game.step();
    trail.push(at(world, e));
    const [arrived, blocked] = [NavigationArrived, NavigationBlocked].map((type) =>
      world.read(type).some(({ entity }) => entity === e),
    );
    if (!arrived && !blocked) continue;
    const length = trail
      .slice(1)
      .reduce((sum, [x, y], index) => sum + Math.hypot(x - trail[index][0], y - trail[index][1]), 0);
    return { event: arrived ? 'arrived' : 'blocked', ticks, trail, length };
  }
  return { event: 'none', trail };
}

const ROOMS = [
  '..........#.........',
  '..........#.........',
  '....................',
  '..........#.........',
  '..........#.........',
  '..........#.........',
  '..........#.........',
  '..........#.........',
  '....................',
  '..........#.........',
];

test('with nothing in the way it goes straight, at its speed, stops on the point, and needs no search', async () => {
  const { game, world } = await level(ROOMS);
  const e = walker(world, { x: 20, y: 20 }, { offsetY: -3 });
  navigate(world, e, { x: 110, y: 140 }, { speed: 60 });
  expect(movementMode(world, e)).toBe('navigating');
  expect(untilEvent(game, e)).toMatchObject({ event: 'arrived', ticks: 151, length: expect.closeTo(150, 2) });
  expect([at(world, e), world.get(e, Velocity), isNavigating(world, e)]).toEqual([
    [expect.closeTo(110, 2), expect.closeTo(140, 2)],
    { x: 0, y: 0 },
    false,
  ]);
  expect(world.count(FlowField)).toBe(0);
});

test.each(['box', 'circle'])('a %s goes round objects on a smooth way that is nearly the shortest', async (shape) => {
  const game = await newGame(optionsWith());
  const { world } = game;
  wall(world, 200, 0, 20, 200);
  const e = walker(world, { x: 0, y: 0 }, { shape });
  navigate(world, e, { x: 400, y: 0 }, { speed: 120 });
  const { event, length, ticks, trail } = untilEvent(game, e);
  const shortest = 2 * Math.hypot(185, 105) + 30;
  const headings = trail
    .slice(1)
    .map(([x, y], index) => [x - trail[index][0], y - trail[index][1]])
    .filter(([x, y]) => x || y)
    .map(([x, y]) => Math.atan2(y, x));
  const turning = headings.slice(1).reduce((sum, heading, index) => sum + Math.abs(heading - headings[index]), 0);
  expect(event).toBe('arrived');
  expect(length / shortest).toBeLessThan(1.04);
  expect(ticks).toBeLessThan(length / 2 + 10);
  expect(turning).toBeLessThan(Math.PI);
  game.step(2);
  expect(world.count(FlowField)).toBe(0);
});

test("it sees Tiled's shapes, passes triggers and what its mask leaves out, and takes a gap only if it fits", async () => {
  const outcomeOf = async (values) => {
    const game = await newGame(optionsWith());
    const { world } = game;
    const points = [
      [0, 33.5],
      [0, 0],
      [80, 0],
      [80, 80],
      [0, 80],
      [0, 46.3],
    ].map(([x, y]) => ({ x, y }));
    world.spawn(Position, MapObject({ shape: 'polyline', points }), Body({ type: 'solid', shape: 'object', group: 1 }));
    wall(world, 0, 40, 30, 30, { trigger: true });
    const e = walker(world, { x: 150, y: 10 }, values);
    navigate(world, e, { x: 40, y: 40 }, { speed: 120 });
    const { event, length } = untilEvent(game, e);
    return [event, length > 200];
  };
  expect(await outcomeOf({ width: 12, height: 12 })).toEqual(['arrived', true]);
  expect(await outcomeOf({ width: 14, height: 14 })).toEqual(['blocked', false]);
  expect(await outcomeOf({ width: 14, height: 14, mask: 2 })).toEqual(['arrived', false]);
});

test('in random mazes, a body arrives if and only if a flood fill says that it can', async () => {
  const line = fc.array(fc.constantFrom(...'...#'), { minLength: 14, maxLength: 14 });
  const spot = fc.tuple(fc.nat(12), fc.nat(12));
  const body = fc.record({ width: fc.constantFrom(3, 9.5, 14, 16, 17, 24, 32), shape: fc.constant('box') });
  const origin = fc.constantFrom(0, 0, 3, -101.25);
  const property = fc.asyncProperty(
    fc.array(line, { minLength: 14, maxLength: 14 }),
    spot,
    spot,
    body,
    origin,
    async (cells, from, to, { width }, originX) => {
      const span = width > 16 ? 2 : 1;
      const under = ([column, row]) =>
        [0, span - 1].flatMap((down) => [0, span - 1].map((across) => [column + across, row + down]));
      const rows = cells.map((letters, row) =>
        letters.map((letter, column) => (span === 2 && (column + row) % 2 ? '.' : letter)),
      );
      for (const [column, row] of [...under(from), ...under(to)]) rows[row][column] = '.';
      const fits = (cell) => under(cell).every(([column, row]) => rows[row]?.[column] === '.');
      const reached = new Map([[`${from}`, from]]);
      for (const [column, row] of reached.values())
        for (const next of [
          [column + 1, row],
          [column - 1, row],
          [column, row + 1],
          [column, row - 1],
        ])
          if (fits(next)) reached.set(`${next}`, next);

      const walled = ['#'.repeat(16), ...rows.map((letters) => `#${letters.join('')}#`), '#'.repeat(16)];
      const { game, world } = await level(walled, { originX, originY: originX });
      const pointOf = ([column, row]) => ({
        x: originX + 16 * (column + 1) + 8 * span,
        y: originX + 16 * (row + 1) + 8 * span,
      });
      const e = walker(world, pointOf(from), { width, height: width });
      navigate(world, e, pointOf(to), { speed: 150 });
      const { event } = untilEvent(game, e, 1500);
      const isThere = Math.hypot(at(world, e)[0] - pointOf(to).x, at(world, e)[1] - pointOf(to).y) < 0.1;
      // A large body may cover its goal from the next place, which counts as getting as near as it can.
      if (reached.has(`${to}`)) expect([event, isThere]).toEqual(['arrived', true]);
      else if (span === 1) expect(event).toBe('blocked');
      else expect(event).not.toBe('none');
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true });
});

test.each(['isometric', 'staggered', 'hexFlat'])('it finds the gap in a wall on a %s map', async (projection) => {
  const rows = Array.from({ length: 24 }, (_, row) => (row >= 10 && row < 14 ? '#########...' : '............'));
  const { game, world, layer } = await level(rows, { projection, tileWidth: 32 });
  const e = walker(world, cellCenter(world, layer, { column: 2, row: 4 }));
  navigate(world, e, cellCenter(world, layer, { column: 2, row: 20 }), { speed: 200 });
  expect(untilEvent(game, e)).toMatchObject({ event: 'arrived', length: expect.any(Number) });
});

describe.each([
  [
    'a solid body',
    ({ world }, row) =>
      (
        (door) => () =>
          world.despawn(door)
      )(wall(world, 168, 16 * row + 8, 16, 16)),
  ],
  [
    'a cell',
    ({ world, layer }, row) => (
      setCell(world, layer, { column: 10, row }, 1),
      () => setCell(world, layer, { column: 10, row }, 0)
    ),
  ],
])('a door that is %s', (_, close) => {
  test('is planned round as soon as it closes', async () => {
    const place = await level(ROOMS);
    const { game, world } = place;
    const e = walker(world, center(0, 4));
    navigate(world, e, center(19, 3), { speed: 60 });
    game.step(20);
    expect(world.get(e, Velocity).y).toBeLessThan(0);
    close(place, 2);
    game.step(20);
    expect(world.get(e, Velocity).y).toBeGreaterThan(0);
    expect(untilEvent(game, e).event).toBe('arrived');
  });

  test('blocks the only way: one event says so, and the body waits until it opens', async () => {
    const place = await level(ROOMS);
    const { game, world } = place;
    const [open] = [close(place, 2), close(place, 8)];
    const e = walker(world, center(2, 5));
    navigate(world, e, center(18, 5), { speed: 90 });
    expect([untilEvent(game, e).event, untilEvent(game, e, 60).event, at(world, e)]).toEqual([
      'blocked',
      'none',
      [40, 88],
    ]);
    open();
    expect(untilEvent(game, e).event).toBe('arrived');
  });
});

test('it keeps following a target, says each time that it catches up, never pushes it, and ends with it', async () => {
  const { game, world } = await level(ROOMS);
  const [goblin, hero] = [walker(world, center(2, 5)), walker(world, center(18, 5))];
  navigate(world, goblin, hero, { speed: 120 });
  expect([untilEvent(game, goblin).event, untilEvent(game, goblin, 60).event, at(world, hero)]).toEqual([
    'arrived',
    'none',
    [296, 88],
  ]);
  teleport(world, hero, center(1, 6));
  expect(untilEvent(game, goblin).event).toBe('arrived');
  const gap = Math.max(...at(world, goblin).map((value, axis) => Math.abs(value - at(world, hero)[axis])));
  expect(gap).toBeCloseTo(10, 0);
  world.despawn(hero);
  game.step();
  expect([isNavigating(world, goblin), world.get(goblin, Velocity)]).toEqual([false, { x: 0, y: 0 }]);
});

test('it stops at a distance only in sight of its target, reaches a solid one, and sets off a trigger', async () => {
  const { game, world } = await level(ROOMS);
  const [archer, hero] = [walker(world, center(9, 5)), walker(world, center(11, 5), { trigger: true })];
  navigate(world, archer, hero, { speed: 120, stopDistance: 40 });
  expect([untilEvent(game, archer).event, at(world, archer)[0] > 160]).toEqual(['arrived', true]);
  navigate(world, archer, hero, { speed: 120 });
  world.read(ContactStarted);
  const contacts = Array.from({ length: 60 }, () => (game.step(), world.read(ContactStarted))).flat();
  expect(contacts).toContainEqual(expect.objectContaining({ a: archer, b: hero }));
  navigate(world, archer, wall(world, 40, 90, 40, 40), { speed: 120 });
  expect(untilEvent(game, archer).event).toBe('arrived');
});

test('a point too near a wall is reached as nearly as can be, and one in a wall is no way', async () => {
  const { game, world } = await level(ROOMS);
  const e = walker(world, center(15, 5));
  navigate(world, e, { x: 159, y: 88 }, { speed: 120 });
  expect([untilEvent(game, e).event, at(world, e)[0]]).toEqual(['arrived', expect.closeTo(155, 0)]);
  navigate(world, e, center(10, 5), { speed: 120 });
  expect(untilEvent(game, e).event).toBe('blocked');
});

test('a goal that is given anew in every tick is still reached', async () => {
  const { game, world } = await level(ROOMS);
  const e = walker(world, center(2, 5));
  for (let tick = 0; tick < 240; tick++) {
    navigate(world, e, { x: 280 + tick / 10, y: 88 }, { speed: 120 });
    game.step();
  }
  expect(at(world, e)).toEqual([expect.closeTo(304, 0), expect.closeTo(88, 0)]);
});

test('a crowd shares one search, and all of it gets through a door', async () => {
  const { game, world } = await level(ROOMS);
  const hero = world.spawn(Position(center(18, 5)));
  const crowd = Array.from({ length: 40 }, (_, index) => walker(world, center(index % 8, 3 + (index >> 3))));
  for (const e of crowd) navigate(world, e, hero, { speed: 90 });
  game.step(5);
  expect(world.count(FlowField)).toBe(1);
  game.step(900);
  expect(crowd.filter((e) => at(world, e)[0] < 176)).toEqual([]);
});

test('a search is spread over ticks by a count, and a save from any tick goes on the same in a new world', async () => {
  const settings = { cellsPerTick: 40 };
  const place = await level(ROOMS, {}, settings);
  const { game, world } = place;
  const hero = world.spawn(Position(center(18, 5)), Velocity({ y: -10 }));
  const chasers = [0, 1, 2].map((index) => walker(world, center(index, 5 + index), { width: 8 + 2 * index }));
  for (const e of chasers) navigate(world, e, hero, { speed: 90 });
  const door = wall(world, 168, 0, 16, 16);
  world.add(door, Velocity({ y: 20 }));
  game.step(3);
  expect(world.get(chasers[0], Navigator).status).toBe('searching');
  for (let round = 0; round < 12; round++) {
    const other = await newGame(optionsWith(settings));
    await other.world.load(world.save());
    const snapshot = world.snapshot();
    for (const each of [game, other]) each.step(7 + 5 * round);
    const hash = world.hash();
    world.restore(snapshot);
    game.step(7 + 5 * round);
    expect([other.world.hash(), world.hash()]).toEqual([hash, hash]);
  }
  expect(chasers.map((e) => at(world, e)[0] > 200)).toEqual([true, true, true]);
});

test('it ends a script or a follow, and is ended by one', async () => {
  const { game, world } = await level(ROOMS);
  const [e, other] = [walker(world, center(1, 1)), walker(world, center(5, 5))];
  const starts = [() => moveTo(world, e, center(3, 3), { speed: 10 }), () => follow(world, e, other, { speed: 10 })];
  for (const start of starts) {
    start();
    navigate(world, e, other, { speed: 60 });
    game.step();
    expect([isScripted(world, e), isFollowing(world, e), isNavigating(world, e)]).toEqual([false, false, true]);
  }
  for (const end of [...starts, () => stopAllMovement(world, e), () => stopNavigating(world, e)]) {
    navigate(world, e, other, { speed: 60 });
    game.step();
    end();
    expect([isNavigating(world, e), world.get(e, Velocity)]).toEqual([false, { x: 0, y: 0 }]);
  }
});

test('gravity gets one warning, and other mistakes an error that names them', async () => {
  const warnings = [];
  const { game, world, layer } = await level(ROOMS, {}, {}, { log: { sink: (_, message) => warnings.push(message) } });
  const e = walker(world, center(1, 1));
  navigate(world, e, center(5, 1), { speed: 60 });
  world.add(e, Acceleration({ y: 900 }));
  game.step(3);
  expect(warnings).toEqual([expect.stringContaining('seen from above')]);
  expect(() => navigate(world, e, e, { speed: 1 })).toFailWith('invalid-argument', 'another entity');
  expect(() => navigate(world, e, { x: NaN, y: 0 }, { speed: 1 })).toFailWith('invalid-argument', 'goal');
  expect(() => navigate(world, e, center(1, 1), {})).toFailWith('invalid-argument', 'speed');
  expect(() => navigate(world, wall(world, 0, 0, 1, 1), e, { speed: 1 })).toFailWith('invalid-state', 'solid body');
  placeOnGrid(world, e, layer, { column: 1, row: 1 });
  expect(() => navigate(world, e, center(1, 1), { speed: 1 })).toFailWith('invalid-state', 'grid mover');
  const bare = (await newGame()).world;
  expect(() => navigate(bare, bare.spawn(), center(1, 1), { speed: 1 })).toFailWith(
    'invalid-state',
    'navigation() plugin',
  );
});

test('the overlay draws the route through the door, and changes no hash', async () => {
  const { game, world } = await level(ROOMS);
  navigate(world, walker(world, center(2, 4)), center(18, 4), { speed: 10 });
  game.step(5);
  const hash = world.hash();
  showNavigation(world);
  game.draw();
  const { numbers, count } = debugLines(world);
  const lines = Array.from({ length: count }, (_, index) => [...numbers.subarray(5 * index, 5 * index + 4)]);
  const [x1, y1, x2, y2] = lines.find(([from, , to]) => from <= 168 && to > 168);
  expect(Math.floor((y1 + ((168 - x1) * (y2 - y1)) / (x2 - x1)) / 16)).toBe(2);
  expect([lines.at(-1).slice(2), world.hash()]).toEqual([[296, 72], hash]);
});
