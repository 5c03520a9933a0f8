import { Position } from 'craton';
import { movement, Velocity } from 'craton/movement';
import { createView, followWithCamera, Sprite } from 'craton/render';
import { loadMap, spawnMap, tilemap } from 'craton/tilemap';
import { seeded } from '../seeded.ts';
import { cratonGame } from './craton-game.ts';
import { createCanvas, type Scene } from './scene.ts';

/** The canvas is small, so that thousands of frames take seconds with a software rasteriser. */
export async function cratonSteady({ map }: { map: string }): Promise<Scene> {
  const scene = await cratonGame({ plugins: [tilemap(), movement()] }, createCanvas(64, 64));
  const { world } = scene.game;
  const random = seeded(1);
  spawnMap(world, await loadMap(map));
  const crowd = Array.from({ length: 10_000 }, () =>
    world.spawn(
      Position({ x: 400 + random() * 1000, y: 400 + random() * 1000 }),
      Velocity({ x: random() - 0.5, y: random() - 0.5 }),
      Sprite({ image: 'dot.png' }),
    ),
  );
  followWithCamera(world, createView(world, { width: 64, height: 64 }), crowd[0]);
  await scene.game.ready();
  return scene;
}
