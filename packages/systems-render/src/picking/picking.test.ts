import { Pointer, Position } from '@craton/ecs-core';
import { createMap, createTileLayer, OnLayer, setLayer } from '@craton/tilemap';
import {
  addSheet,
  createView,
  entitiesAt,
  screenBounds,
  spawnRectangle,
  Sprite,
  underPointer,
  viewAt,
} from '../index.ts';
import { newGame } from '../test-support/games.ts';

test('what is under a point comes front first, by view, layer, z and shape', async () => {
  const { world } = await newGame();
  const map = createMap(world, { tileWidth: 10, tileHeight: 10, columns: 10, rows: 10, wrapX: true });
  const [far, near] = [createTileLayer(world, map), createTileLayer(world, map)];
  setLayer(world, far, { parallaxX: 0, parallaxFrom: 'corner' });
  const view = createView(world, { x: 100, zoom: 2 });
  const inset = createView(world, { left: 100, width: 50, height: 50, z: 1, layers: [far] });
  addSheet(world, 'a.png', { frameWidth: 2, frameHeight: 20 });
  const sprite = (values) =>
    world.spawn(Position({ x: 15, y: 10 }), Sprite({ image: 'a.png', ...values }), OnLayer({ layer: near }));
  const [high, low] = [
    sprite({ rotation: Math.PI / 2, z: 1 }),
    sprite({ scaleX: 8 }),
    sprite({}),
    sprite({ scaleX: 8, visible: false }),
  ];
  const sky = spawnRectangle(world, { layer: far, width: 50, height: 50, z: 9 });
  const button = spawnRectangle(world, { view, x: 15, y: 15, width: 10, height: 10 });

  expect(entitiesAt(world, view, { x: 20, y: 20 })).toEqual([button, high, low, sky]);
  expect(entitiesAt(world, inset, { x: 115, y: 10 })).toEqual([sky]);
  expect([viewAt(world, { x: 120, y: 10 }), viewAt(world, { x: 120, y: 60 }), viewAt(world, { x: -1, y: 0 })]).toEqual([
    inset,
    view,
    undefined,
  ]);
  expect(screenBounds(world, view, sky)).toEqual({ x: 0, y: 0, width: 100, height: 100 });
  expect(underPointer(world)).toBeUndefined();
  world.setResource(Pointer, { x: 40, y: 20, focused: true });
  expect(underPointer(world, { layer: near })).toEqual({
    view,
    point: { x: 120, y: 10 },
    entity: high,
    cell: { column: 2, row: 1 },
  });
});
