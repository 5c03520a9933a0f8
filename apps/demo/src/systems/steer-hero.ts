import { defineSystem, type Entity, Position, type World } from 'craton';
import { axis, isDown, wasPressed } from 'craton/input';
import { Acceleration, Body, Velocity } from 'craton/movement';
import { playAnimation } from 'craton/render';
import { gridBounds } from 'craton/tilemap';
import { Player, Spring } from '../components.ts';
import { launch, playing, shake, squash, touched } from '../hero.ts';
import { mapOf } from '../places.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

const RUN_SPEED = 112;
const [GROUND_GRIP, AIR_GRIP] = [1200, 850];
/** Clears three tiles. */
const JUMP_SPEED = 318;
const FASTEST_FALL = 340;
/** Falling is quicker than rising, and letting go of jump ends a rise early. */
const GRAVITY = { rising: 900, falling: 1100, cut: 2400 };
const [COYOTE_SECONDS, BUFFER_SECONDS] = [0.1, 0.12];

function run(world: World, hero: Entity, dt: number): void {
  const speed = world.columns(Velocity).x;
  const most = (world.columns(Body).onGround[hero] ? GROUND_GRIP : AIR_GRIP) * dt;
  speed[hero] += Math.max(-most, Math.min(most, axis(world, 'run') * RUN_SPEED - speed[hero]));
  const { x } = world.columns(Position);
  x[hero] = Math.max(8, Math.min(gridBounds(world, mapOf(world)).width - 8, x[hero]));
}

function jump(world: World, hero: Entity, dt: number): void {
  const { coyote, buffered } = world.columns(Player);
  coyote[hero] = world.columns(Body).onGround[hero] ? COYOTE_SECONDS : Math.max(0, coyote[hero] - dt);
  buffered[hero] = wasPressed(world, 'jump') ? BUFFER_SECONDS : Math.max(0, buffered[hero] - dt);
  if (coyote[hero] === 0 || buffered[hero] === 0) return;
  launch(world, hero, JUMP_SPEED, true);
  puff(world, 'dust', hero);
  play(world, 'jump');
}

function bounce(world: World, hero: Entity): void {
  for (const spring of touched(world, hero, Spring)) {
    const speed = world.get(spring, Spring).launch;
    if (world.get(hero, Velocity).y < -JUMP_SPEED) continue;
    launch(world, hero, speed, false);
    playAnimation(world, spring, 'bounce', { restart: true, next: ['mushroom'] });
    play(world, 'bounce');
  }
}

function land(world: World, hero: Entity): void {
  const speed = world.columns(Player).fallSpeed[hero];
  if (!world.columns(Body).onGround[hero] || speed < 140) return;
  squash(world, hero, 1 + speed / 900);
  puff(world, 'dust', hero);
  play(world, 'land');
  if (speed >= FASTEST_FALL) shake(world, 1);
}

function fall(world: World, hero: Entity): void {
  const speed = world.columns(Velocity).y;
  const { isJumping, fallSpeed } = world.columns(Player);
  const isCut = isJumping[hero] && !isDown(world, 'jump');
  fallSpeed[hero] = speed[hero] = Math.min(speed[hero], FASTEST_FALL);
  world.columns(Acceleration).y[hero] = GRAVITY[speed[hero] >= 0 ? 'falling' : isCut ? 'cut' : 'rising'];
}

export const steerHero = defineSystem({
  name: 'steerHero',
  query: playing,
  run(world, dt) {
    for (const hero of world.query(playing)) {
      land(world, hero);
      run(world, hero, dt);
      jump(world, hero, dt);
      bounce(world, hero);
      fall(world, hero);
    }
  },
});
