// All that a run may do to a world. To cover a new feature, add its commands here and its plugin to compare.ts.
//
// An action takes `{ world, dice, image, any }`. `any(Component)` picks an entity that has the component, and
// abandons the action if there is none. An action may be refused with a CratonError, but must succeed now and then.
import { ChildOf, defineFunction, definePrefab, Position, startTimer, teleport } from 'craton';
import * as audio from 'craton/audio';
import * as move from 'craton/movement';
import * as render from 'craton/render';
import * as tiles from 'craton/tilemap';
import * as scenes from './scenes.ts';

const { Acceleration, Body, SolidTiles, Velocity } = move;
const { Sheet, Sprite } = render;
const { Grid, Layer, MapObject, OnLayer, TileLayer, TileMap, TileObject, Tileset } = tiles;

const Crate = definePrefab('Crate', Position({ x: 100, y: 20 }), Velocity, Acceleration({ y: 900 }), Body);
export const expire = defineFunction('expire', (world, owner) => world.despawn(owner));

const whole = (least, most) => (dice) => dice.integer(least, most);
const real = (least, most) => (dice) => dice.number(least, most);
const flag = whole(0, 1);
const groups = (dice) => dice.pick([move.DEFAULT_GROUP, move.ALL_GROUPS, 1]);

/** Numeric fields, and the values that they may take. Each is written to its column, and is tweened. */
const FIELDS = [
  [Position, { x: real(0, 256), y: real(0, 160) }],
  [Velocity, { x: real(-400, 400), y: real(-400, 400) }],
  [Body, { width: real(1, 40), height: real(1, 40), insetLeft: real(-4, 4), insetBottom: real(-4, 4) }],
  [Body, { offsetX: real(-8, 8), offsetY: real(-8, 8), mass: real(1, 9), maxSlope: real(0, 1.5) }],
  [Layer, { offsetX: real(-20, 20), offsetY: real(-20, 20) }],
  [Grid, { tileWidth: whole(12, 24), tileHeight: whole(12, 24), originX: real(-20, 20), originY: real(-20, 20) }],
  [Grid, { skewX: real(-6, 6), skewY: real(-6, 6), hexSide: whole(2, 10), columns: whole(16, 20) }],
  [MapObject, { width: real(2, 50), height: real(2, 50), rotation: real(-3, 3) }],
  [TileObject, { gid: whole(1, scenes.TILE_COUNT) }],
  [Tileset, { firstGid: whole(1, 4) }],
  [move.GridPosition, { column: real(0, 15), row: real(0, 9) }],
  [move.PlatformerController, { gravity: real(200, 2000), runSpeed: real(20, 300) }],
  [move.Navigator, { goalX: real(0, 256), goalY: real(0, 160), speed: real(0, 400), stopDistance: real(0, 30) }],
  [Sheet, { frameWidth: whole(4, 16) }],
  [render.Animation, { speed: real(0.2, 3) }],
  [render.Camera, { zoom: real(0.5, 3) }],
];
/** Flags, choices and masks, which are only written. */
const SWITCHES = [
  [Body, { type: flag, shape: whole(0, 2), trigger: flag, oneWay: flag, group: groups, mask: groups }],
  [Grid, { projection: whole(0, 7), wrapX: flag, wrapY: flag, staggerAxis: flag, staggerIndex: flag }],
  [SolidTiles, { which: whole(0, 2), group: groups, mask: groups }],
  [MapObject, { shape: whole(0, 2) }],
];

function writeColumn(component, fields) {
  return ({ world, dice, any }) => {
    const [name, value] = dice.pick(Object.entries(fields));
    world.columns(component)[name][any(component)] = value(dice);
  };
}

function tweenField(component, fields) {
  return ({ world, dice, any }) => {
    const [name, value] = dice.pick(Object.entries(fields));
    const options = { to: value(dice), duration: dice.number(0.05, 0.5), yoyo: dice.chance() };
    move.tween(world, any(component), component, name, options);
  };
}

function actionsFor(verb, rows, create) {
  const nameOf = (component, fields) => `${verb} ${component.name}: ${Object.keys(fields).join(', ')}`;
  return Object.fromEntries(rows.map((row) => [nameOf(...row), create(...row)]));
}

/** Gives a child a new parent, by a command or through the column, unless that would make a cycle. */
function reparent({ world, dice }, child, parent) {
  for (let above = parent; above !== undefined; above = world.parent(above)) if (above === child) return;
  if (dice.chance() && world.has(child, ChildOf)) world.columns(ChildOf).parent[child] = world.ref(parent);
  else world.add(child, ChildOf({ parent }));
}

function anyOfKind({ world, dice, any }, ...kinds) {
  const layers = Array.from(world.query(Layer)).filter((e) => kinds.includes(world.get(e, Layer).kind));
  return dice.pick(layers) ?? any(TileMap);
}

const ENTITIES = {
  spawnBody: ({ world, dice }) => scenes.spawnBody(world, dice),
  despawnBody: ({ world, any }) => world.despawn(any(Body)),
  respawnBody({ world, dice, any }) {
    world.despawn(any(Body));
    scenes.spawnBody(world, dice);
  },
  replaceBody: ({ world, dice, any }) => world.add(any(Position), scenes.anyBody(dice)),
  removeComponent({ world, dice, any }) {
    const component = dice.pick([Body, Velocity, Acceleration, OnLayer, TileObject, SolidTiles, tiles.Properties]);
    world.remove(any(component), component);
  },
  takeFromPool: ({ world }) => world.pool(Crate).take(),
  releaseToPool({ world }) {
    const pool = world.pool(Crate);
    pool.release(pool.take());
  },
  reparentBody: (context) => reparent(context, context.any(Velocity), context.any(Position)),
  startTimer: ({ world, dice, any }) => startTimer(world, dice.number(0.02, 0.4), expire, { owner: any(Body) }),
};

const MAPS = {
  spawnMap: ({ world, dice, image }) => world.count(TileMap) < 3 && scenes.spawnMap(world, dice, image),
  replaceMap({ world, dice, image, any }) {
    if (dice.chance(0.7)) return;
    world.despawn(any(TileMap));
    scenes.spawnMap(world, dice, image);
  },
  spawnTileLayer(context) {
    const { world, dice } = context;
    const settings = { projection: dice.pick(scenes.PROJECTIONS), infinite: dice.chance(0.3) };
    scenes.spawnTileLayer(world, dice, anyOfKind(context, 'group'), settings);
  },
  despawnTileLayer: ({ world, any }) => world.count(TileLayer) > 1 && world.despawn(any(TileLayer)),
  replaceCells({ world, dice, any }) {
    const layer = any(TileLayer);
    world.remove(layer, TileLayer);
    world.add(layer, TileLayer);
    tiles.fillCells(world, layer, 1, { column: 0, row: dice.integer(5, 9), columns: 16, rows: 1 });
  },
  createGroupLayer: ({ world, dice, any }) =>
    tiles.createGroupLayer(world, any(TileMap), { offsetY: dice.number(-9, 9) }),
  reparentLayer: (context) => reparent(context, anyOfKind(context, 'tile', 'object'), anyOfKind(context, 'group')),
  reorderLayer: ({ world, any }) => tiles.reorderLayer(world, any(TileLayer), 0),
  resizeLayer: ({ world, dice, any }) =>
    tiles.resizeLayer(world, any(TileLayer), { columns: dice.integer(16, 40), rows: dice.integer(10, 12) }),
  setGrid: ({ world, dice, any }) =>
    tiles.setLayer(world, any(Grid), { projection: dice.pick(scenes.PROJECTIONS), wrapY: dice.chance(0.3) }),
  setAutoScroll: ({ world, dice, any }) => tiles.setAutoScroll(world, any(TileLayer), dice.vector(30)),
  setCell: ({ world, dice, any }) =>
    tiles.setCell(world, any(TileLayer), dice.cell(), dice.pick([0, scenes.anyGid(dice)])),
  setFarCell: ({ world, dice, any }) =>
    tiles.setCell(world, any(TileLayer), { column: dice.integer(-40, 40), row: dice.integer(-1, 9) }, 1),
  fillCells: ({ world, dice, any }) =>
    tiles.fillCells(world, any(TileLayer), dice.integer(0, 3), { ...dice.cell(), columns: 4, rows: 1 }),
  editGids({ world, dice, any }) {
    const gids = world.buffer(any(TileLayer), TileLayer, 'gids');
    const { column, row } = dice.cell();
    gids.edit()[32 * row + column] = dice.integer(0, 3);
  },
  setCellState: ({ world, dice, any }) => tiles.setCellState(world, any(TileLayer), dice.cell(), { fog: true }),
  setTileShapes: ({ world, dice, any }) =>
    tiles.setTile(world, any(TileMap), dice.integer(1, 6), { shapes: [{ x: 0, y: 0, ...scenes.anyShape(dice) }] }),
  setTileProperties({ world, dice, any }) {
    const properties = { [dice.pick(scenes.MARKS)]: dice.chance(0.7), cost: dice.integer(1, 5) };
    tiles.setTile(world, any(TileMap), dice.integer(1, 6), { properties });
  },
  addTileset: ({ world, image, any }) => scenes.addTileset(world, any(TileMap), image),
  removeTileset: ({ world, any }) => world.count(Tileset) > 2 && tiles.removeTileset(world, any(Tileset)),
  reparentTileset: (context) => reparent(context, context.any(Tileset), context.any(TileMap)),
  offsetTileset({ world, dice, any }) {
    const tileset = any(Tileset);
    world.set(tileset, Tileset, { data: { ...world.get(tileset, Tileset).data, offset: dice.vector(6) } });
  },
  setProperty: ({ world, dice, any }) =>
    tiles.setProperty(world, any(Layer), dice.pick(scenes.MARKS), dice.pick([true, false, undefined])),
  addSolidTiles: ({ world, dice, any }) =>
    world.add(any(Layer), SolidTiles({ which: dice.pick(['marked', 'all']), property: dice.pick(scenes.MARKS) })),
  spawnObject: (context) => scenes.spawnObject(context.world, context.dice, anyOfKind(context, 'object')),
  reshapeObject: ({ world, dice, any }) => world.set(any(MapObject), MapObject, scenes.anyShape(dice)),
  putOnLayer: ({ world, any }) => world.add(any(Body), OnLayer({ layer: any(Layer) })),
  writeLayerOfObject({ world, any }) {
    world.columns(OnLayer).layer[any(OnLayer)] = world.ref(any(Layer));
  },
  writeMapOfTileObject({ world, any }) {
    world.columns(TileObject).map[any(TileObject)] = world.ref(any(TileMap));
  },
};

const MOVEMENT = {
  teleport: ({ world, dice, any }) => teleport(world, any(Body), dice.point()),
  setVelocity: ({ world, dice, any }) => move.setVelocity(world, any(Body), dice.vector(300)),
  setAcceleration: ({ world, dice, any }) => move.setAcceleration(world, any(Body), { x: 0, y: dice.number(0, 900) }),
  setLinearDamping: ({ world, dice, any }) => move.setLinearDamping(world, any(Body), dice.number(0, 5)),
  moveBy: ({ world, dice, any }) => move.moveBy(world, any(Body), dice.vector(8), dice.timing()),
  moveTo: ({ world, dice, any }) => move.moveTo(world, any(Body), dice.point(), { speed: dice.number(5, 200) }),
  follow: ({ world, dice, any }) =>
    move.follow(world, any(Body), any(Position), dice.pick([{ speed: 60 }, { hard: true }, dice.timing()])),
  navigate({ world, dice, any }) {
    const goal = dice.chance() ? dice.point() : any(Position);
    const options = { speed: dice.number(20, 400), stopDistance: dice.pick([0, 12]) };
    // Bodies of one size that have one goal share a search.
    for (let count = dice.integer(1, 3); count > 0; count--) move.navigate(world, any(Velocity), goal, options);
  },
  spawnChasers({ world, dice, any }) {
    const goal = dice.chance() ? dice.point() : any(Body);
    const body = Body({ width: dice.pick([6, 10, 24]), height: 10, shape: dice.pick(['box', 'circle']) });
    for (let count = dice.integer(1, 4); count > 0; count--)
      move.navigate(world, world.spawn(Position(dice.point()), body), goal, { speed: dice.number(20, 400) });
  },
  stopNavigating: ({ world, any }) => move.stopNavigating(world, any(move.Navigator)),
  stopAllMovement: ({ world, any }) => move.stopAllMovement(world, any(Position)),
  placeOnGrid({ world, dice, any }) {
    const mover = world.spawn(Velocity(dice.vector(9)), scenes.anyBody(dice));
    move.placeOnGrid(world, mover, any(TileLayer), dice.cell());
  },
  walkPath({ world, dice, any }) {
    const layer = any(TileLayer);
    const path = move.findPath(world, layer, dice.cell(), dice.cell(), { limit: 300 });
    if (path) move.walkPath(world, any(dice.pick([move.GridPosition, Body])), path, { speed: 20, layer });
  },
  cancelTweens: ({ world, any }) => move.cancelTweens(world, any(Position)),
  addPlatformer: ({ world, any }) => world.add(any(Velocity), move.PlatformerController),
  setPlatformerIntent({ world, dice, any }) {
    const intent = { run: dice.number(-1, 1), jump: dice.chance(), drop: dice.chance() };
    move.setPlatformerIntent(world, any(move.PlatformerController), intent);
  },
  launchPlatformer: ({ world, any }) => move.launchPlatformer(world, any(move.PlatformerController), { height: 30 }),
};

const SIGHTS_AND_SOUNDS = {
  addSheet: ({ world, dice }) =>
    render.addSheet(world, dice.pick(scenes.IMAGES), { frameWidth: dice.integer(4, 16), frameHeight: 8 }),
  despawnSheet: ({ world, dice, any }) => dice.chance(0.3) && world.despawn(any(Sheet)),
  writeImage({ world, dice, any }) {
    const component = dice.pick([Sheet, Sprite]);
    world.columns(component).image[any(component)] = world.intern(dice.pick(scenes.IMAGES));
  },
  addClip: ({ world, dice }) => scenes.addClip(world, dice, dice.pick(scenes.IMAGES), dice.pick(scenes.CLIPS)),
  addSprite: ({ world, dice, any }) => world.add(any(Position), Sprite({ image: dice.pick(scenes.IMAGES) })),
  playAnimation: ({ world, dice, any }) =>
    render.playAnimation(world, any(Sprite), dice.pick(scenes.CLIPS), { next: dice.pick([[], ['walk']]) }),
  attach: ({ world, dice, any }) => render.attach(world, any(Sprite), any(Body), dice.vector(12)),
  detach: ({ world, any }) => render.detach(world, any(render.Attached)),
  fadeTo: ({ world, dice, any }) => render.fadeTo(world, any(dice.pick([Sprite, Layer])), 0.5, dice.timing()),
  reveal: ({ world, dice }) =>
    render.reveal(world, render.spawnRectangle(world, { width: 9, height: 9 }), 0.5, dice.timing()),
  // A long text makes the world sweep its strings, whose ids are then used again.
  churnStrings: ({ world, dice }) =>
    world.despawn(render.spawnText(world, { text: String(dice.seed()).repeat(8000), width: 9, height: 9 })),
  followWithCamera: ({ world, dice, any }) =>
    render.followWithCamera(world, any(render.View), any(Body), { rate: dice.number(2, 9) }),
  boundCamera: ({ world, any }) => render.setView(world, any(render.View), { bounds: any(TileLayer) }),
  panCamera: ({ world, dice, any }) => render.panCamera(world, any(render.View), dice.point(), { duration: 0.3 }),
  zoomCamera: ({ world, dice, any }) => render.zoomCamera(world, any(render.View), dice.number(1, 3), dice.timing()),
  shakeCamera: ({ world, any }) => render.shakeCamera(world, any(render.View), { strength: 4 }),
  playSound: ({ world, dice }) => audio.playSound(world, 'coin.ogg', { at: dice.point() }),
  startSound: ({ world, any }) => audio.startSound(world, any(Position), 'fire.ogg', { loop: true }),
  fadeSound: ({ world, dice, any }) => audio.fadeSound(world, any(audio.SoundSource), 0.2, dice.timing()),
  fadeBus: ({ world, dice }) => audio.fadeBus(world, 'sfx', dice.number(0, 1), dice.timing()),
  playMusic: ({ world, dice }) => audio.playMusic(world, dice.pick(['day.ogg', 'night.ogg']), { fade: 0.2 }),
};

export const ACTIONS = {
  ...ENTITIES,
  ...MAPS,
  ...MOVEMENT,
  ...SIGHTS_AND_SOUNDS,
  ...actionsFor('write', [...FIELDS, ...SWITCHES], writeColumn),
  ...actionsFor('tween', FIELDS, tweenField),
};
