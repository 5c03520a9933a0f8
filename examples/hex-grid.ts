// A scout takes the cheapest way across a map of hexes: forest costs three, and water blocks.
// Controls: click or tap a hex to send the scout there.
import { createGame, defineSystem, type Entity, type Game, Pointer, Position } from 'craton';
import { input, wasPressed } from 'craton/input';
import { findPath, GridPosition, isScripted, movement, placeOnGrid, walkPath } from 'craton/movement';
import { addSheet, createView, graphics, renderer, Sprite, underPointer } from 'craton/render';
import { findLayer, loadMap, spawnMap, tilemap } from 'craton/tilemap';

const sendScouts = defineSystem({
  name: 'sendScouts',
  query: GridPosition,
  when: (world) => wasPressed(world, 'go') && world.resource(Pointer).focused,
  run(world) {
    for (const scout of world.query(GridPosition)) {
      const { layer, column, row } = world.get(scout, GridPosition);
      const goal = underPointer(world, { layer })?.cell;
      if (layer === undefined || !goal || isScripted(world, scout)) continue;
      const path = findPath(world, layer, { column, row }, goal);
      if (path) walkPath(world, scout, path, { speed: 6 });
    }
  },
});

export default async function hexGrid(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const actions = { go: ['Mouse:Left', 'Touch:Any'] } as const;
  const game = await createGame({
    assetRoot,
    plugins: [input({ canvas, actions }), tilemap(), movement(), graphics(), ...(canvas ? [renderer({ canvas })] : [])],
    systems: [sendScouts],
  });
  const { world, assets } = game;
  spawnMap(world, await loadMap('maps/hexes.tmx', { assets }));
  const ground = findLayer(world, 'Ground') as Entity;
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  placeOnGrid(world, world.spawn(Position, Sprite({ image: 'folk.png' })), ground, { column: 0, row: 0 });
  createView(world, { zoom: 2, bounds: ground });
  return game;
}
