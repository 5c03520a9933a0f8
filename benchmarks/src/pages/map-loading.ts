import { createAssets, createGame, type Entity, type Game } from 'craton';
import { getCell, layersOf, type LoadedMap, loadMap, spawnMap, tilemap } from 'craton/tilemap';
import type * as Phaser from 'phaser';
import type { Scene } from './scene.ts';

declare const gc: () => void;

interface Settings {
  readonly map: string;
}

const SAMPLES = Array.from({ length: 200 }, (_, index) => ({ column: (index * 37) % 300, row: (index * 101) % 300 }));

// Both start from the file's bytes in memory, so neither is timed on the network.
const download = async (name: string): Promise<Uint8Array> => new Uint8Array(await (await fetch(name)).arrayBuffer());

export async function cratonLoading({ map }: Settings): Promise<Scene> {
  const [bytes, image] = [await download(map), await download('tiles.png')];
  const game: Game = await createGame({ plugins: [tilemap()], capacity: 1024 });
  const { world } = game;
  const kept: { loaded?: LoadedMap; root?: Entity } = {};
  return {
    prepare() {
      if (kept.root) world.despawn(kept.root);
      kept.loaded = kept.root = undefined;
      game.step();
      gc();
    },
    async run() {
      const assets = createAssets();
      assets.provide(map, bytes);
      assets.provide('tiles.png', image);
      kept.root = spawnMap(world, (kept.loaded = await loadMap(map, { assets })));
    },
    result: () => layersOf(world, kept.root).flatMap((layer) => SAMPLES.map((cell) => getCell(world, layer, cell))),
    report: () => ({ worldBytes: world.memory.used }),
  };
}

export async function phaserLoading({ map }: Settings): Promise<Scene> {
  const bytes = await download(map);
  const { scene } = await (await import('./phaser-game.ts')).phaserGame(({ load }) => load.image('tiles', 'tiles.png'));
  let loaded: Phaser.Tilemaps.Tilemap | undefined;
  return {
    prepare() {
      loaded?.destroy();
      loaded = undefined;
      scene.cache.tilemap.remove('map');
      gc();
    },
    run() {
      const TILED_JSON = 1;
      scene.cache.tilemap.add('map', { format: TILED_JSON, data: JSON.parse(new TextDecoder().decode(bytes)) });
      const made = (loaded = scene.make.tilemap({ key: 'map' }));
      const tileset = made.addTilesetImage('tiles') as Phaser.Tilemaps.Tileset;
      made.layers.forEach((_, index) => made.createLayer(index, tileset));
    },
    result: () =>
      (loaded?.layers ?? []).flatMap(({ data }) => SAMPLES.map(({ column, row }) => data[row][column].index)),
  };
}
