import { createGame, defineComponent, defineEvent, Position, teleport } from '@craton/ecs-core';
import {
  Body,
  collision,
  follow,
  Jumped,
  Landed,
  launchPlatformer,
  movement,
  moveTo,
  platformer,
  PlatformerController,
  ScriptEnded,
  setPlatformerIntent,
  setVelocity,
  stopAllMovement,
  tween,
  unfollow,
  Velocity,
} from '../index.ts';
import { characterIn, peakOf } from '../test-support/characters.ts';

const RATES = [30, 60, 144];
/** The floor's top is at 0, from x = 0 to 640, with nothing beyond it. */
const onFloor = (options = {}, x = 100) => characterIn(['#'.repeat(40)], { x, y: 0 }, options);
const gameWith = (...plugins) => createGame({ capacity: 64, plugins: [movement(), collision(), ...plugins] });

describe('setting up', () => {
  test('a position, a body and a controller are enough to fall, run and jump', async () => {
    const game = await gameWith(platformer());
    const { world } = game;
    world.spawn(Position({ y: 50 }), Body({ type: 'solid', width: 1000, height: 20 }));
    const hero = world.spawn(Position, Body, PlatformerController);
    game.step(30);
    expect(world.get(hero, Position)).toEqual({ x: 0, y: 32 });
    setPlatformerIntent(world, hero, { run: 1, jump: true });
    game.step(20);
    expect(world.get(hero, Position).x).toBeGreaterThan(30);
    expect(world.get(hero, Position).y).toBeLessThan(-20);
  });

  test('the plugin needs collision', async () => {
    await expect(createGame({ plugins: [movement(), platformer()] })).rejects.toThrow(/collision/);
  });

  test('the plugin leaves the order of other systems, and the hash of a game with no controller, as they were', async () => {
    const outcomes = [];
    for (const game of [await gameWith(), await gameWith(platformer())]) {
      game.world.spawn(Position, Velocity({ x: 5 }), Body);
      game.step(10);
      const names = game.systems.map(({ name }) => name).filter((name) => !name.startsWith('craton:'));
      outcomes.push([names, game.world.hash()]);
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
  });

  test('a game may have its own types of the same short names', async () => {
    const own = defineComponent('PlatformerController');
    const { world } = await gameWith(platformer(), { name: 'own', components: [own], events: [defineEvent('Landed')] });
    expect(world.has(world.spawn(own), PlatformerController)).toBe(false);
  });

  test('each character follows its own intent, from the command or from columns', async () => {
    const { game, world, hero } = await onFloor();
    const other = world.spawn(Position({ x: 300, y: -8 }), Body, PlatformerController);
    setPlatformerIntent(world, hero, { run: -1 });
    world.columns(PlatformerController).run[other] = 0.5;
    game.step(20);
    expect([world.get(hero, Velocity).x, world.get(other, Velocity).x]).toEqual([-120, 60]);
  });

  test('negative settings count as 0', async () => {
    const tuning = { runSpeed: -1, jumpHeight: -1, maxFallSpeed: -1, gravity: -1, airAcceleration: -1 };
    const { hold } = await onFloor({ tuning });
    expect(hold({ run: 1, jump: true }, 0.5).at(-1)).toEqual({ x: 100, y: 0 });
  });

  test.each([
    [setPlatformerIntent, { run: NaN }, /run must be a finite number/],
    [setPlatformerIntent, { jump: 1 }, /jump must be true or false/],
    [setPlatformerIntent, { jumpPressed: 'yes' }, /jumpPressed must be true or false/],
    [setPlatformerIntent, { drop: null }, /drop must be true or false/],
    [setPlatformerIntent, { move: 1 }, /no option "move"/],
    [setPlatformerIntent, undefined, /must be an object/],
    [launchPlatformer, {}, /either height or speed/],
    [launchPlatformer, { height: 1, speed: 1 }, /either height or speed/],
    [launchPlatformer, { speed: -300 }, /speed must be a finite number above 0/],
    [launchPlatformer, { height: Infinity }, /height must be a finite number above 0/],
    [launchPlatformer, { height: 1, variable: 1 }, /variable must be true or false/],
  ])('%p rejects %j, and changes nothing', async (command, argument, message) => {
    const { world, hero } = await onFloor();
    const hash = world.hash();
    expect(() => command(world, hero, argument)).toThrow(message);
    expect(world.hash()).toBe(hash);
  });

  test.each([setPlatformerIntent, launchPlatformer])(
    '%p names the controller that an entity lacks',
    async (command) => {
      const { world } = await onFloor();
      expect(() => command(world, world.spawn(Position), {})).toThrow(/PlatformerController/);
    },
  );
});

describe.each(RATES)('at %i ticks a second', (logicRate) => {
  const tick = 1 / logicRate;

  test('it speeds up and stops at the ground rate, and turns in the air at the air rate', async () => {
    const { world, hero, hold } = await onFloor({
      logicRate,
      tuning: { groundAcceleration: 300, airAcceleration: 60 },
    });
    const speedAfter = (intent, seconds) => {
      hold(intent, seconds);
      return world.get(hero, Velocity).x;
    };
    expect(speedAfter({ run: 1 }, 1 / 6)).toBeCloseTo(50, 2);
    expect(speedAfter({ run: 7 }, 0.5)).toBe(120);
    speedAfter({ run: 1, jump: true }, tick);
    expect(speedAfter({ run: -1, jump: true }, 1 / 3)).toBeCloseTo(100, 2);
    expect(speedAfter({}, 1)).toBe(0);
  });

  test.each([
    [56, 900],
    [20, 400],
    [100, 2000],
  ])('a held jump rises %i pixels under a gravity of %i, and only once', async (jumpHeight, gravity) => {
    const { hold, eventsDuring } = await onFloor({ logicRate, tuning: { jumpHeight, gravity } });
    expect(Math.abs(peakOf(hold({ jump: true }, 1)) + jumpHeight)).toBeLessThan(0.3);
    expect(eventsDuring(Jumped, { jump: true }, 1)).toEqual([]);
  });

  test.each([
    [3, 15, 26],
    [1, 55.8, 56.2],
  ])('with a cutGravityScale of %i, a tap rises between %d and %d', async (cutGravityScale, least, most) => {
    const { hold } = await onFloor({ logicRate, tuning: { cutGravityScale } });
    hold({ jump: true });
    const height = -peakOf(hold({}, 1));
    expect(height).toBeGreaterThan(least);
    expect(height).toBeLessThan(most);
  });

  test.each([
    [1 / 6, 0, 1],
    [1 / 6, 1, 0],
    [0, 1, 0],
  ])('with a coyoteTime of %d, and %i ticks after it, there are %i jumps', async (coyoteTime, late, jumps) => {
    const { hold, eventsDuring, isOnGround } = await onFloor({ logicRate, tuning: { coyoteTime } }, 630);
    while (isOnGround()) hold({ run: 1 });
    hold({ run: 1 }, coyoteTime + (late - 1) * tick);
    expect(eventsDuring(Jumped, { jump: true }, 0.3)).toHaveLength(jumps);
  });

  test.each([
    [1 / 6, 0, 1],
    [1 / 6, 1, 0],
    [0, 0, 1],
    [0, 1, 0],
  ])(
    'with a jumpBufferTime of %d, and %i ticks before it, there are %i jumps',
    async (jumpBufferTime, early, jumps) => {
      const { world, hero, hold, eventsDuring } = await onFloor({ logicRate, tuning: { jumpBufferTime } });
      teleport(world, hero, { x: 100, y: -80 });
      const start = world.snapshot();
      const fallTicks = hold({}, 1).findIndex(({ y }) => y === 0) + 1;
      world.restore(start);
      hold({}, (fallTicks - early) * tick - jumpBufferTime);
      expect(eventsDuring(Jumped, { jump: true }, 1)).toHaveLength(jumps);
    },
  );

  test('a fall is no faster than maxFallSpeed, and Landed reports that speed', async () => {
    const { world, hero, layer, hold, eventsDuring } = await onFloor({ logicRate });
    teleport(world, hero, { x: 100, y: -400 });
    const [before, after] = hold({}, 0.6).slice(-2);
    expect((after.y - before.y) * logicRate).toBeCloseTo(360, 1);
    expect(eventsDuring(Landed, {}, 2)).toEqual([{ entity: hero, ground: layer, speed: 360 }]);
  });

  test('a launch by height rises that far, with jump released', async () => {
    const { world, hero, hold } = await onFloor({ logicRate });
    launchPlatformer(world, hero, { height: 130 });
    expect(peakOf(hold({}, 1))).toBeCloseTo(-130, 0);
  });

  test('it runs over a hill without leaving the ground, stands still on it, and jumps from it', async () => {
    const rows = ['    /##\\      ', '   /####\\     ', '##############'];
    const { hold, feet, eventsDuring } = await characterIn(rows, { x: 20.4, y: 32 }, { logicRate });
    expect(eventsDuring(Landed, { run: 1 }, 1.3)).toEqual([]);
    expect(feet()).toEqual({ x: expect.closeTo(171, -1), y: 32 });
    expect(eventsDuring(Landed, { run: -1 }, 0.5)).toEqual([]);
    const rest = hold({}, 0.3).at(-1);
    expect(rest.y).toBeLessThan(30);
    expect(rest.y).toBeGreaterThan(2);
    expect(hold({}, 1).at(-1)).toEqual({ x: rest.x, y: expect.closeTo(rest.y, 3) });
    expect(peakOf(hold({ jump: true }, 1))).toBeCloseTo(rest.y - 56, 0);
  });
});

test('it walks up a slope from a standstill at its very foot', async () => {
  const { hold } = await characterIn(['   /#', '#####'], { x: 42, y: 16 });
  expect(hold({ run: 1 }, 0.3).at(-1).y).toBe(0);
});

describe('jumping', () => {
  test('a jump raises one Jumped and one Landed, and coyote time gives no second jump', async () => {
    const { hero, hold, eventsDuring } = await onFloor();
    expect(eventsDuring(Jumped, { jump: true }, 1 / 60)).toEqual([{ entity: hero }]);
    hold({});
    expect(eventsDuring(Jumped, { jump: true }, 0.3)).toEqual([]);
    expect(eventsDuring(Landed, { jump: true }, 1)).toHaveLength(1);
  });

  test('jumpPressed overrides the press that jump implies', async () => {
    const { eventsDuring } = await onFloor();
    expect(eventsDuring(Jumped, { jump: true, jumpPressed: false }, 0.2)).toHaveLength(0);
    expect(eventsDuring(Jumped, { jump: true, jumpPressed: true }, 1 / 60)).toHaveLength(1);
  });

  test('a ceiling ends a jump', async () => {
    const { hold } = await characterIn(['###', '   ', '   ', '###'], { x: 24, y: 48 });
    const trail = hold({ jump: true }, 0.3);
    expect([peakOf(trail), trail.at(-1).y]).toEqual([30, 48]);
  });

  test('a teleport into the air leaves no coyote time', async () => {
    const { world, hero, eventsDuring } = await onFloor();
    teleport(world, hero, { x: 100, y: -200 });
    expect(eventsDuring(Jumped, { jump: true }, 0.2)).toEqual([]);
  });

  test('a jump does not slow a faster rise', async () => {
    const { world, hero, hold } = await onFloor();
    setVelocity(world, hero, { x: 0, y: -600 });
    expect(peakOf(hold({ jump: true }, 1))).toBeLessThan(-190);
  });
});

describe('launching', () => {
  test.each([
    [false, false, 85],
    [true, true, 85],
    [true, false, 26],
  ])('with variable %s and jump %s, a speed of 400 rises about %i pixels', async (variable, jump, height) => {
    const { world, hero, hold } = await onFloor();
    launchPlatformer(world, hero, { speed: 400, variable });
    expect(Math.abs(peakOf(hold({ jump }, 0.6)) + height)).toBeLessThan(1);
  });

  test('a launch from the ground keeps the run, and cannot be turned into a jump', async () => {
    const { world, hero, hold, eventsDuring } = await onFloor();
    hold({ run: 1 }, 0.3);
    launchPlatformer(world, hero, { height: 30 });
    expect(eventsDuring(Jumped, { run: 1, jump: true }, 0.2)).toEqual([]);
    expect(world.get(hero, Velocity).x).toBe(120);
  });

  test('a launch works before the first tick, and straight after a teleport', async () => {
    const { game, world, hero, hold } = await onFloor();
    const fresh = world.spawn(Position({ x: 300, y: -8 }), Body, PlatformerController);
    launchPlatformer(world, fresh, { speed: 300 });
    game.step();
    expect(world.get(fresh, Velocity).y).toBe(-285);
    teleport(world, hero, { x: 50, y: 0 });
    launchPlatformer(world, hero, { speed: 400, variable: true });
    expect(peakOf(hold({}, 1))).toBeGreaterThan(-30);
  });
});

describe('moving platforms', () => {
  const onPlatform = (options = {}) => {
    const prepare = (world) => world.spawn(Position({ y: 4 }), Body({ type: 'solid', width: 200, height: 8 }));
    return characterIn([' '], { x: 0, y: 0 }, { ...options, prepare });
  };

  test('it rides one that swings both ways, and never lands again', async () => {
    const { world, prepared: platform, feet, eventsDuring } = await onPlatform();
    for (const field of ['x', 'y'])
      tween(world, platform, Position, field, { to: 80, duration: 0.5, yoyo: true, repeat: 3 });
    expect(eventsDuring(Landed, {}, 1.25)).toEqual([]);
    const { x, y } = world.get(platform, Position);
    expect(feet()).toEqual({ x: expect.closeTo(x, 2), y: expect.closeTo(y - 4, 2) });
  });

  test.each([
    [1, 56],
    [0, 13],
  ])('with a liftBoost of %i, a jump gains about %i pixels on one that is rising', async (liftBoost, height) => {
    const { world, prepared: platform, hold } = await onPlatform({ tuning: { liftBoost } });
    setVelocity(world, platform, { x: 0, y: -180 });
    hold({}, 0.2);
    const gaps = Array.from({ length: 30 }, () => {
      const [{ y }] = hold({ jump: true });
      return world.get(platform, Position).y - 4 - y;
    });
    expect(Math.abs(Math.max(...gaps) - height)).toBeLessThan(3);
  });
});

describe('giving way', () => {
  test('a script moves it exactly, whatever its intent, and then it falls', async () => {
    const { world, hero, feet, hold, eventsDuring } = await onFloor();
    moveTo(world, hero, { x: 60, y: -50 }, { duration: 0.5 });
    expect(eventsDuring(Jumped, { run: 1, jump: true }, 0.5)).toEqual([]);
    expect([feet(), world.read(ScriptEnded)]).toEqual([{ x: 60, y: -50 }, [{ entity: hero, arrived: true }]]);
    expect(hold({ jump: true }, 1).at(-1)).toEqual({ x: 60, y: 0 });
  });

  test('a follow holds it in the air until it ends', async () => {
    const { world, hero, hold } = await onFloor();
    follow(world, hero, world.spawn(Position({ x: 130, y: -40 })), { speed: 200 });
    expect(hold({ run: -1 }, 1).at(-1)).toEqual({ x: 130, y: -40 });
    unfollow(world, hero);
    expect(hold({}, 1).at(-1)).toEqual({ x: 130, y: 0 });
  });

  test('a launch cancels a script', async () => {
    const { world, hero } = await onFloor();
    moveTo(world, hero, { x: 300, y: 0 }, { duration: 5 });
    launchPlatformer(world, hero, { height: 20 });
    expect(world.read(ScriptEnded)).toEqual([{ entity: hero, arrived: false }]);
  });

  test('while it is not enabled, it can be frozen in mid-air', async () => {
    const { world, hero, hold } = await onFloor();
    const frozen = hold({ jump: true }, 0.2).at(-1);
    world.set(hero, PlatformerController, { enabled: false });
    stopAllMovement(world, hero);
    expect(hold({ run: 1 }, 1).at(-1)).toEqual(frozen);
    world.set(hero, PlatformerController, { enabled: true });
    expect(hold({}, 1).at(-1)).toEqual({ x: 100, y: 0 });
  });
});

test('a save or a snapshot from any tick of a run with jumps and a drop goes on with the same hashes', async () => {
  const rows = ['   /--      ', '  /         ', ' /          ', '############'];
  const create = () => characterIn(rows, { x: 44, y: 0 }, { oneWaySlopes: true });
  const intentAt = (tick) => ({ run: tick > 30 ? 1 : 0, drop: tick < 5, jump: tick % 22 > 14 });
  const { world, hold } = await create();
  const states = Array.from({ length: 70 }, (_, tick) => {
    const state = { save: world.save(), snapshot: world.snapshot() };
    hold(intentAt(tick));
    return state;
  });
  const other = await create();
  for (let start = 0; start < states.length; start += 3) {
    if (start % 2) other.world.restore(states[start].snapshot);
    else await other.world.load(states[start].save);
    for (let tick = start; tick < states.length; tick++) other.hold(intentAt(tick));
    expect([start, other.world.hash()]).toEqual([start, world.hash()]);
  }
});
