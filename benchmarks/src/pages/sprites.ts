import { Position } from 'craton';
import { movement, Velocity } from 'craton/movement';
import { Sprite } from 'craton/render';
import { seeded } from '../seeded.ts';
import { DT, HEIGHT, type Scene, WIDTH } from './scene.ts';

const COUNT = 50_000;

/** Slow enough that nearly all stay in view. */
function crowd(): { x: number; y: number; vx: number; vy: number }[] {
  const random = seeded(1);
  return Array.from({ length: COUNT }, () => ({
    x: random() * WIDTH,
    y: random() * HEIGHT,
    vx: random() * 20 - 10,
    vy: random() * 20 - 10,
  }));
}

/** The peers keep velocities in typed arrays beside their objects, which is their fastest way. */
function mover(objects: readonly { x: number; y: number }[]): () => void {
  const vx = Float32Array.from(crowd(), (one) => one.vx);
  const vy = Float32Array.from(crowd(), (one) => one.vy);
  return () => {
    for (let index = 0; index < COUNT; index++) {
      objects[index].x += vx[index] * DT;
      objects[index].y += vy[index] * DT;
    }
  };
}

export async function cratonSprites(): Promise<Scene> {
  const scene = await (await import('./craton-game.ts')).cratonGame({ plugins: [movement()] });
  for (const { x, y, vx, vy } of crowd())
    scene.game.world.spawn(Position({ x, y }), Velocity({ x: vx, y: vy }), Sprite({ image: 'dot.png' }));
  await scene.game.ready();
  return scene;
}

export async function phaserImages(): Promise<Scene> {
  const { scene, gl, run } = await (
    await import('./phaser-game.ts')
  ).phaserGame(({ load }) => load.image('dot', 'dot.png'));
  const move = mover(crowd().map(({ x, y }) => scene.add.image(x, y, 'dot')));
  return { gl, run: () => (move(), run()) };
}

export async function pixiSprites(): Promise<Scene> {
  const pixi = await import('pixi.js');
  const { stage, gl, draw } = await (await import('./pixi-stage.ts')).pixiStage();
  const texture = await pixi.Assets.load('dot.png');
  const move = mover(crowd().map(({ x, y }) => stage.addChild(new pixi.Sprite({ texture, x, y, anchor: 0.5 }))));
  return { gl, run: () => (move(), draw()) };
}
