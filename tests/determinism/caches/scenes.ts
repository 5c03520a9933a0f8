// The parts that random worlds are made of, and the worlds that runs start from.
import { ChildOf, Position } from 'craton';
import * as move from 'craton/movement';
import * as render from 'craton/render';
import * as tiles from 'craton/tilemap';

const { Acceleration, Body, Velocity } = move;

export const PROJECTIONS = [
  ...['orthogonal', 'isometric', 'isometricAxial', 'hexFlat'],
  ...['hexPointed', 'staggered', 'hexagonal', 'oblique'],
];
export const IMAGES = ['folk.png', 'beasts.png'];
export const CLIPS = ['walk', 'jump'];
export const MARKS = ['solid', 'collides', 'oneWay', 'wall'];
export const TILE_COUNT = 6;
const [WALL, SLOPE, PLANK] = [1, 2, 3];
const RAMP = [
  { x: 0, y: 16 },
  { x: 16, y: 0 },
  { x: 16, y: 16 },
];

export function anyGid(dice) {
  const flip = dice.pick([0, 0, 0, tiles.FLIP_HORIZONTAL, tiles.FLIP_VERTICAL, tiles.FLIP_DIAGONAL]);
  return (dice.integer(1, TILE_COUNT + 2) | flip) >>> 0;
}

export function anyShape(dice) {
  const shape = dice.pick(['rectangle', 'ellipse', 'capsule', 'polygon', 'polyline']);
  const rotation = dice.pick([0, 0, dice.number(-1, 1)]);
  if (!shape.startsWith('poly')) return { shape, rotation, width: dice.number(2, 24), height: dice.number(2, 24) };
  return { shape, rotation, points: dice.chance() ? RAMP : [dice.vector(20), dice.vector(20), dice.vector(20)] };
}

export function anyBody(dice) {
  return Body({
    type: dice.pick(['dynamic', 'dynamic', 'solid']),
    shape: dice.pick(['box', 'box', 'circle']),
    width: dice.number(4, 30),
    height: dice.number(4, 30),
    insetTop: dice.pick([0, 0, 2]),
    offsetX: dice.pick([0, 0, 1.5]),
    trigger: dice.chance(0.15),
    oneWay: dice.chance(0.2),
    bounce: dice.pick([0, 0, 0.6]),
    mass: dice.pick([1, 1, 5]),
  });
}

export function addTileset(world, map, image) {
  const tileset = tiles.addTileset(world, map, { image, tileWidth: 16, tileHeight: 16 });
  const before = world.get(tileset, tiles.Tileset).firstGid - 1;
  tiles.setTile(world, map, before + WALL, { properties: { solid: true } });
  tiles.setTile(world, map, before + SLOPE, { shapes: [{ shape: 'polygon', x: 0, y: 0, points: RAMP }] });
  tiles.setTile(world, map, before + PLANK, { properties: { oneWay: true } });
}

export function spawnTileLayer(world, dice, parent, settings = {}) {
  const layer = tiles.createTileLayer(world, parent, settings);
  tiles.fillCells(world, layer, WALL, { column: 0, row: 9, columns: 16, rows: 1 });
  for (let count = 0; count < 16; count++) tiles.setCell(world, layer, dice.cell(), anyGid(dice));
  return layer;
}

export function spawnObject(world, dice, layer) {
  const object = world.spawn(
    Position(dice.point()),
    tiles.MapObject(anyShape(dice)),
    tiles.OnLayer({ layer }),
    ChildOf({ parent: layer }),
    Body({ type: 'solid', shape: 'object', trigger: dice.chance(0.2), oneWay: dice.chance(0.2) }),
  );
  if (dice.chance(0.6)) return;
  world.set(object, tiles.MapObject, { shape: 'tile', width: 24, height: 16 });
  world.add(object, tiles.TileObject({ map: tiles.mapOf(world, layer), gid: anyGid(dice) }));
}

export function spawnMap(world, dice, image, projection = dice.pick(PROJECTIONS)) {
  const grid = { projection, tileWidth: 16, tileHeight: 16, columns: 16, rows: 10, hexSide: 8, skewX: 4 };
  const map = tiles.createMap(world, { ...grid, wrapX: dice.chance(0.25) });
  addTileset(world, map, image);
  spawnTileLayer(world, dice, tiles.createGroupLayer(world, map));
  const objects = tiles.createObjectLayer(world, map);
  for (let count = 0; count < 5; count++) spawnObject(world, dice, objects);
}

export function spawnBody(world, dice) {
  const e = world.spawn(Position(dice.point()), Velocity(dice.vector(120)), anyBody(dice));
  if (world.get(e, Body).type === 'dynamic' && dice.chance(0.7)) world.add(e, Acceleration({ y: 900 }));
  return e;
}

export function addClip(world, dice, image, name) {
  const frames = [dice.integer(0, 5), dice.integer(0, 5), dice.integer(0, 5)];
  const mode = dice.pick(['repeat', 'once', 'pingPong']);
  render.addClip(world, image, name, {
    frames,
    mode,
    duration: dice.number(0.01, 0.06),
    cues: dice.chance() ? { 1: 'step' } : {},
  });
}

function fillMixed(world, dice, image) {
  spawnMap(world, dice, image, 'orthogonal');
  spawnMap(world, dice, image);
  for (const sheet of IMAGES) {
    render.addSheet(world, sheet, { frameWidth: 8, frameHeight: 8 });
    for (const name of CLIPS) addClip(world, dice, sheet, name);
  }
  for (let count = 0; count < 30; count++) {
    const e = spawnBody(world, dice);
    if (count % 5 === 0) world.add(e, move.PlatformerController({ run: dice.number(-1, 1) }));
    if (count % 3 !== 0) continue;
    world.add(e, render.Sprite({ image: dice.pick(IMAGES) }));
    render.playAnimation(world, e, 'walk');
  }
  render.createView(world, { zoom: 2 });
}

/** Hundreds of small bodies that meet, on three floors or seen from above. */
function fillCrowded(world, dice, image) {
  const hasGravity = dice.chance(0.75);
  spawnMap(world, dice, image, hasGravity ? 'orthogonal' : undefined);
  const [layer] = world.query(tiles.TileLayer);
  for (const row of hasGravity ? [3, 6] : [])
    tiles.fillCells(world, layer, dice.pick([WALL, PLANK]), { column: 0, row, columns: 16, rows: 1 });
  for (let count = 0; count < 240; count++) {
    const size = dice.pick([4, 4, 6, dice.number(3, 7)]);
    const e = world.spawn(
      Position({ x: dice.number(4, 252), y: 48 * dice.integer(1, 3) - size / 2 - dice.pick([0, 0, 8, 16]) }),
      Velocity(hasGravity ? { x: dice.pick([0, 30, -30, dice.number(-90, 90)]) } : dice.vector(60)),
      Body({ width: size, height: size, shape: dice.chance(0.1) ? 'circle' : 'box' }),
    );
    if (hasGravity) world.add(e, Acceleration({ y: 900 }));
  }
}

export const SCENES = { mixed: fillMixed, crowded: fillCrowded };
