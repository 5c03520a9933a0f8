import { Position } from '@craton/ecs-core';
import { setLayer } from '@craton/tilemap';
import { Acceleration, Body, Crushed, Velocity } from '../index.ts';
import { deepestPair, distance, dot } from '../test-support/brute-force.ts';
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
} from '../test-support/random-worlds.ts';
import { newGame, scene } from '../test-support/scenes.ts';

const WORLD = { logicRate: rates, order: orders };
const masses = pick(1, 10, 0.1, 100);
const placesOf = (world, bodies) => bodies.map((e) => world.get(e, Position));

function ensureStill(game, bodies) {
  const { world } = game;
  const before = placesOf(world, bodies);
  for (const tick of range(10)) {
    game.step();
    const moves = placesOf(world, bodies).map((place, index) => distance(place, before[index]));
    ensureAtMost(Math.max(...moves), 0.02, 'the movement at rest', { tick });
    ensure(
      bodies.every((e) => world.get(e, Body).onGround),
      'all are on the ground',
      { tick },
    );
  }
}

/** Crates above y = 0, with a gap under each. Returns them from the bottom up, and where each should come to rest. */
function stack(world, crates, gap, order, gravity) {
  let top = 0;
  const rests = crates.map(({ size }) => (top -= size) + size / 2);
  const bodies = spawnAll(crates, order, ({ size, mass }, index) =>
    dynamic(world, { x: 128, y: rests[index] - gap * (index + 1) }, { ...square('box', size), mass }, gravity),
  );
  return { bodies, rests };
}

const errorOf = (world, { bodies, rests }, floor = 0) =>
  Math.max(...placesOf(world, bodies).map(({ y }, index) => Math.abs(y - floor - rests[index])));

test.each([
  ['equal', record({ size: pick(16), mass: pick(1) })],
  ['mixed', record({ size: sizes, mass: masses })],
])('20 %s crates, set down or dropped, sink under a pixel and are still', (_, crate) =>
  forAll(
    12,
    { ...WORLD, crates: listOf(crate, 20), gap: pick(0, 1, 16, 3.3), gravity: pick(900, 3600, 981.7) },
    async ({ logicRate, order, crates, gap, gravity }) => {
      const game = await newGame({ logicRate });
      solidBox(game.world, 0, 0, 256, 16);
      const pile = stack(game.world, crates, gap, order, gravity);
      game.step(2 * logicRate);
      ensureAtMost(errorOf(game.world, pile), 1, 'the sinking');
      ensureStill(game, pile.bodies);
    },
  ),
);

test('a pyramid stands', () =>
  forAll(
    8,
    { ...WORLD, size: sizes, gap: pick(0, 2, 0.3), drop: pick(0, 4), gravity: gravities },
    async ({ logicRate, order, size, gap, drop, gravity }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidBox(world, -64, 0, 512, 16);
      const places = range(6).flatMap((row) =>
        range(6 - row).map((column) => ({ x: (column + row / 2) * (size + gap), y: -size * (row + 0.5), row })),
      );
      const bodies = spawnAll(places, order, ({ x, y, row }) =>
        dynamic(world, { x, y: y - drop * row }, square('box', size), gravity),
      );
      game.step(logicRate);
      ensureAtMost(
        Math.max(...placesOf(world, bodies).map((place, index) => distance(place, places[index]))),
        1,
        'the slip',
      );
      ensureStill(game, bodies);
    },
  ));

test.each(['body', 'layer'])('a stack rides a moving %s', (kind) => {
  const fields = {
    ...WORLD,
    crates: listOf(record({ size: sizes, mass: masses }), 1, 20),
    way: listOf(pick(0, 1, -1, 0.37), 2),
    speed: pick(60, 30, 240, 960),
    gravity: gravities,
  };
  return forAll(15, fields, async ({ logicRate, order, crates, way, speed, gravity }) => {
    const { game, world, layer } = await scene([(kind === 'layer' ? '#' : '.').repeat(16)], {}, { logicRate });
    const lift = kind === 'body' && solidBox(world, 0, 0, 256, 16);
    const pile = stack(world, crates, 0, order, gravity);
    game.step(10);
    for (let tick = 1; tick <= 40; tick++) {
      const [x, y] = way.map((part) => (part * speed * Math.min(tick, 40 - tick)) / logicRate);
      if (lift) world.set(lift, Position, { x: 128 + x, y: 8 + y });
      else setLayer(world, layer, { offsetX: x, offsetY: y });
      game.step();
      ensureAtMost(errorOf(world, pile, y), 1, 'the sinking or the lag', { tick });
      ensureAtMost(
        Math.max(...placesOf(world, pile.bodies).map((place) => Math.abs(place.x - 128 - x))),
        0.5,
        'the slip',
        { tick },
      );
      ensure(world.count(Crushed) === 0, 'none is crushed', { tick });
    }
  });
});

test.each(['velocity', 'acceleration', 'velocity, on a hero'])(
  '200 bodies that press on a point by %s stay apart',
  (by) =>
    forAll(
      3,
      { ...WORLD, shape: pick('box', 'circle', 'both'), size: pick(16, 8, 10.3), speed: pick(60, 120, 240, 333.3) },
      async ({ logicRate, order, shape, size, speed }) => {
        const game = await newGame({ logicRate });
        const { world } = game;
        const bodies = spawnAll(range(200), order, (index) => {
          const place = { x: ((index % 15) - 7) * (size + 4), y: (Math.floor(index / 15) - 7) * (size + 4) };
          const own = shape === 'both' ? ['box', 'circle'][index % 2] : shape;
          return world.spawn(Position(place), Velocity, Acceleration, Body(square(own, size)));
        });
        const hero = by.endsWith('hero') && bodies[112];
        for (const tick of range(90)) {
          const goal = hero ? world.get(hero, Position) : { x: 0, y: 0 };
          for (const e of bodies) {
            const place = world.get(e, Position);
            const scale = speed / (distance(place, goal) || 1);
            const pull = { x: (goal.x - place.x) * scale, y: (goal.y - place.y) * scale };
            if (by === 'acceleration') world.set(e, Acceleration, { x: 4 * pull.x, y: 4 * pull.y });
            else world.set(e, Velocity, pull);
          }
          game.step();
          if (tick % 15 === 14) ensureAtMost(deepestPair(world, bodies), 1, 'the overlap', { tick });
        }
        ensure(world.count(Crushed) === 0, 'none is crushed');
      },
    ),
);

test.each(['a wall', 'another queue'])('a queue that walks into %s keeps its order and closes up', (what) =>
  forAll(
    15,
    {
      ...WORLD,
      shape: shapes,
      size: sizes,
      speed: pick(60, 120, 240, 960, 1920, 333.3),
      sign: signs,
      gap: pick(0, 1, 2.7),
      gravity: pick(0, 900),
    },
    async ({ logicRate, order, shape, size, speed, sign, gap, gravity }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidBox(world, -2000, size / 2, 4000, 16);
      if (what === 'a wall') solidBox(world, sign > 0 ? 0 : -16, -64, 16, 128);
      const ranks = range(what === 'a wall' ? 12 : 24).map((index) => index - 11.5);
      const bodies = spawnAll(ranks, order, (rank) =>
        dynamic(world, { x: sign * rank * (size + gap), y: 0 }, square(shape, size), gravity),
      );
      for (const tick of range(logicRate)) {
        for (const [index, e] of bodies.entries())
          world.set(e, Velocity, { x: -sign * Math.sign(ranks[index]) * speed });
        game.step();
        const places = placesOf(world, bodies);
        const gaps = places.slice(1).map(({ x }, index) => sign * (x - places[index].x) - size);
        ensureAtMost(-Math.min(...gaps), 1, 'the overlap', { tick });
        if (tick === logicRate - 1) ensureAtMost(Math.max(...gaps), 1, 'the widest gap');
      }
    },
    [{ logicRate: 60, order: 0, shape: 'box', size: 4, speed: 1920, sign: 1, gap: 2.7, gravity: 0 }],
  ),
);

test('bodies that are spawned in one spot come apart', () =>
  forAll(
    12,
    { logicRate: rates, shape: shapes, size: sizes, count: pick(2, 3, 10, 50), gravity: pick(0, 900) },
    async ({ logicRate, shape, size, count, gravity }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidBox(world, -50_000, size / 2, 100_000, 16);
      const bodies = range(count).map(() => dynamic(world, { x: 0, y: 0 }, square(shape, size), gravity));
      game.step(60);
      ensureAtMost(deepestPair(world, bodies), 1, 'the overlap');
      ensureAtMost(Math.max(...placesOf(world, bodies).map(({ y }) => y)), 0.1, 'the sinking');
    },
  ));

test.each(['box', 'circle'])('a %s walks over a row of crates', (shape) =>
  forAll(
    20,
    { ...WORLD, size: sizes, speed: speeds, sign: signs, gravity: gravities, mass: masses },
    async ({ logicRate, order, size, speed, sign, gravity, mass }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidBox(world, -400, 16, 800, 16);
      const [hero, ...crates] = spawnAll(range(17), order, (index) =>
        index === 0
          ? dynamic(world, { x: sign * 16, y: -size / 2 }, { ...square(shape, size), mass }, gravity)
          : dynamic(world, { x: sign * 16 * index, y: 8 }, {}, gravity),
      );
      game.step(5);
      for (let tick = 1; tick <= Math.min(60, (240 * logicRate) / speed); tick++) {
        world.set(hero, Velocity, { x: sign * speed });
        game.step();
        const at = world.get(hero, Position);
        ensureAtMost(distance(at, { x: sign * (16 + (speed * tick) / logicRate), y: -size / 2 }), 0.5, 'the error', {
          tick,
          at,
        });
        ensure(world.get(hero, Body).onGround, 'it is on the ground', { tick, at });
      }
      ensureAtMost(
        Math.max(...placesOf(world, crates).map(({ x }, index) => Math.abs(sign * x - 16 * (index + 1)))),
        0.5,
        'the slip',
      );
    },
  ),
);

test('a hero pushes a line of crates, at no less than half its share of the speed', () =>
  forAll(
    20,
    { ...WORLD, count: pick(1, 2, 3, 5, 10), speed: pick(60, 120, 480, 37.7), sign: signs, gravity: pick(0, 900) },
    async ({ logicRate, order, count, speed, sign, gravity }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidBox(world, -2000, 8, 4000, 16);
      const bodies = spawnAll(range(count + 1), order, (index) =>
        dynamic(world, { x: sign * 16 * index, y: 0 }, {}, gravity),
      );
      for (const tick of range(60)) {
        world.set(bodies[0], Velocity, { x: sign * speed });
        game.step();
        ensureAtMost(deepestPair(world, bodies), 1, 'the overlap', { tick });
      }
      const [gone, share] = [sign * world.get(bodies[0], Position).x, (speed * 60) / logicRate / (count + 1)];
      ensure(gone >= share / 2, 'it got on', { gone, share });
    },
  ));

test.each(['a floor', 'a slope', 'a valley', 'a crate'])(
  'a bounce on %s gains no height, and comes to rest',
  (ground) =>
    forAll(
      6,
      {
        ...WORLD,
        logicRate: pick(60, 30, 20, 64),
        shape: shapes,
        bounce: pick(0.5, 0.9, 0.99, 0.2, 0.75),
        gravity: pick(3600, 900, 981.7),
        height: pick(16, 4, 33.3),
      },
      async ({ logicRate, order, shape, bounce, gravity, height }) => {
        const game = await newGame({ logicRate });
        const { world } = game;
        const lines = { 'a slope': [-40_000, -2000, 40_000, 2000], 'a valley': [-400, -200, 0, 0, 400, -200] };
        solidObject(world, 'polyline', pointsOf(...(lines[ground] ?? [-400, 16, 400, 16])));
        const [ball] = spawnAll(range(ground === 'a crate' ? 2 : 1), order, (index) =>
          index === 0
            ? dynamic(world, { x: 4, y: -16 - height }, { shape, bounce }, gravity)
            : dynamic(world, { x: 0, y: 8 }, {}, gravity),
        );
        // The flights of an ideal ball add up to this.
        const seconds = (Math.sqrt((2 * (height + 24)) / gravity) * (1 + bounce)) / (1 - bounce);
        for (let tick = 0, resting = 0; resting < 10; tick++) {
          const before = world.get(ball, Position);
          game.step();
          const { x, y } = world.get(ball, Position);
          const isRolling = ground === 'a valley' && distance(before, { x, y }) > 0.001;
          resting = world.get(ball, Body).onGround && !isRolling ? resting + 1 : 0;
          ensureAtMost(-16 - height - y, 0.1, 'the gain in height', { tick });
          ensure(tick < (4 * seconds + 2) * logicRate, 'it has come to rest', {
            tick,
            y,
            velocity: world.get(ball, Velocity),
          });
        }
        // There is no friction, so it slides on down a slope.
        if (ground !== 'a slope') return ensureStill(game, [ball]);
        ensure(
          range(30).every(() => (game.step(), world.get(ball, Body).onGround)),
          'it stays on the slope',
        );
      },
    ),
);

test('bodies that fly about a room gain no energy, and stay in it and apart', () => {
  const flier = record({ shape: shapes, size: sizes, mass: masses, way: listOf(pick(0, 1, -1, 0.5, -0.37), 2) });
  return forAll(
    25,
    { logicRate: rates, fliers: listOf(flier, 2, 9), speed: speeds, bounce: pick(0, 1, 0.5, 0.99) },
    async ({ logicRate, fliers, speed, bounce }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      solidObject(world, 'polyline', pointsOf(-48, -48, 48, -48, 48, 48, -48, 48, -48, -48));
      const bodies = fliers.map(({ shape, size, mass, way }, index) => {
        const e = dynamic(
          world,
          { x: 32 * (index % 3) - 32, y: 32 * Math.floor(index / 3) - 32 },
          { ...square(shape, size), mass, bounce },
        );
        world.set(e, Velocity, { x: way[0] * speed, y: way[1] * speed });
        return e;
      });
      const energy = () =>
        bodies.reduce(
          (sum, e, index) => sum + fliers[index].mass * dot(world.get(e, Velocity), world.get(e, Velocity)),
          0,
        );
      for (const tick of range(60)) {
        const before = energy();
        game.step();
        ensureAtMost(energy() / (before + 1e-3), 1.001, 'the ratio of energy', { tick });
        ensureAtMost(deepestPair(world, bodies), 1, 'the overlap', { tick });
        ensure(
          placesOf(world, bodies).every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) < 48),
          'all are in the room',
          { tick },
        );
      }
    },
    [
      {
        logicRate: 60,
        speed: 960,
        bounce: 0.99,
        fliers: [
          { shape: 'box', size: 16, mass: 100, way: [-1, 1] },
          { shape: 'circle', size: 24, mass: 0.1, way: [0.5, 0] },
          { shape: 'box', size: 15.9, mass: 0.1, way: [-0.37, 0.5] },
        ],
      },
    ],
  );
});

test('fast bodies on one line do not pass through each other', () => {
  const flier = record({ size: sizes, mass: masses, speed: pick(0, 600, -600, 6000, -6000, 60_000, -33_333) });
  return forAll(
    60,
    { ...WORLD, shape: shapes, fliers: listOf(flier, 2, 5), axis: pick('x', 'y'), bounce: pick(0, 1, 0.5) },
    async ({ logicRate, order, shape, fliers, axis, bounce }) => {
      const game = await newGame({ logicRate });
      const { world } = game;
      const bodies = spawnAll(fliers, order, ({ size, mass, speed }, index) => {
        const e = dynamic(world, { x: 0, y: 0, [axis]: 64 * index }, { ...square(shape, size), mass, bounce });
        world.set(e, Velocity, { [axis]: speed });
        return e;
      });
      for (const tick of range(15)) {
        game.step();
        const places = placesOf(world, bodies).map((place) => place[axis]);
        ensure(
          places.every((place, index) => index === 0 || place > places[index - 1]),
          'they keep their order',
          { tick, places },
        );
        ensureAtMost(deepestPair(world, bodies), 1, 'the overlap', { tick });
      }
    },
  );
});
