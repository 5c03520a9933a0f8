import * as Phaser from 'phaser';
import { DT, HEIGHT, type Scene, WIDTH } from './scene.ts';

export interface PhaserGame extends Scene {
  readonly scene: Phaser.Scene;
}

/** A Phaser game whose loop is stopped, so that each `run` is exactly one of its frames. */
export async function phaserGame(
  preload: (scene: Phaser.Scene) => void,
  config: Phaser.Types.Core.GameConfig = {},
): Promise<PhaserGame> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    const steps = {
      preload(this: Phaser.Scene): void {
        preload(this);
      },
      create(this: Phaser.Scene): void {
        resolve(this);
      },
    };
    const render = { pixelArt: true, roundPixels: false, preserveDrawingBuffer: true };
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      render,
      scene: steps,
      ...config,
    });
  });
  await new Promise((resolve) => setTimeout(resolve));
  const { game } = scene;
  game.loop.stop();
  let time = 0;
  return {
    scene,
    gl: (game.renderer as Phaser.Renderer.WebGL.WebGLRenderer).gl,
    run: () => game.step((time += DT * 1000), DT * 1000),
  };
}

/** With no second object, as Phaser's docs advise though its types forbid it, each pair is tried once and not twice. */
export function collideWithItself(scene: Phaser.Scene, group: Phaser.Physics.Arcade.Group): void {
  scene.physics.add.collider(group, undefined as never);
}
