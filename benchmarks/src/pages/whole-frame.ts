import { defineSystem, Position } from 'craton';
import { Body, collision, movement, Velocity } from 'craton/movement';
import * as render from 'craton/render';
import * as tiles from 'craton/tilemap';
import { DT, HEIGHT, type Scene, WIDTH } from './scene.ts';
import { BODY, census, COLUMNS, HERO, ROWS, SHEETS, SPEED, SPRITE, TILE, town, WALL, ZOOM } from './town.ts';

const FRAMES = [0, 1, 2, 3];
const FRAME_SECONDS = 0.1;
/** Sparks fall all over the view, from an emitter that goes with the hero. */
const SPARKS = { count: 20_000, life: 1, speed: 60, gravity: 80, size: 4, width: WIDTH / ZOOM, height: HEIGHT / ZOOM };
const SPARKS_A_FRAME = Math.ceil((SPARKS.count * DT) / SPARKS.life);

/** A bump turns a walker, which then goes on at its own speed. */
const keepWalking = defineSystem({
  name: 'keepWalking',
  run(world) {
    const { x, y } = world.columns(Velocity);
    const walkers = world.query(Body);
    for (let index = 0; index < walkers.length; index++) {
      const e = walkers[index];
      const scale = SPEED / (Math.sqrt(x[e] * x[e] + y[e] * y[e]) || SPEED);
      x[e] *= scale;
      y[e] *= scale;
    }
  },
});

export async function cratonTown(): Promise<Scene> {
  const plugins = [tiles.tilemap(), movement(), collision()];
  const scene = await (await import('./craton-game.ts')).cratonGame({ plugins, systems: [keepWalking] });
  const { world, assets } = scene.game;
  const { rows, walkers } = town();
  const size = { tileWidth: TILE, tileHeight: TILE };
  const map = tiles.createMap(world, { ...size, columns: COLUMNS, rows: ROWS });
  const image = await tiles.loadImage('town.png', { assets });
  tiles.addTileset(world, map, { ...size, image });
  tiles.setTile(world, map, WALL + 1, { properties: { solid: true } });
  const ground = tiles.createTileLayer(world, map);
  rows.forEach((cells, row) =>
    cells.forEach((tile, column) => tiles.setCell(world, ground, { column, row }, tile + 1)),
  );

  const layer = tiles.createObjectLayer(world, map, { order: 'y' });
  for (const sheet of SHEETS) {
    render.addSheet(world, sheet, { frameWidth: SPRITE, frameHeight: SPRITE });
    render.addClip(world, sheet, 'walk', { frames: FRAMES, duration: FRAME_SECONDS });
  }
  const entities = walkers.map(({ x, y, vx, vy, sheet, pace }) => {
    const look = [render.Sprite({ image: SHEETS[sheet] }), tiles.OnLayer({ layer })];
    const body = Body({ width: BODY, height: BODY, bounce: 1 });
    const e = world.spawn(Position({ x, y }), Velocity({ x: vx, y: vy }), body, ...look);
    render.playAnimation(world, e, 'walk', { speed: pace });
    return e;
  });

  const { count, life, speed, gravity, ...box } = SPARKS;
  const hero = render.spawnEmitter(world, {
    ...{ ...box, x: HERO.x, y: HERO.y, image: 'ember.png', endOpacity: 0, life, gravityY: gravity },
    ...{ capacity: 2 * count, rate: SPARKS_A_FRAME / DT, velocityX: [-speed, speed], velocityY: [-speed, speed] },
  });
  world.add(hero, Velocity({ x: HERO.vx, y: HERO.vy }));
  const view = render.createView(world);
  world.set(view, render.Camera, { zoom: ZOOM });
  render.followWithCamera(world, view, hero, { hard: true });
  await scene.game.ready();

  const velocity = world.columns(Velocity);
  return {
    ...scene,
    report: () =>
      census(
        entities.map((e) => ({ ...world.get(e, Position), vx: velocity.x[e], vy: velocity.y[e] })),
        world.get(hero, Position),
        render.particleCount(world, hero) / count,
      ),
  };
}

/**
 * One `TilemapGPULayer`, and a group that collides with itself through the tree. Phaser does not cull sprites, so those
 * out of view are hidden here, and keep their depth: that spares it their drawing and most of their sorting.
 */
export async function phaserTown(): Promise<Scene> {
  const physics = { default: 'arcade', arcade: { fixedStep: false } };
  const preload = ({ load }: Phaser.Scene): void => {
    load.image('town', 'town.png').image('ember', 'ember.png');
    for (const key of SHEETS) load.spritesheet(key, key, { frameWidth: SPRITE, frameHeight: SPRITE });
  };
  const { collideWithItself, phaserGame } = await import('./phaser-game.ts');
  const { scene, gl, run } = await phaserGame(preload, { physics });
  const { rows, walkers } = town();
  const map = scene.make.tilemap({ data: rows, tileWidth: TILE, tileHeight: TILE });
  const layer = map.createLayer(0, map.addTilesetImage('town') ?? 'town', 0, 0, true) as Phaser.Tilemaps.TilemapLayer;
  layer.setCollision(WALL);

  for (const key of SHEETS) scene.anims.create({ key, frames: key, frameRate: 1 / FRAME_SECONDS, repeat: -1 });
  const group = scene.physics.add.group({ bounceX: 1, bounceY: 1 });
  const sprites = walkers.map(({ x, y, vx, vy, sheet, pace }) => {
    const sprite: Phaser.Types.Physics.Arcade.SpriteWithDynamicBody = group.create(x, y, SHEETS[sheet]);
    sprite.setBodySize(BODY, BODY).setVelocity(vx, vy);
    return sprite.setDepth(y).play({ key: SHEETS[sheet], timeScale: pace });
  });
  collideWithItself(scene, group);
  scene.physics.add.collider(group, layer);

  const hero = scene.physics.add.existing(scene.add.zone(HERO.x, HERO.y, 1, 1));
  (hero.body as Phaser.Physics.Arcade.Body).setVelocity(HERO.vx, HERO.vy);
  const { width, height } = SPARKS;
  const { Geom } = await import('phaser');
  const source = new Geom.Rectangle(-width / 2, -height / 2, width, height);
  const speed = { min: -SPARKS.speed, max: SPARKS.speed };
  const emitter = scene.add.particles(0, 0, 'ember', {
    ...{ follow: hero, gravityY: SPARKS.gravity },
    ...{ speedX: speed, speedY: speed, alpha: { start: 1, end: 0 } },
    ...{ lifespan: SPARKS.life * 1000, quantity: SPARKS_A_FRAME, frequency: 0, reserve: SPARKS.count },
  });
  emitter
    .setDepth(ROWS * TILE)
    .addEmitZone({ type: 'random', source } as Phaser.Types.GameObjects.Particles.EmitZoneData);
  scene.cameras.main.setZoom(ZOOM).startFollow(hero);

  scene.events.on('postupdate', () => {
    const { x: centerX, y: centerY } = hero;
    for (const sprite of sprites) {
      const { x, y, body } = sprite;
      body.velocity.setLength(SPEED);
      const isInView =
        Math.abs(x - centerX) < (WIDTH / ZOOM + SPRITE) / 2 && Math.abs(y - centerY) < (HEIGHT / ZOOM + SPRITE) / 2;
      sprite.visible = isInView;
      if (isInView) sprite.depth = y;
    }
  });
  return {
    gl,
    run,
    report: () =>
      census(
        sprites.map(({ x, y, body: { velocity } }) => ({ x, y, vx: velocity.x, vy: velocity.y })),
        hero,
        emitter.getAliveParticleCount() / SPARKS.count,
      ),
  };
}
