import { Position, Screen, teleport } from '@craton/ecs-core';
import { createMap, createTileLayer, setLayer } from '@craton/tilemap';
import * as render from '../index.ts';
import { at, near, newGame } from '../test-support/games.ts';

const { Camera, CameraArrived, createView, followWithCamera, panCamera, screenToWorld, setView, zoomCamera } = render;

async function scene(options = {}, grid = {}) {
  const { game, world } = await newGame();
  const map = createMap(world, { tileWidth: 10, tileHeight: 10, columns: 100, rows: 50, ...grid });
  const view = createView(world, { width: 200, height: 100, ...options });
  return {
    game,
    world,
    view,
    map,
    layer: createTileLayer(world, map),
    hero: world.spawn(Position({ x: 500, y: 250 })),
  };
}

test('snapping, centring and panning by are at once, to a point or a cell', async () => {
  const { world, view, layer } = await scene({ zoom: 2 });
  render.snapCamera(world, view, { x: 7, y: 9 });
  render.panCameraBy(world, view, { x: 3, y: -4 });
  expect(at(world, view)).toEqual([10, 5]);
  render.centerCamera(world, view, { layer, column: 10, row: 5 });
  expect(at(world, view)).toEqual([55, 30]);
});

test('a timed pan has covered 99% at its duration, and ends exactly, once', async () => {
  const { game, world, view } = await scene();
  panCamera(world, view, { x: 1000, y: 0 }, { duration: 1, align: 'corner' });
  game.step(60);
  expect(at(world, view)).toEqual(near(990, 0));
  const arrivals = Array.from({ length: 60 }, () => (game.step(), world.read(CameraArrived))).flat();
  expect([at(world, view), arrivals]).toEqual([[1000, 0], [{ entity: view }]]);
});

test('a continuing pan comes back until it is stopped, and a rate or duration of 0 snaps', async () => {
  const { game, world, view } = await scene();
  panCamera(world, view, { x: 300, y: 50 }, { rate: 0, once: false });
  render.snapCamera(world, view, { x: 0, y: 0 });
  game.step();
  expect(at(world, view)).toEqual([200, 0]);
  panCamera(world, view, { x: 400, y: 50 }, { duration: -1 });
  panCamera(world, view, { x: 0, y: 0 });
  render.stopCamera(world, view);
  game.step(5);
  expect(at(world, view)).toEqual([300, 0]);
});

test.each([
  [{}, [400 * (1 - Math.exp(-0.8)), 200 * (1 - Math.exp(-0.8))]],
  [{ hard: true, offset: { x: 5, y: 0 } }, [405, 200]],
  [{ hard: true, axis: 'x' }, [400, 0]],
  [{ rate: 2, axis: 'y' }, [0, 200 * (1 - Math.exp(-0.2))]],
])('following with %j', async (options, expected) => {
  const { game, world, view, hero } = await scene();
  followWithCamera(world, view, hero, options);
  game.step(6);
  world.despawn(hero);
  game.step(6);
  expect(at(world, view)).toEqual(near(...expected));
});

test('the camera moves only as far as keeps its target in the dead zone', async () => {
  const { game, world, view, hero } = await scene({ x: 400, y: 200, deadZone: { width: 40, height: 20 } });
  followWithCamera(world, view, hero, { hard: true });
  const seen = [
    [519, 259],
    [530, 250],
    [500, 235],
  ].map(([x, y]) => (teleport(world, hero, { x, y }), game.step(), at(world, view)));
  expect(seen).toEqual([
    [400, 200],
    [410, 200],
    [410, 195],
  ]);
});

test('bounds clamp every move, centre a small world, and let a pan past them end', async () => {
  const { game, world, view, layer } = await scene();
  setView(world, view, { bounds: layer });
  render.snapCamera(world, view, { x: -50, y: 9999 });
  expect(at(world, view)).toEqual([0, 400]);
  panCamera(world, view, { x: 5000, y: 0 });
  game.step(90);
  expect([at(world, view), world.has(view, render.CameraGoal)]).toEqual([[800, 0], false]);
  setView(world, view, { bounds: { x: 10, y: 0, width: 100, height: 300 } });
  expect(at(world, view)).toEqual([-40, 0]);
});

test('a wrapped axis is not clamped, and a follow takes the short way round', async () => {
  const { game, world, view, layer, hero } = await scene({}, { wrapX: true });
  setView(world, view, { bounds: layer, x: 890 });
  teleport(world, hero, { x: 5, y: 0 });
  followWithCamera(world, view, hero);
  game.step(120);
  expect(at(world, view)).toEqual(near(905, 0));
});

test.each(['corner', 'center'])(
  'the spot under a zoom stays put on each tick, with parallax from the %s',
  async (parallaxFrom) => {
    const { game, world, view, layer } = await scene({ x: 40, y: 30, left: 20 });
    setLayer(world, layer, { parallaxX: 0.5, parallaxY: 2, parallaxFrom });
    const about = { x: 170, y: 20 };
    const { x, y } = screenToWorld(world, view, about, layer);
    zoomCamera(world, view, 50, { about, layer, duration: 0.25 });
    for (let tick = 0; tick < 15; tick++) {
      game.step();
      expect(Object.values(screenToWorld(world, view, about, layer))).toEqual(near(x, y));
    }
    expect(world.get(view, Camera).zoom).toBe(8);
  },
);

test('points, rectangles and cells convert both ways', async () => {
  const { world, view, layer } = await scene({ x: 40, y: 20, left: 10, top: 5, zoom: 2 });
  setLayer(world, layer, { parallaxX: 0.5, parallaxFrom: 'corner' });
  const rect = { x: 30, y: 30, width: 4, height: 6 };
  expect(render.worldRectToScreen(world, view, rect, layer)).toEqual({ x: 30, y: 25, width: 8, height: 12 });
  expect(render.screenRectToWorld(world, view, { x: 30, y: 25, width: 8, height: 12 }, layer)).toEqual(rect);
  expect(render.screenToCell(world, view, { x: 30, y: 25 }, layer)).toEqual({ column: 3, row: 3 });
  expect(render.cellToScreen(world, view, { column: 3, row: 3 }, layer)).toEqual({ x: 30, y: 25 });
});

test('a centred camera stays centred when the screen changes size', async () => {
  const { game, world, view } = await scene({ width: 0, height: 0 });
  render.centerCamera(world, view, { x: 100, y: 100 });
  world.setResource(Screen, { width: 80, height: 40 });
  game.step();
  expect(at(world, view)).toEqual([60, 80]);
});

test('a shake stays within its strength, leaves the position alone, and ends at rest', async () => {
  const { game, world, view } = await scene();
  render.shakeCamera(world, view, { strength: 5, duration: 0.5 });
  const offsets = Array.from({ length: 30 }, () => (game.step(), world.get(view, Camera).shakeX));
  expect([Math.min(...offsets) < -3, Math.max(...offsets) > 3, offsets.every((x) => Math.abs(x) <= 5)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([offsets.at(-1), at(world, view)]).toEqual([0, [0, 0]]);
});

test('every move goes on the same after a restore', async () => {
  const { game, world, view, hero } = await scene();
  followWithCamera(world, view, hero);
  zoomCamera(world, view, 3, { duration: 1 });
  render.shakeCamera(world, view);
  game.step(5);
  const snapshot = world.snapshot();
  const [first, second] = [0, 1].map(() => (world.restore(snapshot), game.step(8), world.hash()));
  expect(second).toBe(first);
});

test('bad arguments are named, and change nothing', async () => {
  const { world, view, hero } = await scene();
  const hash = world.hash();
  expect(() => createView(world, { minZoom: 9 })).toThrow(/maxZoom/);
  expect(() => setView(world, view, { x: 5, layers: [hero] })).toThrow(/Layer/);
  expect(() => panCamera(world, view, { x: NaN, y: 0 })).toThrow(/spot\.x.*NaN/);
  expect(() => zoomCamera(world, view, 0)).toThrow(/zoom/);
  expect(world.hash()).toBe(hash);
});
