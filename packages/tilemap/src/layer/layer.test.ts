import { defineFunction, defineSystem, Position } from '@craton/ecs-core';
import {
  createGroupLayer,
  createImageLayer,
  createMap,
  createObjectLayer,
  createTileLayer,
  describeLayer,
  drawnBounds,
  findLayer,
  findMap,
  findObject,
  getProperty,
  Grid,
  gridToWorld,
  Layer,
  LayerChanged,
  layersOf,
  mapOf,
  reorderLayer,
  resizeLayer,
  Scroll,
  scrollLayerBy,
  scrollLayerTo,
  setAutoScroll,
  setCell,
  setLayer,
  setLayerHooks,
  setProperty,
  TileMap,
} from '../index.ts';
import { runLayerHook } from '../internal.ts';
import { at, csvLayer, newLayer, objectLayer, spawn, tileset, tmx } from '../test-support/maps.ts';

describe('layers', () => {
  test('are created in front, found by name, reordered and removed', async () => {
    const { world, map, layer } = await newLayer({ name: 'town' });
    const group = createGroupLayer(world, map, { name: 'far' });
    const sky = createImageLayer(world, group, { name: 'sky', image: 'sky.png' });
    const actors = createObjectLayer(world, map, { name: 'actors' });
    expect(layersOf(world, map)).toEqual([layer, group, sky, actors]);
    reorderLayer(world, group, 0);
    expect(layersOf(world, map)).toEqual([group, sky, layer, actors]);
    expect([findLayer(world, 'sky'), findMap(world, 'town'), mapOf(world, sky)]).toEqual([sky, map, map]);
    world.despawn(group);
    expect(layersOf(world, map)).toEqual([layer, actors]);
  });

  test('of one name in several maps are told apart by their map', async () => {
    const { world, map } = await newLayer();
    const other = createMap(world);
    const layers = [map, other].map((parent) => createTileLayer(world, parent, { name: 'ground' }));
    expect([map, other].map((parent) => findLayer(world, 'ground', parent))).toEqual(layers);
  });

  test("start from their map's grid, and may have their own", async () => {
    const { world, map, layer } = await newLayer({ projection: 'isometric' });
    const own = createTileLayer(world, map, { projection: 'hexFlat', tileWidth: 20 });
    expect(world.get(layer, Grid)).toEqual(world.get(map, Grid));
    expect(world.get(own, Grid)).toEqual({ ...world.get(map, Grid), projection: 'hexFlat', tileWidth: 20 });
  });

  test('are described as plain data, with their properties', async () => {
    const { world, map, layer } = await newLayer({ background: 0x112233, backgroundOpacity: 1 });
    setCell(world, layer, at(1, 1), 1);
    setProperty(world, layer, 'weather', { wind: 3 });
    expect(describeLayer(world, map)).toMatchObject({
      ...{ kind: 'map', background: 0x112233, bounds: { x: 0, y: 0, width: 32, height: 24 }, tilesets: [] },
      layers: [{ entity: layer, kind: 'tile', cells: 1, properties: { weather: { wind: 3 } } }],
    });
    setProperty(world, layer, 'weather', undefined);
    expect(getProperty(world, layer, 'weather')).toBeUndefined();
    expect(() => setProperty(world, layer, 'weather', NaN)).toFailWith('invalid-argument', 'value');
  });

  test('take their objects with them when they move', async () => {
    const { world, map, ground } = await spawn(
      tmx(tileset() + csvLayer() + objectLayer('<object id="1" x="8" y="8"/>')),
    );
    setLayer(world, map, { offsetX: 100, offsetY: -5 });
    expect(gridToWorld(world, ground, at(1, 1))).toEqual({ x: 108, y: 3 });
    expect(world.get(findObject(world, map, 1), Position)).toMatchObject({ x: 108, y: 3 });
  });

  test('widen the drawn bounds only while they are visible', async () => {
    const { world, map, ground } = await spawn(tmx(tileset() + csvLayer(undefined, { offsetx: -4, offsety: 10 })));
    expect(drawnBounds(world, map)).toEqual({ x: -4, y: 0, width: 20, height: 26 });
    setLayer(world, ground, { visible: false });
    expect(drawnBounds(world, map)).toEqual({ x: 0, y: 0, width: 16, height: 16 });
  });

  test.each([
    [{ visible: false, opacity: 2 }, 'opacity'],
    [{ tileWidth: 0 }, 'tileWidth'],
    [{ projection: 'round' }, 'projection'],
    [{ projection: 'oblique', skewX: 8, skewY: 8 }, 'flattens'],
    [{ columns: 9 }, 'resizeLayer'],
    [{ visibel: true }, 'visibel'],
  ])('refuse %j whole, and say why', async (settings, cause) => {
    const { world, layer } = await newLayer();
    const before = world.hash();
    expect(() => setLayer(world, layer, settings)).toThrow(cause);
    expect(world.hash()).toBe(before);
  });

  test('go only in maps and groups', async () => {
    const { world, layer } = await newLayer();
    expect(() => createTileLayer(world, layer)).toFailWith('invalid-argument', 'not a map or a group');
  });
});

describe('change events', () => {
  async function watch() {
    const seen = [];
    const listen = defineSystem({ name: 'listen', run: (world) => void seen.push(...world.read(LayerChanged)) });
    return { ...(await newLayer({}, { systems: [listen] })), seen };
  }

  test.each([
    ['tileSize', { tileWidth: 16, tileHeight: 16 }],
    ['visible', { visible: false }],
    ['updates', { updates: false }],
    ['wrap', { wrapX: true, wrapY: true }],
    ['showGrid', { showGrid: true }],
    ['showCollision', { showCollision: true }],
    ['z', { z: 4 }],
    ['parallax', { parallaxX: 0.3, parallaxY: 0 }],
    ['origin', { originX: 3 }],
    ['projection', { projection: 'hexFlat' }],
    ['name', { name: 'new' }],
    ['appearance', { opacity: 0.3, gridColor: 0xff0000 }],
  ])('say %s once for %j, and not when it is set again', async (change, settings) => {
    const { game, world, layer, seen } = await watch();
    for (let times = 0; times < 2; times++) setLayer(world, layer, settings);
    game.step(2);
    expect(seen).toEqual([{ layer, change }]);
  });

  test('follow a resize, and a remove hook hears of a layer before it goes', async () => {
    const { game, world, map, layer, seen } = await watch();
    resizeLayer(world, layer, { rows: 9 });
    game.step(1);
    expect(seen).toEqual([{ layer, change: 'size' }]);
    const leaving = [];
    world.onRemove(Layer, (entity) => leaving.push(world.get(entity, Layer).kind));
    world.despawn(map);
    expect(leaving.sort()).toEqual(['map', 'tile']);
  });
});

describe('scrolling', () => {
  const viewport = { width: 10, height: 4 };

  test('moves by and to a position, keeps an axis that is left out, and says whether it moved', async () => {
    const { world, layer } = await newLayer();
    expect(scrollLayerBy(world, layer, { x: 3, y: 4 })).toBe(true);
    expect([scrollLayerTo(world, layer, { x: 9 }), scrollLayerTo(world, layer, { x: 9 })]).toEqual([true, false]);
    expect(world.get(layer, Scroll)).toMatchObject({ x: 9, y: 4, smooth: true });
    scrollLayerTo(world, layer, { x: 20 }, { viewport, center: true });
    expect(world.get(layer, Scroll).x).toBe(15);
  });

  test.each([
    ['start', 0, 0],
    ['middle', 11, 10],
    ['end', 22, 20],
  ])('aligns to the %s', async (place, x, y) => {
    const { world, map, layer } = await newLayer();
    for (const aligned of [layer, createImageLayer(world, map, { imageWidth: 32, imageHeight: 24 })]) {
      scrollLayerTo(world, aligned, { x: place, y: place }, { viewport });
      expect(world.get(aligned, Scroll)).toMatchObject({ x, y });
    }
    expect(() => scrollLayerTo(world, layer, { x: 'end' })).toFailWith('invalid-argument', 'viewport.width');
  });

  test('carries linked layers by their ratios, per axis, by hand and by itself', async () => {
    const { game, world, map, layer } = await newLayer();
    const [far, free] = [createTileLayer(world, map), createTileLayer(world, map)];
    world.add(layer, Scroll({ linkX: 2, linkY: 1 }));
    world.add(far, Scroll({ linkX: 1 }));
    world.add(free, Scroll);
    scrollLayerBy(world, layer, { x: 10, y: 10 });
    setAutoScroll(world, layer, { x: 60 });
    game.step(30);
    expect([layer, far, free].map((each) => world.get(each, Scroll))).toMatchObject([
      { x: 40, y: 10 },
      { x: 20, y: 0 },
      { x: 0, y: 0 },
    ]);
  });
});

describe('hooks and switches', () => {
  test('the update hook runs each tick after scrolling, hidden or not, until updates stop or it is removed', async () => {
    const { game, world, map, layer } = await newLayer();
    const seen = [];
    setLayerHooks(world, layer, {
      afterUpdate: defineFunction('note', (world, layer) => seen.push(world.get(layer, Scroll).x)),
    });
    setAutoScroll(world, layer, { x: 60 });
    setLayer(world, layer, { visible: false });
    game.step(2);
    setLayer(world, map, { updates: false });
    game.step(5);
    expect([world.get(layer, Layer).afterUpdate, world.get(map, TileMap).time]).toEqual(['note', 2 / 60]);
    setLayer(world, map, { updates: true });
    setLayerHooks(world, layer, { afterUpdate: null });
    game.step(1);
    expect([seen, world.get(layer, Scroll).x]).toEqual([[1, 2], 3]);
  });

  test('the render hook runs for a renderer, never for a tick', async () => {
    const { game, world, layer } = await newLayer();
    const seen = [];
    setLayerHooks(world, layer, { afterRender: defineFunction('drawn', (_, layer, view) => seen.push([layer, view])) });
    game.step(1);
    runLayerHook(world, layer, 'afterRender', 7);
    expect(seen).toEqual([[layer, 7]]);
    expect(() => setLayerHooks(world, layer, { afterRender: () => 0 })).toFailWith(
      'invalid-argument',
      'defineFunction',
    );
  });
});
