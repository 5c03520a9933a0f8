import { defineSystem, findByName, Position, teleport } from '@craton/ecs-core';
import { cellShapes, getCell, loadMap, setCell, setProperty, spawnMap } from '@craton/tilemap';
import fc from 'fast-check';
import {
  Acceleration,
  ALL_GROUPS,
  Body,
  castRay,
  ContactEnded,
  ContactStarted,
  contactsOf,
  defineGroups,
  follow,
  GridPosition,
  groupMask,
  moveBy,
  placeOnGrid,
  queryArea,
  setVelocity,
  SolidTiles,
  Velocity,
} from '../index.ts';
import { at, newGame, scene } from '../test-support/scenes.ts';

const SHAPES = ['box', 'circle'];
const GRAVITY = Acceleration({ y: 900 });
const body = (world, x, y, vx = 0, vy = 0, values = {}, ...parts) =>
  world.spawn(Position({ x, y }), Velocity({ x: vx, y: vy }), Body({ width: 8, height: 8, ...values }), ...parts);

/** Steps, and returns each contact event as + or - and the tick. */
function events(game, ticks, each = () => undefined) {
  const seen = [];
  for (let tick = 0; tick < ticks; tick++) {
    each();
    game.step();
    seen.push(
      ...game.world.read(ContactStarted).map(() => `+${tick}`),
      ...game.world.read(ContactEnded).map(() => `-${tick}`),
    );
  }
  return seen;
}

describe.each(SHAPES)('a %s', (shape) => {
  test.each([600, 60_000, 6e9])('does not pass through a wall of no thickness at %d pixels a second', async (speed) => {
    const { game, world } = await scene([`${'.'.repeat(40)}|...`]);
    const e = body(world, 8, 8, speed, 0, { shape });
    game.step(70);
    expect([at(world, e), world.get(e, Velocity).x]).toEqual([[644, 8], 0]);
  });

  test('neither snags nor fires events at the joints of a floor or a wall', async () => {
    const { game, world } = await scene([...Array(12).fill('............#'), '#############']);
    const runner = body(world, 8, 188, 0, 0, { shape }, GRAVITY);
    const run = () => (world.columns(Velocity).x[runner] = 120);
    expect(events(game, 80, run)).toEqual(['+0']);
    expect([at(world, runner), world.get(runner, Body).onGround]).toEqual([[168, 188], true]);
    world.despawn(runner);
    const climber = body(world, 188, 8, 0, 0, { shape });
    expect(events(game, 80, () => setVelocity(world, climber, { x: 300, y: 120 }))).toEqual(['+0', '-0']);
    expect([at(world, climber), world.get(climber, Body).onRightWall]).toEqual([[188, 168], true]);
  });

  test('does not enter a corner, or slip between two tiles that meet at one', async () => {
    const { game, world } = await scene(['..#', '.#.', '#..'].map((row) => `${row}.`));
    const e = body(world, 8, 8, 6000, 6000, { shape });
    const other = body(world, 24, 8, 6000, 6000, { shape, mask: ALL_GROUPS, group: 1 });
    world.set(e, Body, { mask: 2 ** 31 });
    game.step();
    expect(at(world, other)).toEqual([28, 12]);
    expect(queryArea(world, { ...world.get(e, Position), radius: 3.9 }, { mask: 2 ** 31, ignore: e })).toEqual([]);
    expect(Math.max(...at(world, e))).toBeLessThanOrEqual(28);
  });

  test('is held by a one-way tile only from above, and is never lifted onto it', async () => {
    const { game, world } = await scene(['...', '...', '---', '...', '###']);
    const [inside, jumper] = [
      body(world, 8, 31, 0, 0, { shape }, GRAVITY),
      body(world, 40, 60, 0, -280, { shape }, GRAVITY),
    ];
    game.step(90);
    expect([at(world, inside), at(world, jumper)]).toEqual([
      [8, 60],
      [40, 28],
    ]);
  });

  test('walks over a hill without leaving the ground or slowing, and stands on its slope', async () => {
    const { game, world } = await scene(['..........', '.../##\\...', '../####\\..', '##########']);
    const e = body(world, 8, 44, 0, 0, { shape }, GRAVITY);
    let highest = Infinity;
    game.step();
    for (let tick = 0; tick < 144; tick++) {
      world.columns(Velocity).x[e] = 60;
      game.step();
      highest = Math.min(highest, at(world, e)[1]);
      expect(world.get(e, Body).onGround).toBe(true);
    }
    expect([highest, ...at(world, e)].map((value) => Math.round(value * 2) / 2)).toEqual([12, 152, 44]);
    teleport(world, e, { x: 44, y: 0 });
    setVelocity(world, e, { x: 0, y: 0 });
    game.step(100);
    expect(at(world, e)[0]).toBeCloseTo(44, 3);
  });

  test("meets the side of a full tile above a half one, and fits a concave tile's hollow", async () => {
    const { game, world } = await scene(['.....', '__#.U']);
    const [walker, dropped] = [
      body(world, 8, 20, 300, 0, { shape }, GRAVITY),
      body(world, 72, 0, 0, 0, { shape, width: 6, height: 6 }, GRAVITY),
    ];
    game.step(60);
    expect([at(world, walker), at(world, dropped)]).toEqual([
      [28, 20],
      [72, 25],
    ]);
  });
});

test('no move at any speed ends inside a solid', async () => {
  const line = fc
    .array(fc.constantFrom(...'.......#/\\_Uo'), { minLength: 8, maxLength: 8 })
    .map((letters) => `#${letters.join('')}#`);
  const speed = fc.oneof(
    fc.integer({ min: -400, max: 400 }),
    fc.integer({ min: -200_000, max: 200_000 }),
    fc.constantFrom(0, 480, -480),
  );
  const mover = fc.record({
    shape: fc.constantFrom(...SHAPES),
    width: fc.integer({ min: 1, max: 16 }),
    bounce: fc.constantFrom(0, 0, 1),
    falls: fc.boolean(),
  });
  const kicks = fc.array(fc.tuple(speed, speed), { minLength: 40, maxLength: 40 });
  const property = fc.asyncProperty(
    fc.array(line, { minLength: 7, maxLength: 7 }),
    fc.array(mover, { minLength: 1, maxLength: 4 }),
    kicks,
    async (lines, movers, velocities) => {
      const { game, world, layer } = await scene(['##########', '#........#', ...lines, '##########']);
      const entities = movers.map(({ falls, ...values }, index) =>
        body(world, 24 + 32 * index, 24, 0, 0, { ...values, height: values.width }, ...(falls ? [GRAVITY] : [])),
      );
      // Worked out apart from the solver: is any point of the body, a little in from its edge, inside a tile's outline?
      const isSolid = (x, y) => {
        const cell = { column: Math.floor(x / 16), row: Math.floor(y / 16) };
        const crossings = (points) =>
          points.filter((a, index) => {
            const b = points[(index + 1) % points.length];
            return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
          });
        return (
          x < 0 ||
          y < 0 ||
          x > 160 ||
          y > 160 ||
          getCell(world, layer, cell) === 1 ||
          cellShapes(world, layer, cell).some(({ points }) => crossings(points).length % 2)
        );
      };
      velocities.forEach(([x, y], tick) => {
        setVelocity(world, entities[tick % entities.length], { x, y });
        game.step();
        entities.forEach((e, index) => {
          const [centerX, centerY] = at(world, e);
          const reach = movers[index].width / 2 - 0.07;
          const points = [
            [1, 0],
            [1, 1],
            [0, 1],
            [-1, 1],
            [-1, 0],
            [-1, -1],
            [0, -1],
            [1, -1],
          ].map(([dx, dy]) => {
            const scale = reach / (movers[index].shape === 'circle' ? Math.hypot(dx, dy) : 1);
            return [centerX + dx * scale, centerY + dy * scale];
          });
          if (points.some((point) => isSolid(...point)))
            throw new Error(`tick ${tick}: body ${index} is in a solid at ${centerX}, ${centerY}`);
        });
      });
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true });
});

test('edges can be adjusted, and a bounce keeps its share of the speed', async () => {
  const { game, world } = await scene(['#...#', '#...#']);
  const [inset, ball] = [
    body(world, 40, 8, 600, 0, { insetRight: 3, offsetX: 2 }),
    body(world, 24, 24, -360, 0, { bounce: 0.5 }),
  ];
  game.step();
  expect([at(world, ball), world.get(ball, Velocity).x, world.get(ball, Body).onLeftWall]).toEqual([
    [21, 24],
    180,
    true,
  ]);
  game.step(4);
  expect(at(world, inset)).toEqual([61, 8]);
});

test('a written position is swept, a teleport is not, and a body that starts in a wall is pushed out', async () => {
  const { game, world } = await scene(['..#..']);
  const e = body(world, 8, 8);
  game.step();
  world.set(e, Position, { x: 72 });
  game.step();
  expect(at(world, e)).toEqual([28, 8]);
  teleport(world, e, { x: 72, y: 8 });
  const stuck = body(world, 31, 8);
  game.step();
  expect([at(world, e), at(world, stuck)]).toEqual([
    [72, 8],
    [28, 8],
  ]);
});

test('edits to cells, and to what is solid, take effect at once', async () => {
  const { game, world, layer } = await scene(['.#~..#']);
  const e = body(world, 8, 8);
  const push = () => (setVelocity(world, e, { x: 6000, y: 0 }), game.step(), at(world, e)[0]);
  const stops = [push()];
  setCell(world, layer, { column: 1, row: 0 }, 0);
  setProperty(world, layer, 'solid', true);
  stops.push(push());
  setProperty(world, layer, 'solid', undefined);
  stops.push(push());
  world.add(layer, SolidTiles({ which: 'none' }));
  expect([...stops, push()]).toEqual([12, 28, 76, 176]);
});

test('a grid mover and a follower collide too, and others follow a body to where it ended', async () => {
  const { game, world, layer } = await scene(['..#..', '..#..']);
  const [walker, chaser, shadow] = [body(world, 0, 0, 600), body(world, 8, 24), world.spawn(Position)];
  placeOnGrid(world, walker, layer, { column: 0, row: 0 });
  follow(world, chaser, world.spawn(Position({ x: 72, y: 24 })), { hard: true });
  follow(world, shadow, chaser, { hard: true });
  game.step();
  expect([world.get(walker, GridPosition).column, at(world, chaser), at(world, shadow)]).toEqual([
    1.25,
    [28, 24],
    [28, 24],
  ]);
});

describe('bodies against each other', () => {
  test.each([
    ['box', 'box'],
    ['circle', 'circle'],
    ['box', 'circle'],
  ])('a fast %s gives a %s of equal mass its speed', async (first, second) => {
    const game = await newGame();
    const { world } = game;
    const [a, b] = [
      body(world, 0, 0, 6000, 0, { shape: first, bounce: 1 }),
      body(world, 50, 0, 0, 0, { shape: second }),
    ];
    game.step();
    expect(world.read(ContactStarted)).toEqual([{ a, b, normalX: -1, normalY: 0 }]);
    expect([world.get(a, Velocity).x, world.get(b, Velocity).x, at(world, b)[0] - at(world, a)[0]]).toEqual([
      0, 6000, 8,
    ]);
  });

  test("a pair meets only if each one's group is in the other's mask", async () => {
    const { player, enemy, ghost } = defineGroups('player', 'enemy', 'ghost');
    const game = await newGame();
    const { world } = game;
    const hero = body(world, 0, 0, 0, 0, { group: player, mask: groupMask(enemy, ghost), trigger: true });
    const [seen] = [
      { group: enemy, mask: player },
      { group: ghost, mask: enemy },
      { group: player, mask: player },
    ].map((values) => body(world, 0, 0, 0, 0, values));
    game.step();
    expect(contactsOf(world, hero)).toEqual([seen]);
    expect(() => defineGroups(...Array.from({ length: 32 }, (_, index) => `g${index}`))).toFailWith(
      'invalid-argument',
      'from 1 to 31',
    );
  });

  test('a trigger reports once on the way in and once out, at any speed, and never pushes', async () => {
    const { game, world, layer } = await scene(['......#']);
    const zone = body(world, 40, 8, 0, 0, { trigger: true });
    const slow = body(world, 20.5, 8, 60);
    expect([events(game, 40), at(world, slow), at(world, zone)]).toEqual([
      ['+11', '-27'],
      [60.5, 8],
      [40, 8],
    ]);
    const bullet = body(world, 0, 8, 60_000, 0, { trigger: true });
    game.step();
    expect([contactsOf(world, bullet), at(world, bullet)]).toEqual([
      [layer, zone, slow],
      [expect.closeTo(1000, 3), 8],
    ]);
  });

  test('crates stack, and a crowd pushes nobody into a wall', async () => {
    const { game, world } = await scene(['#.#', '#.#', '#.#', '#.#', '###']);
    const crates = [56, 40, 24, 8].map((y) => body(world, 24, y, 0, 0, { width: 12 }, GRAVITY));
    game.step(90);
    expect(events(game, 30)).toEqual([]);
    expect(crates.map((e) => [Math.round(at(world, e)[1]), world.get(e, Body).onGround])).toEqual([
      [60, true],
      [52, true],
      [44, true],
      [36, true],
    ]);
  });

  test.each([[{ x: 60, y: 0 }], [{ x: -60, y: -120 }], [{ x: 30, y: 300 }]])(
    'a platform that moves by %j carries its rider',
    async (offset) => {
      const game = await newGame();
      const { world } = game;
      const platform = world.spawn(
        Position({ y: 8 }),
        Body({ type: 'solid', width: 32, height: 8, oneWay: offset.y < 0 }),
      );
      const rider = body(world, 3, 0, 0, 0, {}, GRAVITY);
      game.step();
      moveBy(world, platform, offset, { duration: 1, easing: 'easeInOutSine' });
      expect(events(game, 60)).toEqual([]);
      expect(at(world, rider).map((value) => Math.round(value * 100) / 100 + 0)).toEqual([3 + offset.x, offset.y]);
      expect(world.get(rider, Body).ground).toBe(platform);
    },
  );

  test('a moving solid pushes what is in its way, however fast', async () => {
    const game = await newGame();
    const e = body(game.world, 50, 0);
    body(game.world, 0, 0, 12_000, 0, { type: 'solid' });
    game.step();
    expect(at(game.world, e)).toEqual([expect.closeTo(208, 3), 0]);
  });
});

test("Tiled's objects collide by their marks and their own shapes", async () => {
  const game = await newGame();
  const { world, assets } = game;
  const mark = (name) => `<properties><property name="${name}" type="bool" value="true"/></properties>`;
  const xml = `<map orientation="orthogonal" width="9" height="9" tilewidth="16" tileheight="16">
    <objectgroup>${mark('solid')}
      <object id="1" x="0" y="40" width="40" height="8" rotation="90"/>
      <object id="2" x="20" y="50"><polygon points="0,0 20,0 10,20"/></object>
      <object id="3" name="pool" x="50" y="20" width="20" height="20">${mark('trigger')}<ellipse/></object>
    </objectgroup>
    <objectgroup><object id="4" x="50" y="60" width="20" height="20"/></objectgroup></map>`;
  assets.provide('map.tmx', new TextEncoder().encode(xml));
  spawnMap(world, await loadMap('map.tmx', { assets }));
  const fallers = [-4, 30, 60].map((x) => body(world, x, 0, 0, 6000));
  game.step();
  expect(fallers.map((e) => at(world, e)[1])).toEqual([36, 46, expect.closeTo(100, 3)]);
  expect(contactsOf(world, fallers[2])).toEqual([findByName(world, 'pool')]);
});

test('rays and areas find tiles and bodies where they are now', async () => {
  const { world, layer } = await scene(['..../', '...##', '...##']);
  const ball = body(world, 24, 40, 0, 0, { shape: 'circle', group: 1 });
  const zone = body(world, 8, 40, 0, 0, { trigger: true });
  const east = (y, filter) => castRay(world, { x: -100, y }, { x: 900, y }, filter);
  expect(east(40)).toEqual({ entity: ball, point: { x: 20, y: 40 }, normal: { x: -1, y: 0 }, distance: 120 });
  expect(east(40, { ignore: ball })).toMatchObject({
    entity: layer,
    cell: { column: 3, row: 2 },
    point: { x: 48, y: 40 },
  });
  expect([
    east(40, { triggers: true }).entity,
    east(32).point.x,
    east(4).point.x,
    east(4).normal.y,
    east(-1),
    east(20, { mask: 1 }),
  ]).toEqual([zone, 48, expect.closeTo(76), expect.closeTo(-Math.SQRT1_2), undefined, undefined]);
  const areas = [
    { x: 0, y: 30, width: 50, height: 20 },
    { x: 64, y: 32 },
    { x: 66, y: 2 },
    { x: 29, y: 45, radius: 3 },
    { x: 29, y: 45, radius: 3.1 },
  ];
  expect(areas.map((area) => queryArea(world, area))).toEqual([[layer, ball, zone], [layer], [], [], [ball]]);
});

test('a busy scene goes on the same after a restore, in its own world and in a new one', async () => {
  const jostle = defineSystem({
    name: 'jostle',
    run(world) {
      for (const e of world.query(Body)) if (world.random() < 0.02) world.despawn(e);
      body(
        world,
        24 + world.random() * 80,
        8,
        world.random() * 400 - 200,
        0,
        { shape: SHAPES[world.tick % 2], bounce: (world.tick % 3) / 3 },
        GRAVITY,
      );
    },
  });
  const { game, world } = await scene(['#......#', '#..-...#', '#/..o.\\#', '########'], {}, { systems: [jostle] });
  const fresh = await newGame({ systems: [jostle], capacity: 500 });
  game.step(100);
  const snapshot = world.snapshot();
  game.step(100);
  const expected = world.hash();
  for (const each of [game, fresh]) {
    each.world.restore(snapshot);
    each.step(100);
    expect(each.world.hash()).toBe(expected);
  }
});

test('a wall that is built in the open, or restored there, stops a body that had been passing freely', async () => {
  const { game, world, layer } = await scene(['#.........#']);
  const e = world.spawn(Position({ x: 40, y: 8 }), Velocity({ x: 60 }), Body({ width: 8, height: 8 }));
  game.step(5);
  setCell(world, layer, { column: 5, row: 0 }, 1);
  const snapshot = world.snapshot();
  setCell(world, layer, { column: 5, row: 0 }, 0);
  game.step(60);
  expect(at(world, e)).toEqual([105, 8]);
  world.restore(snapshot);
  game.step(60);
  expect(at(world, e)).toEqual([76, 8]);
});

test('every pair of a heap of triggers in one spot is reported', async () => {
  const game = await newGame();
  const heap = Array.from({ length: 60 }, () => game.world.spawn(Position, Body({ trigger: true })));
  game.step();
  expect(heap.map((e) => contactsOf(game.world, e).length)).toEqual(heap.map(() => 59));
});

test('a dense crowd of perfectly bouncy bodies gains no energy', async () => {
  const { game, world } = await scene(['########', ...new Array(6).fill('#......#'), '########']);
  for (let index = 0; index < 81; index++) {
    const speed = () => 120 * world.random() - 60;
    body(world, 22 + 10 * (index % 9), 22 + 10 * Math.floor(index / 9), speed(), speed(), { bounce: 1 });
  }
  const { x, y } = world.columns(Velocity);
  const energy = () => world.query(Velocity).reduce((sum, e) => sum + x[e] * x[e] + y[e] * y[e], 0);
  const before = energy();
  game.step(300);
  expect(energy() / before).toBeLessThan(1.01);
  expect(energy() / before).toBeGreaterThan(0.5);
});

test.each(['true', 'false'])('a mark that is the string "%s" counts as the boolean', async (solid) => {
  const { game, world, layer } = await scene(['..~..']);
  setProperty(world, layer, 'solid', solid);
  const walker = body(world, 8, 8, 60, 0);
  game.step(60);
  expect(at(world, walker)[0] < 32).toBe(solid === 'true');
});
