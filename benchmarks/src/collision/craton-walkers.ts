import { defineComponent, defineQuery, defineResource, defineSystem, f32, i8, Position, teleport, u32 } from 'craton';
import {
  Acceleration,
  ALL_GROUPS,
  Body,
  ContactStarted,
  DEFAULT_GROUP,
  defineGroups,
  groupMask,
  Velocity,
} from 'craton/movement';
import { cratonLevel, type CratonSimulation, positionsOf } from './craton-level.ts';
import { GRAVITY, type WalkerLevel, walkerLevel, type WalkerSettings } from './walker-level.ts';

const groups = defineGroups('walker', 'trigger');
const Walker = defineComponent('Walker', { speed: f32(), direction: i8(1) });
const Platform = defineComponent('Platform', { legTicks: u32() });
const Trigger = defineComponent('Trigger');
const Bounds = defineResource('Bounds', { height: f32() });
const Score = defineResource('Score', { triggerHits: u32() });
const walking = defineQuery(Walker, Position, Velocity, Body);
const shuttling = defineQuery(Platform, Velocity);

const walk = defineSystem({
  name: 'walk',
  query: walking,
  run(world) {
    const { speed, direction } = world.columns(Walker);
    const { onLeftWall, onRightWall } = world.columns(Body);
    const { x, y } = world.columns(Position);
    const velocity = world.columns(Velocity);
    const { height } = world.resource(Bounds);
    const entities = world.query(walking);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      if (onLeftWall[e]) direction[e] = 1;
      else if (onRightWall[e]) direction[e] = -1;
      velocity.x[e] = direction[e] * speed[e];
      if (y[e] > height) teleport(world, e, { x: x[e], y: y[e] - height });
    }
  },
});

/** The wall flags do not report other dynamic bodies, so a bump is read from its contact. */
const turnAtBumps = defineSystem({
  name: 'turnAtBumps',
  phase: 'late',
  run(world) {
    const { direction } = world.columns(Walker);
    for (const { a, b, normalX } of world.read(ContactStarted)) {
      if (normalX === 0 || !a || !b || !world.has(a, Walker) || !world.has(b, Walker)) continue;
      direction[a] = Math.sign(normalX);
      direction[b] = -Math.sign(normalX);
    }
  },
});

const turnPlatforms = defineSystem({
  name: 'turnPlatforms',
  query: shuttling,
  run(world) {
    const { legTicks } = world.columns(Platform);
    const { x, y } = world.columns(Velocity);
    for (const e of world.query(shuttling)) {
      if (world.tick === 0 || world.tick % legTicks[e] !== 0) continue;
      x[e] = -x[e];
      y[e] = -y[e];
    }
  },
});

const countTriggerHits = defineSystem({
  name: 'countTriggerHits',
  phase: 'late',
  run(world) {
    let { triggerHits } = world.resource(Score);
    for (const { a, b } of world.read(ContactStarted)) {
      if ((a && world.has(a, Trigger)) || (b && world.has(b, Trigger))) triggerHits++;
    }
    world.setResource(Score, { triggerHits });
  },
});

export async function cratonWalkers(settings: WalkerSettings): Promise<CratonSimulation<WalkerLevel>> {
  const level = walkerLevel(settings);
  const systems = [walk];
  if (settings.bump) systems.push(turnAtBumps);
  if (settings.objects) systems.push(turnPlatforms, countTriggerHits);
  const game = await cratonLevel(level, {
    entities: level.walkers.length + level.triggers.length + level.platforms.length,
    systems,
  });
  const { world } = game;
  world.setResource(Bounds, { height: level.height });

  for (const { x, y, width, height } of level.triggers) {
    const body = Body({ width, height, trigger: true, group: groups.trigger, mask: groups.walker });
    world.spawn(Position({ x, y }), body, Trigger);
  }
  const platforms = level.platforms.map(({ x, y, width, height, velocity, legTicks }) =>
    world.spawn(Position({ x, y }), Velocity(velocity), Body({ type: 'solid', width, height }), Platform({ legTicks })),
  );
  const mask = level.bump ? ALL_GROUPS : groupMask(DEFAULT_GROUP, groups.trigger);
  const walkers = level.walkers.map(({ x, y, speed, direction }) =>
    world.spawn(
      Position({ x, y }),
      Velocity,
      Acceleration({ y: GRAVITY }),
      Body({ ...level.bodySize, group: groups.walker, mask }),
      Walker({ speed, direction }),
    ),
  );
  return {
    game,
    level,
    tick: () => game.step(),
    state: () => ({
      bodies: positionsOf(world, walkers),
      platforms: positionsOf(world, platforms),
      triggerHits: world.resource(Score).triggerHits,
    }),
  };
}
