import { type AnyComponent, ChildOf, type Entity } from 'craton';
import { attach, createView, followWithCamera, spawnRectangle } from 'craton/render';
import { createObjectLayer, findLayer } from 'craton/tilemap';
import { Checkpoint, Goal, Pickup, Player } from '../components.ts';
import { mapOf } from '../places.ts';
import { GOLD, MIST, type Panel } from './panel.ts';

const [WIDTH, HEIGHT, MARGIN, TILE] = [88, 22, 6, 16];
/** What is marked, its colour, and its size in tiles. */
const MARKS: [AnyComponent, number, number][] = [
  [Pickup, GOLD, 1],
  [Checkpoint, 0x7dffd9, 2],
  [Goal, 0xff6b4a, 3],
  [Player, 0xffffff, 2],
];

/** A second view of the same map, at a pixel for each tile. Returns its layer of marks, which the main view hides. */
export function addMinimap({ world, view, scale, width }: Panel): Entity {
  const map = mapOf(world);
  const old = findLayer(world, 'Marks');
  if (old !== undefined) world.despawn(old);
  const layer = createObjectLayer(world, map, { name: 'Marks' });
  for (const [component, fill, tiles] of MARKS) {
    const box = { width: tiles * TILE, height: tiles * TILE, anchorX: 0.5, anchorY: 1 };
    for (const e of world.query(component)) attach(world, spawnRectangle(world, { layer, fill, ...box }), e);
  }
  const [left, top] = [Math.round((width - WIDTH - MARGIN) * scale), MARGIN * scale];
  const size = { width: WIDTH * scale, height: HEIGHT * scale };
  const layers = [findLayer(world, 'Ground') as Entity, layer];
  const zoom = scale / TILE;
  const minimap = createView(world, {
    left,
    top,
    ...size,
    z: 1,
    zoom,
    minZoom: zoom,
    bounds: map,
    layers,
    background: 0x5b5286,
  });
  world.add(minimap, ChildOf({ parent: view }));
  followWithCamera(world, minimap, world.query(Player)[0], { hard: true });
  const frame = { outline: MIST, outlineWidth: scale, outlineAlign: 'outside', fillOpacity: 0 } as const;
  spawnRectangle(world, { view, x: left, y: top, ...size, ...frame });
  return layer;
}
