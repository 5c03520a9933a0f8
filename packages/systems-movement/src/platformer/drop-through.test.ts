import { Position, teleport } from '@craton/ecs-core';
import { Body, Jumped, Landed, PlatformerController, setVelocity } from '../index.ts';
import { characterIn } from '../test-support/characters.ts';

const CIRCLE = { shape: 'circle', offsetY: -6 };
const SHAPES = [
  ['box', {}],
  ['wide box', { width: 30, insetLeft: 2 }],
  ['circle', CIRCLE],
];
const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);
const wide = (letter) => letter.repeat(16);

/** Calls `attempt` with a character that has settled at each x in turn, and returns the results by x. */
async function fromEach(xs, rows, options, attempt) {
  const character = await characterIn(rows, { x: xs[0], y: -1 }, options);
  const { world, hero, hold } = character;
  return xs.map((x) => {
    teleport(world, hero, { x, y: -1 });
    setVelocity(world, hero, { x: 0, y: 0 });
    hold({}, 0.6);
    return [x, attempt(character)];
  });
}

describe.each([30, 60, 144])('at %i ticks a second', (logicRate) => {
  test.each(SHAPES)(
    'a %s drops through one plank for each press, and never through the solid floor',
    async (_, body) => {
      const xs = range(112, 128, 3.2);
      const results = await fromEach(xs, [wide('-'), wide('-'), wide('#')], { body, logicRate }, ({ hold }) =>
        [1, 2, 3].map(() => {
          hold({});
          return Math.round(hold({ drop: true }, 0.5).at(-1).y);
        }),
      );
      expect(results).toEqual(xs.map((x) => [x, [16, 32, 32]]));
    },
  );

  describe.each([
    ['rises', ['       /', '      / ', '     /  ', '    /   ', '   /    ', '  /     '].map((row) => `  ${row}      `)],
    [
      'falls',
      ['\\       ', ' \\      ', '  \\     ', '   \\    ', '    \\   ', '     \\  '].map((row) => `    ${row}    `),
    ],
  ])('on a one-way slope that %s', (_, slope) => {
    const rows = [...slope, wide('-'), wide('#')];

    test.each(SHAPES)('a %s drops to the plank below, with one landing', async (_, body) => {
      const xs = range(104, 120, 2.3);
      const results = await fromEach(xs, rows, { body, logicRate, oneWaySlopes: true }, ({ feet, eventsDuring }) => [
        eventsDuring(Landed, { drop: true }, 1).length,
        Math.round(feet().y),
      ]);
      expect(results).toEqual(xs.map((x) => [x, [1, 96]]));
    });

    test.each([
      [-1, 0.1],
      [1, 0.1],
      [-1, 0],
      [1, 0],
    ])('it drops while running %i, after a run-up of %d s', async (run, runUp) => {
      const xs = range(104, 120, 4);
      const results = await fromEach(xs, rows, { logicRate, oneWaySlopes: true }, ({ hold, feet, eventsDuring }) => {
        hold({ run }, runUp);
        const landings = [...eventsDuring(Landed, { run, drop: true }, 0.2), ...eventsDuring(Landed, {}, 0.6)];
        return [landings.length, Math.round(feet().y)];
      });
      expect(results).toEqual(xs.map((x) => [x, [1, 96]]));
    });
  });

  test.each([
    [0, 0],
    [90, 0],
    [0, 200],
    [0, -100],
  ])('it drops through a one-way body that moves at %i, %i', async (x, y) => {
    const prepare = (world) =>
      world.spawn(Position({ y: 3 }), Body({ type: 'solid', oneWay: true, width: 400, height: 6 }));
    const {
      world,
      prepared: platform,
      hold,
      feet,
      eventsDuring,
    } = await characterIn([' '], { x: 0, y: 0 }, { logicRate, prepare });
    setVelocity(world, platform, { x, y });
    hold({}, 0.2);
    expect(eventsDuring(Landed, { drop: true }, 0.5)).toEqual([]);
    expect(feet().y - world.get(platform, Position).y).toBeGreaterThan(30);
  });
});

test('near the foot of a one-way slope, it stops on the plank that the slope stands on', async () => {
  const xs = range(28, 40, 2);
  const rows = ['   /  ', '  /   ', '------', '######'];
  const results = await fromEach(xs, rows, { oneWaySlopes: true }, ({ hold }) => hold({ drop: true }, 0.6).at(-1).y);
  expect(results).toEqual(xs.map((x) => [x, expect.closeTo(32, 3)]));
});

test('it stops on a one-way body two pixels below the first', async () => {
  const prepare = (world) => {
    for (const y of [1, 3]) world.spawn(Position({ y }), Body({ type: 'solid', oneWay: true, width: 64, height: 2 }));
  };
  const { hold } = await characterIn([' '], { x: 0, y: 0 }, { prepare });
  expect(hold({ drop: true }, 0.5).at(-1).y).toBe(2);
});

test.each([
  ['a solid tile', ['###'], 24],
  ['a solid slope', [' / ', '###'], 20],
  ['a plank, with one foot on a solid tile', ['#--'], 21],
  ['a corner of solid tiles', ['   ', '###'], 2],
])('a press on %s leaves it standing there', async (_, rows, x) => {
  const { hold, feet, eventsDuring, isOnGround } = await characterIn(rows, { x, y: 0 });
  const start = feet();
  hold({ drop: true });
  expect(isOnGround()).toBe(true);
  expect(eventsDuring(Landed, { drop: true }, 1)).toEqual([]);
  expect(Math.hypot(feet().x - start.x, feet().y - start.y)).toBeLessThan(0.3);
});

test.each([0, 120, -120])('no number of presses takes it through a thin solid that moves down at %i', async (speed) => {
  const prepare = (world) => world.spawn(Position({ y: 0.05 }), Body({ type: 'solid', width: 64, height: 0.1 }));
  const { world, prepared: platform, hold, feet } = await characterIn([' '], { x: 0, y: 0 }, { prepare });
  setVelocity(world, platform, { x: 0, y: speed });
  for (let tick = 0; tick < 100; tick++) hold({ drop: tick % 2 === 0 });
  expect(feet()).toEqual({ x: 0, y: expect.closeTo(world.get(platform, Position).y - 0.05, 2) });
});

test('presses do not shake it off a solid hill that it runs over', async () => {
  const rows = ['   /#\\     ', '  /###\\    ', '###########'];
  const { world, hero, hold, feet } = await characterIn(rows, { x: 8, y: 32 });
  const grounded = range(0, 70, 1).map((tick) => {
    hold({ run: 1, drop: tick % 2 === 0 });
    return world.get(hero, PlatformerController).isGrounded;
  });
  expect(grounded).not.toContain(false);
  expect(feet().x).toBeGreaterThan(130);
});

test('a drop leaves no coyote time', async () => {
  const { hold, eventsDuring } = await characterIn(['---'], { x: 24, y: 0 });
  hold({ drop: true });
  expect(eventsDuring(Jumped, { jump: true }, 0.3)).toEqual([]);
});

test.each([
  ['drops through a plank', '---', 0],
  ['jumps from a solid', '###', 1],
])('jump and drop together %s', async (_, floor, jumps) => {
  const { feet, eventsDuring } = await characterIn([floor], { x: 24, y: 0 }, { tuning: { jumpBufferTime: 0 } });
  expect(eventsDuring(Jumped, { jump: true, drop: true }, 0.3)).toHaveLength(jumps);
  expect(Math.sign(feet().y)).toBe(jumps ? -1 : 1);
});

test('a drop goes on when its floor is despawned', async () => {
  const prepare = (world) => world.spawn(Position({ y: 3 }), Body({ type: 'solid', oneWay: true, height: 6 }));
  const { world, prepared: platform, hold } = await characterIn([' ', ' ', '#'], { x: 4, y: 0 }, { prepare });
  hold({ drop: true });
  world.despawn(platform);
  expect(hold({}, 0.5).at(-1).y).toBe(32);
});
