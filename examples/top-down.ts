// Walk an island among its trees and houses, with a minimap in a second view.
// Controls: the arrow keys or `W` `A` `S` `D` walk. A gamepad works too.
import { createGame, defineComponent, defineSystem, type Game, hypot, Position } from 'craton';
import { axis, input } from 'craton/input';
import { Body, collision, movement, setVelocity } from 'craton/movement';
import {
  addClip,
  addSheet,
  centerCamera,
  createView,
  followWithCamera,
  graphics,
  pauseAnimation,
  playAnimation,
  renderer,
  Sprite,
} from 'craton/render';
import { findLayer, loadMap, OnLayer, spawnMap, tilemap, TileObject } from 'craton/tilemap';

export const Player = defineComponent('Player');

const actions = {
  east: { negative: ['ArrowLeft', 'KeyA'], positive: ['ArrowRight', 'KeyD'], analog: ['Gamepad:LeftX'] },
  south: { negative: ['ArrowUp', 'KeyW'], positive: ['ArrowDown', 'KeyS'], analog: ['Gamepad:LeftY'] },
} as const;

const walk = defineSystem({
  name: 'walk',
  query: Player,
  run(world) {
    const [east, south] = [axis(world, 'east'), axis(world, 'south')];
    // Two keys at once are no faster than one.
    const speed = 60 / Math.max(1, hypot(east, south));
    for (const e of world.query(Player)) {
      setVelocity(world, e, { x: east * speed, y: south * speed });
      if (east !== 0) world.set(e, Sprite, { flipX: east < 0 });
      if (east === 0 && south === 0) pauseAnimation(world, e);
      else playAnimation(world, e, 'walk');
    }
  },
});

export default async function topDown(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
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
    systems: [walk],
  });
  const { world, assets } = game;
  const map = spawnMap(world, await loadMap('maps/harbour.tmx', { assets }));
  // Only the foot of a prop is in the way, so the walker can pass behind it.
  for (const prop of world.query(TileObject))
    world.add(prop, Body({ type: 'solid', width: 16, height: 8, offsetY: -4 }));
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  addClip(world, 'folk.png', 'walk', { frames: [0, 1, 2, 3] });
  const hero = world.spawn(
    Player,
    Position({ x: 1216, y: 660 }),
    Body({ shape: 'circle', width: 6, height: 6, offsetY: -3 }),
    Sprite({ image: 'folk.png', anchorY: 1 }),
    OnLayer({ layer: findLayer(world, 'Things') }),
  );
  followWithCamera(world, createView(world, { zoom: 2, bounds: map }), hero, { hard: true });
  const minimap = createView(world, { left: 8, top: 8, width: 120, height: 80, z: 1, zoom: 1 / 16, minZoom: 1 / 16 });
  centerCamera(world, minimap, { x: 960, y: 640 });
  return game;
}
