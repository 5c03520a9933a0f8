import { Position } from 'craton';
import { Camera, createView, RenderStats } from 'craton/render';
import { getCell, layersOf, loadMap, setCell, spawnMap, tilemap } from 'craton/tilemap';
import type * as Phaser from 'phaser';
import { HEIGHT, type Scene, WIDTH } from './scene.ts';

interface Settings {
  readonly map: string;
  readonly zoom: number;
  /** How far the camera pans, there and back, a screen pixel each frame. */
  readonly sweep: number;
}

function panner({ zoom, sweep }: Settings): () => number {
  let frame = 0;
  return () => Math.abs((++frame % (2 * sweep)) - sweep) / zoom;
}

export async function cratonMap(settings: Settings): Promise<Scene> {
  const scene = await (await import('./craton-game.ts')).cratonGame({ plugins: [tilemap()] });
  const { game } = scene;
  const { world } = game;
  const [layer] = layersOf(world, spawnMap(world, await loadMap(settings.map)));
  const view = createView(world);
  world.set(view, Camera, { zoom: settings.zoom });
  const { x } = world.columns(Position);
  const pan = panner(settings);
  await game.ready();
  return {
    ...scene,
    run() {
      x[view] = pan();
      return scene.run();
    },
    report() {
      const cell = { column: 20, row: 20 };
      game.draw();
      setCell(world, layer, cell, (getCell(world, layer, cell) % 2) + 1);
      game.draw();
      return { editBytes: world.resource(RenderStats).uploadedBytes };
    },
  };
}

async function phaserMap(settings: Settings, onGpu: boolean): Promise<Scene> {
  const { scene, gl, run } = await (
    await import('./phaser-game.ts')
  ).phaserGame(({ load }) => load.image('tiles', 'tiles.png').tilemapTiledJSON('map', settings.map));
  const map = scene.make.tilemap({ key: 'map' });
  map.createLayer(0, map.addTilesetImage('tiles') as Phaser.Tilemaps.Tileset, 0, 0, onGpu);
  const camera = scene.cameras.main.setZoom(settings.zoom);
  const pan = panner(settings);
  return {
    gl,
    run() {
      camera.centerOn(pan() + WIDTH / settings.zoom / 2, HEIGHT / settings.zoom / 2);
      return run();
    },
  };
}

export const phaserLayer = (settings: Settings): Promise<Scene> => phaserMap(settings, false);
export const phaserGpuLayer = (settings: Settings): Promise<Scene> => phaserMap(settings, true);
