// A game that keeps every built-in tick system busy for as long as it runs, in Node or in a page.
// Its systems find what they work on through the world, so a new game can carry on from a save or a snapshot.
import {
  atan2,
  ChildOf,
  cos,
  createGame,
  defineComponent,
  defineEvent,
  defineFunction,
  defineResource,
  defineSystem,
  easings,
  entity,
  exp,
  f32,
  f64,
  hypot,
  log,
  Pointer,
  Position,
  pow,
  randomInt,
  randomRange,
  sin,
  startTimer,
  tan,
  teleport,
  timers,
  u32,
} from 'craton';
import * as audio from 'craton/audio';
import { axis, input, supplyInput, wasPressed } from 'craton/input';
import * as move from 'craton/movement';
import * as render from 'craton/render';
import * as tiles from 'craton/tilemap';
import { encode } from 'fast-png';

const { Acceleration, Body, Velocity } = move;
const { Sprite } = render;

export const TICKS = 10_000;
const STRIDE = 500;

const ROOM = [
  '####################',
  '#                  #',
  '#                  #',
  '#   ---      o     #',
  '#                  #',
  '#                  #',
  '#        ---       #',
  '#                  #',
  '#\\      /#\\       /#',
  '####################',
];
const [WALL, SLOPE, PLANK, BOULDER, MUD] = [1, 2, 3, 4, 5];
const GIDS = { ' ': 0, '#': WALL, '/': SLOPE, '\\': SLOPE | tiles.FLIP_HORIZONTAL, '-': PLANK, o: BOULDER };
const PROJECTIONS = ['orthogonal', 'isometric', 'hexFlat', 'hexPointed'];
const FIELD_SIZE = 8;
const FLOCK_SIZE = 11;

const Cast = defineResource('Cast', {
  map: entity(),
  room: entity(),
  clouds: entity(),
  hero: entity(),
  view: entity(),
  minimap: entity(),
  caption: entity(),
  sign: entity(),
  fire: entity(),
});
/** What logic has seen, folded into the hash: a brief difference, or one in an answer alone, then lasts to the end. */
const Seen = defineResource('Seen', { sum: f64(), events: u32() });
const Ball = defineComponent('Ball');
const Coin = defineComponent('Coin');
const Drifter = defineComponent('Drifter');
const Runner = defineComponent('Runner');
const Chaser = defineComponent('Chaser');
const Walker = defineComponent('Walker', { field: entity() });
const Bird = defineComponent('Bird', { height: f32(), wide: f64(), flaps: u32() });
const Collected = defineEvent('Collected', { by: entity() });
const Soil = tiles.defineCellData('Soil', { water: f32(0.5) });

export const BUILT_IN_EVENTS = [
  ...[move.ScriptStarted, move.ScriptEnded, move.TweenFinished, move.ContactStarted, move.ContactEnded],
  ...[render.CameraArrived, render.AnimationCue, render.AnimationFinished, render.FadeFinished],
  ...[render.RevealFinished, render.TypingFinished, audio.SoundPlayed, audio.SoundFadeFinished, tiles.LayerChanged],
];

const square = defineFunction('square', (t) => t * t);
const EASINGS = [...Object.keys(easings), square];

const every = (world, period, offset = 0) => world.tick % period === offset;
const pick = (world, list) => list[randomInt(world, 0, Math.max(0, list.length - 1))];
const anyPoint = (world) => ({ x: randomRange(world, 32, 288), y: randomRange(world, 24, 100) });
const anyVector = (world, most) => ({ x: randomRange(world, -most, most), y: randomRange(world, -most, most) });
const anyCell = (world) => ({ column: randomInt(world, 0, FIELD_SIZE - 1), row: randomInt(world, 0, FIELD_SIZE - 1) });
const anyTiming = (world) => ({ duration: randomRange(world, 0.2, 1.2), easing: pick(world, EASINGS) });

function see(world, value) {
  const { sum } = world.columns(Seen);
  sum[0] = (sum[0] + value) % 1024;
}

const expire = defineFunction('expire', (world, owner) => world.despawn(owner));

const dropBall = defineFunction('dropBall', (world) => {
  const size = randomRange(world, 5, 12);
  const ball = world.spawn(
    Ball,
    Position(anyPoint(world)),
    Velocity(anyVector(world, 200)),
    Acceleration({ y: 400 }),
    Body({ shape: pick(world, ['circle', 'box']), width: size, height: size, bounce: world.random(), mass: size }),
    Sprite({ image: 'folk.png' }),
  );
  startTimer(world, randomRange(world, 2, 5), expire, { owner: ball });
  return randomRange(world, 0.2, 0.7);
});

const sway = defineFunction('sway', (world, layer) => tiles.scrollLayerBy(world, layer, { x: 0, y: sin(world.time) }));

const steerHero = defineSystem({
  name: 'steerHero',
  run(world) {
    const { hero, view } = world.resource(Cast);
    const velocity = world.columns(Velocity);
    const run = axis(world, 'run');
    velocity.x[hero] = 90 * run;
    if (wasPressed(world, 'jump') && world.columns(Body).onGround[hero]) {
      velocity.y[hero] = -280;
      render.playAnimation(world, hero, 'jump', { next: ['walk'], speed: randomRange(world, 0.5, 2) });
      audio.playSound(world, { frequency: 300, slideTo: 600 }, { at: world.get(hero, Position) });
    }
    if (wasPressed(world, 'jump', 1)) render.shakeCamera(world, view, { strength: randomRange(world, 2, 9) });
    if (every(world, 700)) teleport(world, hero, anyPoint(world));
    world.set(hero, Sprite, { flipX: run < 0, rotation: atan2(velocity.y[hero], 300) });
  },
});

const collectCoins = defineSystem({
  name: 'collectCoins',
  run(world) {
    for (const { a, b, normalX, normalY } of world.read(move.ContactStarted)) {
      see(world, normalX + 2 * normalY);
      const [coin, by] = a !== undefined && world.has(a, Coin) ? [a, b] : [b, a];
      if (coin === undefined || !world.has(coin, Coin)) continue;
      world.despawn(coin);
      world.emit(Collected, { by: by !== undefined && world.isAlive(by) ? by : undefined });
    }
    if (world.count(Coin) < 3) world.spawn(Coin, Position(anyPoint(world)), Body({ trigger: true, shape: 'circle' }));
  },
});

const moveAbout = defineSystem({
  name: 'moveAbout',
  run(world) {
    for (const e of world.query(Drifter)) {
      if (!every(world, 150, e % 150)) continue;
      move.setVelocity(world, e, anyVector(world, 300));
      move.setAcceleration(world, e, world.random() < 0.5 ? anyVector(world, 50) : { x: 0, y: 0 });
      move.setLinearDamping(world, e, randomRange(world, 0, 6));
      move.setMaxSpeed(world, e, pick(world, [80, 200, null]));
    }
    for (const e of world.query(Runner)) {
      if (move.isScripted(world, e) && world.random() > 0.005) continue;
      const speed = randomRange(world, 80, 300);
      const choice = world.random();
      if (choice < 0.7) move.moveTo(world, e, anyPoint(world), anyTiming(world));
      else if (choice < 0.85) move.moveBy(world, e, anyVector(world, 40), { speed });
      else move.walkPath(world, e, [anyPoint(world), anyPoint(world), anyPoint(world)], { speed });
    }
    for (const e of world.query(Chaser)) {
      if (move.isFollowing(world, e) && !every(world, 200, e % 200)) continue;
      const target = pick(world, world.query(pick(world, [Ball, Runner, Walker])));
      const pace = pick(world, [{ speed: randomRange(world, 5, 120) }, anyTiming(world), { hard: true }]);
      if (target !== undefined) move.follow(world, e, target, pace);
    }
  },
});

const walkFields = defineSystem({
  name: 'walkFields',
  run(world) {
    for (const e of world.query(Walker)) {
      if (move.isScripted(world, e) || !every(world, 40, e % 40)) continue;
      const { field } = world.get(e, Walker);
      tiles.setCell(world, field, anyCell(world), pick(world, [0, 0, 0, MUD, WALL]));
      tiles.setCellData(world, field, anyCell(world), Soil, { water: world.random() });
      tiles.setCellState(world, field, anyCell(world), { fog: world.random() < 0.5, animation: 'paused' });
      see(world, tiles.getCellData(world, field, anyCell(world), Soil).water);
      const { column, row } = world.get(e, move.GridPosition);
      const from = { column: Math.round(column) % FIELD_SIZE, row: Math.round(row) % FIELD_SIZE };
      const path = world.random() < 0.6 && move.findPath(world, field, from, anyCell(world), { diagonals: true });
      if (path) move.walkPath(world, e, path, { speed: randomRange(world, 4, 9) });
      else move.setVelocity(world, e, anyVector(world, 12));
    }
  },
});

const tweenBirds = defineSystem({
  name: 'tweenBirds',
  run(world) {
    if (!every(world, 45)) return;
    // A whole flock shares one easing, so that its tweens are advanced in bulk; each easing has its turn.
    const easing = EASINGS[(world.tick / 45) % EASINGS.length];
    const flock = world.query(Bird);
    for (const e of flock) {
      const to = randomRange(world, -100, 100);
      move.tween(world, e, Bird, 'height', { to, duration: randomRange(world, 0.5, 0.7), easing });
    }
    const twice = { ...anyTiming(world), delay: world.random(), yoyo: true, repeat: 1 };
    move.tween(world, pick(world, flock), Bird, 'flaps', { to: randomInt(world, 0, 99), ...twice });
    move.tweenSequence(world, pick(world, flock), Bird, 'wide', [
      { to: world.random(), ...anyTiming(world) },
      { to: -world.random(), ...anyTiming(world) },
    ]);
    if (world.random() < 0.1) {
      world.despawn(pick(world, flock));
      world.spawn(Bird);
    }
  },
});

const editMap = defineSystem({
  name: 'editMap',
  run(world) {
    if (!every(world, 60, 7)) return;
    const { map, room, clouds } = world.resource(Cast);
    const cell = { column: randomInt(world, 2, 17), row: randomInt(world, 4, 5) };
    tiles.fillCells(world, room, 0, { column: 1, row: cell.row, columns: 18, rows: 1 });
    tiles.setCell(world, room, cell, pick(world, [WALL, SLOPE, PLANK, BOULDER]));
    tiles.setCell(world, clouds, { column: randomInt(world, -200, 200), row: randomInt(world, -40, 40) }, MUD);
    tiles.setAutoScroll(world, clouds, anyVector(world, 40));
    tiles.setLayer(world, clouds, { parallaxX: world.random() });
    if (!every(world, 300, 7)) return;
    const frames = [3, 4, 5].map((id) => ({ id, duration: randomRange(world, 0.1, 0.3) }));
    tiles.setTile(world, map, MUD, { animation: { frames, cycle: pick(world, ['repeat', 'pingPong', 'once']) } });
    const boulder = { shape: 'ellipse', x: 0, y: 0, width: 16, height: 10, rotation: world.random() };
    tiles.setTile(world, map, BOULDER, { shapes: [boulder] });
  },
});

const direct = defineSystem({
  name: 'direct',
  run(world) {
    if (!every(world, 50)) return;
    const { hero, view, minimap, caption, sign, clouds, fire } = world.resource(Cast);
    if (every(world, 100)) {
      render.zoomCamera(world, view, randomRange(world, 1, 4), { ...anyTiming(world), about: anyPoint(world) });
      render.fadeTo(world, pick(world, [sign, clouds, hero]), world.random(), anyTiming(world));
      audio.fadeSound(world, fire, world.random(), anyTiming(world));
      world.set(caption, render.TextDrawing, { text: `Zoë 🦆 at ${world.tick}` });
      render.typeText(world, caption, { rate: randomRange(world, 8, 30) });
    } else {
      render.panCamera(world, minimap, anyPoint(world), { duration: randomRange(world, 0.3, 2) });
      render.reveal(world, sign, world.random(), { ...anyTiming(world), side: pick(world, ['left', 'top']) });
      audio.fadeBus(world, 'sfx', world.random(), anyTiming(world));
    }
    if (every(world, 400)) {
      const target = pick(world, [hero, ...world.query(Ball)]);
      render.followWithCamera(world, view, target, { rate: randomRange(world, 2, 9) });
      audio.playMusic(world, pick(world, ['day.ogg', 'night.ogg']), { fade: 1.5 });
    }
  },
});

const observe = defineSystem({
  name: 'observe',
  phase: 'late',
  run(world) {
    const { events } = world.columns(Seen);
    for (const type of BUILT_IN_EVENTS) events[0] += world.read(type).length;
    const { x, y } = world.columns(Position);
    const { height, wide } = world.columns(Bird);
    let sum = 0;
    for (const e of world.query(Position)) sum += x[e] + 3 * y[e];
    for (const e of world.query(Bird)) sum += height[e] + wide[e];
    see(world, sum);
    if (!every(world, 10)) return;

    const { view, room } = world.resource(Cast);
    const r = randomRange(world, 0.01, 20);
    see(world, sin(r) + cos(r) + tan(r) + exp(-r) + log(r) + pow(r, 1.7) + hypot(r, 3) + atan2(r, -2));
    see(world, move.castRay(world, anyPoint(world), anyPoint(world))?.distance ?? -1);
    see(world, move.queryArea(world, { ...anyPoint(world), radius: 30 }).length);
    see(world, render.underPointer(world, { view, layer: room })?.point.x ?? -1);
    see(world, render.entitiesAt(world, view, world.resource(Pointer)).length);
  },
});

/** It runs before the sender, so the events that it reads are pending between ticks. */
const celebrate = defineSystem({
  name: 'celebrate',
  before: [collectCoins],
  run(world) {
    for (const { by } of world.read(Collected)) {
      see(world, by ?? -1);
      audio.playSound(world, 'coin.ogg', { pitch: randomRange(world, 0.8, 1.2) });
    }
  },
});

/** The scene's game, with nothing in its world. */
export function createEmptyScene() {
  const actions = { run: { negative: ['KeyA'], positive: ['KeyD'] }, jump: ['Space'] };
  return createGame({
    seed: 7,
    capacity: 512,
    plugins: [
      ...[input({ actions, players: 2 }), timers(), tiles.tilemap()],
      ...[move.movement(), move.collision(), render.graphics(), audio.sound()],
    ],
    components: [Ball, Coin, Drifter, Runner, Chaser, Walker, Bird, Soil],
    resources: [Cast, Seen],
    events: [Collected],
    functions: [square, expire, dropBall, sway],
    systems: [steerHero, celebrate, collectCoins, moveAbout, walkFields, tweenBirds, editMap, direct, observe],
  });
}

async function buildMap({ world, assets }) {
  assets.provide('tiles.png', encode({ width: 96, height: 16, data: new Uint8Array(96 * 16 * 4) }));
  const map = tiles.createMap(world, { tileWidth: 16, tileHeight: 16, columns: ROOM[0].length, rows: ROOM.length });
  const image = await tiles.loadImage('tiles.png', { assets });
  tiles.addTileset(world, map, { image, tileWidth: 16, tileHeight: 16 });
  const points = [
    { x: 0, y: 16 },
    { x: 16, y: 0 },
    { x: 16, y: 16 },
  ];
  tiles.setTile(world, map, WALL, { properties: { solid: true } });
  tiles.setTile(world, map, SLOPE, { shapes: [{ shape: 'polygon', x: 0, y: 0, points }] });
  tiles.setTile(world, map, PLANK, { properties: { oneWay: true } });
  tiles.setTile(world, map, MUD, { properties: { cost: 3 } });

  const room = tiles.createTileLayer(world, map);
  ROOM.forEach((line, row) =>
    [...line].forEach((letter, column) => tiles.setCell(world, room, { column, row }, GIDS[letter])),
  );
  const clouds = tiles.createTileLayer(world, map, { infinite: true });
  tiles.setLayerHooks(world, clouds, { afterUpdate: sway });

  for (const projection of PROJECTIONS) {
    const grid = { projection, columns: FIELD_SIZE, rows: FIELD_SIZE, wrapX: true, wrapY: true, originY: 400 };
    const field = tiles.createTileLayer(world, map, grid);
    world.add(field, move.SolidTiles({ group: 0 }), tiles.Scroll({ linkX: 0.5, linkY: 0.25 }));
    const [walker, dog] = [world.spawn(Walker({ field })), world.spawn()];
    for (const e of [walker, dog]) move.placeOnGrid(world, e, field, anyCell(world));
    move.follow(world, dog, walker, { speed: 3, gridOffset: { column: 1, row: 0 } });
  }
  world.add(clouds, tiles.Scroll({ linkX: 1, linkY: 1 }));
  return { map, room, clouds };
}

/** The scene at tick 0. */
export async function createScene() {
  const game = await createEmptyScene();
  const { world } = game;
  const { map, room, clouds } = await buildMap(game);

  render.addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  render.addClip(world, 'folk.png', 'walk', { frames: [0, 1, 2, 3], mode: 'pingPong', cues: { 2: 'footstep' } });
  render.addClip(world, 'folk.png', 'jump', { frames: [4, 5], duration: [0.07, 0.2], mode: 'once' });
  const hero = world.spawn(
    ...[Position({ x: 60, y: 100 }), Velocity, Acceleration({ y: 700 }), Body({ width: 8, height: 10 })],
    ...[Sprite({ image: 'folk.png' }), tiles.OnLayer({ layer: room }), audio.SoundListener],
  );
  render.playAnimation(world, hero, 'walk');
  const hat = world.spawn(Position, Sprite({ image: 'folk.png' }));
  render.attach(world, hat, hero, { x: 2, y: -7, rotation: 0.3 });
  render.attach(world, render.spawnEmitter(world, { rate: 10 }), hat, { x: 3 });

  for (const [field, to, oneWay] of [
    ['x', 280, false],
    ['y', 40, true],
  ]) {
    const platform = world.spawn(Position({ x: 210, y: 118 }), Body({ type: 'solid', width: 30, height: 6, oneWay }));
    move.tween(world, platform, Position, field, {
      to,
      duration: 2,
      easing: 'smoothStep',
      yoyo: true,
      repeat: Infinity,
    });
  }
  for (let count = 0; count < 9; count++) world.spawn(Drifter, Position(anyPoint(world)), Velocity);
  for (let count = 0; count < 4; count++) world.spawn(Runner, Position(anyPoint(world)));
  world.spawn(Runner, Position({ x: 140, y: 40 }), Body({ width: 6, height: 6 }));
  for (let count = 0; count < 3; count++) world.spawn(Chaser, Position(anyPoint(world)));
  for (let count = 0; count < FLOCK_SIZE; count++) world.spawn(Bird);
  move.follow(world, world.spawn(Position({ x: 100, y: 40 }), Body({ shape: 'circle', width: 6 })), hero, {
    speed: 40,
  });
  startTimer(world, 0.1, dropBall);

  const view = render.createView(world, { zoom: 2, bounds: room, deadZone: { width: 24, height: 16 } });
  const minimap = render.createView(world, { left: 8, top: 8, width: 80, height: 40, z: 1, zoom: 0.25 });
  const caption = render.spawnText(world, { view, width: 200, height: 20 });
  const sign = render.spawnRectangle(world, { x: 40, y: 40, width: 60, height: 30, pulsePeriod: 0.7 });
  render.spawnVideo(world, { source: 'sea.webm', rate: 1.3 });
  const fire = world.spawn(Position({ x: 200 }), ChildOf({ parent: map }));
  audio.startSound(world, fire, 'fire.ogg', { loop: true, pitch: 1.1 });

  world.setResource(Cast, { map, room, clouds, hero, view, minimap, caption, sign, fire });
  return game;
}

/** What two players do, from the tick alone. Input is given only now and then, so the world must hold it between. */
function play(world) {
  const { tick } = world;
  if (tick % 13 !== 0) return;
  const bits = Math.imul(tick + 1, 0x9e3779b1) >>> 8;
  supplyInput(world, {
    actions: { run: sin(tick / 70), jump: bits >>> 23 },
    pointer: { x: bits % 320, y: bits % 199, buttons: (bits >> 1) & 3, focused: true },
    screen: { width: 320 + (tick % 3) * 16, height: 200 },
  });
  supplyInput(world, { actions: { jump: bits % 7 === 0 ? 1 : 0 } }, 1);
}

/** Plays on until `world.tick` is `tick`. */
export function runTo(game, tick) {
  while (game.world.tick < tick) {
    play(game.world);
    game.step();
  }
}

/** Plays on to `end`, and gives the hashes on the way: a difference then shows about when it began. */
export function trace(game, end = TICKS) {
  const { world } = game;
  const hashes = [];
  for (let tick = world.tick; tick <= end; tick += STRIDE) {
    runTo(game, tick);
    hashes.push({ tick, hash: world.hash() });
  }
  return hashes;
}
