import { addBody, addStaticBody, type ArcadeBody, arcadeLevel, centersOf } from './arcade-level.ts';
import { bodiesNear, type OrderedBody, separatePairs } from './arcade-pairs.ts';
import type { Simulation } from './simulation.ts';
import { GRAVITY, type WalkerLevel, walkerLevel, type WalkerSettings } from './walker-level.ts';

interface WalkerBody extends OrderedBody {
  readonly walkingSpeed: number;
  direction: number;
  /** Arcade reports an overlap in each tick that it lasts, so this tells a new one from an old one. */
  lastTriggerTick: number;
}

const isWalker = (body: ArcadeBody): body is WalkerBody => 'walkingSpeed' in body;

function walk(walker: WalkerBody, levelHeight: number): void {
  if (walker.blocked.left) walker.direction = 1;
  else if (walker.blocked.right) walker.direction = -1;
  walker.velocity.x = walker.direction * walker.walkingSpeed;
  if (walker.center.y > levelHeight) walker.y -= levelHeight;
}

function turnApart(a: WalkerBody, b: WalkerBody): void {
  const isStacked = Math.abs(a.y - b.y) > a.height - 1;
  if (isStacked) return;
  a.direction = a.x < b.x ? -1 : 1;
  b.direction = -a.direction;
}

export async function arcadeWalkers(settings: WalkerSettings): Promise<Simulation<WalkerLevel>> {
  const level = walkerLevel(settings);
  const arcade = await arcadeLevel(level, GRAVITY);
  const { add, world } = arcade.physics;
  const walkers = level.walkers.map(({ x, y, speed, direction }, order): WalkerBody => {
    const body = addBody(arcade, { x, y, ...level.bodySize });
    return Object.assign(body, { order, walkingSpeed: speed, direction, lastTriggerTick: -2 });
  });
  const platforms = level.platforms.map((platform) =>
    addBody(arcade, platform)
      .setImmovable(true)
      .setAllowGravity(false)
      .setVelocity(platform.velocity.x, platform.velocity.y),
  );
  const obstacles = [...platforms, ...level.solids.map((solid) => addStaticBody(arcade, solid))];
  const triggers = level.triggers.map((trigger) => addStaticBody(arcade, trigger));
  let tick = 0;
  let triggerHits = 0;

  function block(obstacle: ArcadeBody): void {
    for (const body of bodiesNear(world, obstacle)) if (isWalker(body)) world.separate(body, obstacle);
  }

  function countHits(trigger: ArcadeBody): void {
    for (const body of bodiesNear(world, trigger)) {
      if (!isWalker(body) || !world.intersects(body, trigger)) continue;
      if (body.lastTriggerTick < tick - 1) triggerHits++;
      body.lastTriggerTick = tick;
    }
  }

  add.collider(walkers, arcade.layer);
  // The objects look for walkers, which takes far fewer searches than the other way round.
  world.on('worldstep', () => {
    if (level.bump) separatePairs(world, walkers, turnApart);
    obstacles.forEach(block);
    triggers.forEach(countHits);
  });
  return {
    level,
    tick() {
      for (const walker of walkers) walk(walker, level.height);
      level.platforms.forEach(({ legTicks }, index) => {
        if (tick > 0 && tick % legTicks === 0) platforms[index].velocity.negate();
      });
      arcade.step();
      tick++;
    },
    state: () => ({ bodies: centersOf(walkers), platforms: centersOf(platforms), triggerHits }),
  };
}
