import { ChildOf, type Entity, Position } from 'craton';
import { SoundListener } from 'craton/audio';
import { centerCamera, createView, followWithCamera } from 'craton/render';
import { gridBounds } from 'craton/tilemap';
import { Player } from '../components.ts';
import { mapOf } from '../places.ts';
import type { Panel } from './panel.ts';

/** The main view: on the hero or, behind a menu, on the middle of the ground. */
export function addCamera({ world, view, scale, scene }: Panel, hiddenLayers: Entity[]): Entity {
  const map = mapOf(world);
  const camera = createView(world, {
    ...{ top: scene.y * scale, width: scene.width * scale, height: scene.height * scale },
    ...{ zoom: scale, maxZoom: scale, bounds: map, deadZone: { width: 16, height: 44 }, hiddenLayers },
  });
  world.add(camera, ChildOf({ parent: view }));
  const [hero] = world.query(Player);
  const { width, height } = gridBounds(world, map);
  centerCamera(world, camera, hero ? world.get(hero, Position) : { x: width / 2, y: height });
  if (!hero) return camera;
  // Levels run to the right, so it looks that way.
  followWithCamera(world, camera, hero, { rate: 7, offset: { x: 36, y: -22 } });
  world.add(hero, SoundListener({ far: 280 }));
  return camera;
}
