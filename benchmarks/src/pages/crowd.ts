import { defineSystem, Position } from 'craton';
import { movement, Velocity } from 'craton/movement';
import { addClip, addSheet, playAnimation, Animation, Sprite } from 'craton/render';
import { createMap, createObjectLayer, OnLayer, tilemap } from 'craton/tilemap';
import { seeded } from '../seeded.ts';
import { DT, HEIGHT, type Scene, WIDTH } from './scene.ts';

const COUNT = 50_000;
const SHEETS = ['sheet0.png', 'sheet1.png', 'sheet2.png', 'sheet3.png'];
const FRAMES = [0, 1, 2, 3];
const SIZE = 4;
const FRAME_SECONDS = 0.1;
/** Radians a second. */
const SPIN = 2;

function crowd(): { x: number; y: number; vx: number; vy: number; sheet: number; speed: number }[] {
  const random = seeded(2);
  return Array.from({ length: COUNT }, () => ({
    ...{ x: random() * WIDTH, y: random() * HEIGHT, vx: random() * 20 - 10, vy: random() * 20 - 10 },
    ...{ sheet: Math.floor(random() * SHEETS.length), speed: 0.5 + random() },
  }));
}

/** Moves and turns the peers' objects, and hands each its new depth. */
function mover<T extends { x: number; y: number; rotation: number }>(
  objects: readonly T[],
  then: (object: T, index: number) => void,
): () => void {
  const vx = Float32Array.from(crowd(), (one) => one.vx);
  const vy = Float32Array.from(crowd(), (one) => one.vy);
  return () => {
    for (let index = 0; index < COUNT; index++) {
      const object = objects[index];
      object.x += vx[index] * DT;
      object.y += vy[index] * DT;
      object.rotation += SPIN * DT;
      then(object, index);
    }
  };
}

export async function cratonCrowd(): Promise<Scene> {
  const turn = defineSystem({
    name: 'turn',
    run(world, dt) {
      const { rotation } = world.columns(Sprite);
      const sprites = world.query(Animation);
      for (let index = 0; index < sprites.length; index++) rotation[sprites[index]] += SPIN * dt;
    },
  });
  const scene = await (
    await import('./craton-game.ts')
  ).cratonGame({ plugins: [tilemap(), movement()], systems: [turn] });
  const { world } = scene.game;
  const layer = createObjectLayer(world, createMap(world, { tileWidth: SIZE, tileHeight: SIZE }), { order: 'y' });
  for (const image of SHEETS) {
    addSheet(world, image, { frameWidth: SIZE, frameHeight: SIZE });
    addClip(world, image, 'walk', { frames: FRAMES, duration: FRAME_SECONDS });
  }
  for (const { x, y, vx, vy, sheet, speed } of crowd()) {
    const e = world.spawn(
      Position({ x, y }),
      Velocity({ x: vx, y: vy }),
      Sprite({ image: SHEETS[sheet] }),
      OnLayer({ layer }),
    );
    playAnimation(world, e, 'walk', { speed });
  }
  await scene.game.ready();
  return scene;
}

export async function phaserCrowd(): Promise<Scene> {
  const { scene, gl, run } = await (
    await import('./phaser-game.ts')
  ).phaserGame(({ load }) =>
    SHEETS.forEach((key) => load.spritesheet(key, key, { frameWidth: SIZE, frameHeight: SIZE })),
  );
  for (const key of SHEETS) scene.anims.create({ key, frames: key, frameRate: 1 / FRAME_SECONDS, repeat: -1 });
  const sprites = crowd().map(({ x, y, sheet, speed }) =>
    scene.add.sprite(x, y, SHEETS[sheet]).play({ key: SHEETS[sheet], timeScale: speed }),
  );
  const move = mover(sprites, (sprite) => (sprite.depth = sprite.y));
  return { gl, run: () => (move(), run()) };
}

/** Plain `Sprite`s whose textures are swapped by hand, which is lighter than `AnimatedSprite`. */
export async function pixiCrowd(): Promise<Scene> {
  const pixi = await import('pixi.js');
  const { stage, gl, draw } = await (await import('./pixi-stage.ts')).pixiStage();
  const sheets = await Promise.all(SHEETS.map((key) => pixi.Assets.load(key)));
  const textures = sheets.map(({ source }) =>
    FRAMES.map((frame) => new pixi.Texture({ source, frame: new pixi.Rectangle(frame * SIZE, 0, SIZE, SIZE) })),
  );
  const all = crowd();
  const sprites = all.map(({ x, y, sheet }) =>
    stage.addChild(new pixi.Sprite({ texture: textures[sheet][0], x, y, anchor: 0.5 })),
  );
  let time = 0;
  const move = mover(sprites, (sprite, index) => {
    sprite.zIndex = sprite.y;
    sprite.texture = textures[all[index].sheet][Math.floor((time * all[index].speed) / FRAME_SECONDS) % FRAMES.length];
  });
  stage.sortableChildren = true;
  return { gl, run: () => ((time += DT), move(), draw()) };
}
