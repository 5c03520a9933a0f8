import { createGame, messageOf, Position } from 'craton';
import { movement } from 'craton/movement';
import { addSheet, Camera, createView, followWithCamera, graphics, renderer, Sprite } from 'craton/render';
import { findLayer, findObject, loadMap, OnLayer, spawnMap, tilemap } from 'craton/tilemap';
import { patrol, Patrol } from './captain.ts';
import { animateWalkers, Island, keepDry, resizeCrowd, Walker } from './crowd.ts';
import { bindSlider, showRates, showStatus } from './panel.ts';

const LARGEST_CROWD = 100_000;

async function main(): Promise<void> {
  const canvas = document.querySelector('canvas') as HTMLCanvasElement;
  const game = await createGame({
    capacity: LARGEST_CROWD + 1000,
    plugins: [tilemap(), movement(), graphics(), renderer({ canvas, fit: 'container', pixelArt: true })],
    systems: [keepDry, patrol, animateWalkers],
    onError: (error) => showStatus(error.message),
  });
  const { world, assets } = game;
  const stopListening = assets.onProgress(({ done, total }) => showStatus(`Loading ${done} of ${total} files…`));

  const map = spawnMap(world, await loadMap('maps/harbour.tmx', { assets }));
  const things = findLayer(world, 'Things');
  const route = findObject(world, map, "Captain's walk") as number;
  world.setResource(Island, { land: findLayer(world, 'Sand'), things });
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  const start = world.get(route, Position);
  const captain = world.spawn(
    Position(start),
    Walker,
    Patrol({ route }),
    Sprite({ image: 'folk.png', anchorY: 1, scaleX: 2, scaleY: 2 }),
    OnLayer({ layer: things }),
  );
  const view = createView(world, start);
  followWithCamera(world, view, captain, { rate: 4 });

  bindSlider('crowd', (size) => resizeCrowd(world, size));
  bindSlider('logic', (rate) => (game.logicRate = rate));
  bindSlider('render', (rate) => (game.renderRate = rate));
  bindSlider('zoom', (zoom) => world.set(view, Camera, { zoom }));
  await game.ready();
  stopListening();
  showStatus('');
  showRates(game);
  game.start();
}

main().catch((error: unknown) => showStatus(messageOf(error)));
