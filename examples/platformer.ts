// Run and jump over slopes and one-way planks. The map says what collides; no code here knows about either.
// Controls: `←` `→` or `A` `D` run, and `Space` or `↑` jumps. A gamepad works too.
import { createGame, defineComponent, defineSystem, type Game, Position } from 'craton';
import { axis, input, wasPressed } from 'craton/input';
import { Acceleration, Body, collision, movement, Velocity } from 'craton/movement';
import {
  addClip,
  addSheet,
  createView,
  followWithCamera,
  graphics,
  playAnimation,
  renderer,
  Sprite,
} from 'craton/render';
import { findLayer, loadMap, spawnMap, tilemap } from 'craton/tilemap';

export const Player = defineComponent('Player');

const actions = {
  run: { negative: ['ArrowLeft', 'KeyA'], positive: ['ArrowRight', 'KeyD'], analog: ['Gamepad:LeftX'] },
  jump: ['Space', 'ArrowUp', 'Gamepad:A'],
} as const;

const control = defineSystem({
  name: 'control',
  query: Player,
  run(world) {
    const velocity = world.columns(Velocity);
    const run = axis(world, 'run');
    for (const e of world.query(Player)) {
      velocity.x[e] = 80 * run;
      if (wasPressed(world, 'jump') && world.columns(Body).onGround[e]) velocity.y[e] = -240;
      if (run !== 0) world.set(e, Sprite, { flipX: run < 0 });
      playAnimation(world, e, run === 0 ? 'stand' : 'run');
    }
  },
});

export default async function platformer(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const game = await createGame({
    assetRoot,
    plugins: [
      input({ canvas, actions }),
      tilemap(),
      movement(),
      collision(),
      graphics(),
      ...(canvas ? [renderer({ canvas })] : []),
    ],
    systems: [control],
  });
  const { world, assets } = game;
  spawnMap(world, await loadMap('maps/hills.tmx', { assets }));
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  addClip(world, 'folk.png', 'stand', { frames: [0] });
  addClip(world, 'folk.png', 'run', { frames: [0, 1, 2, 3] });
  const hero = world.spawn(
    Player,
    Position({ x: 48, y: 123 }),
    Velocity,
    Acceleration({ y: 700 }),
    Body({ width: 6, height: 10 }),
    Sprite({ image: 'folk.png' }),
  );
  const view = createView(world, { zoom: 2, bounds: findLayer(world, 'Ground'), deadZone: { width: 24, height: 48 } });
  followWithCamera(world, view, hero);
  return game;
}
