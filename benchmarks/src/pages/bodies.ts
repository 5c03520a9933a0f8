import { createGame, Position } from 'craton';
import { Body, collision, movement, SolidTiles, Velocity } from 'craton/movement';
import { addTileset, createMap, createTileLayer, loadImage, setCell, tilemap } from 'craton/tilemap';
import { seeded } from '../seeded.ts';
import { DT, type Scene } from './scene.ts';

const TILE = 16;
const SIZE = 6;
const CELLS_PER_BODY = 4;
const SPEED = 60;

interface Level {
  /** 0 is a wall, and -1 is open. */
  readonly rows: number[][];
  readonly bodies: { x: number; y: number; vx: number; vy: number }[];
}

/** A walled square with pillars, and bouncing boxes that each start in a cell of their own. */
function level(count: number): Level {
  const side = Math.ceil(Math.sqrt(count * CELLS_PER_BODY));
  const random = seeded(1);
  const isWall = (column: number, row: number): boolean =>
    Math.min(column, row) === 0 || Math.max(column, row) === side - 1 || (column % 5 === 0 && row % 5 === 0);
  const rows = Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => (isWall(column, row) ? 0 : -1)),
  );
  const taken = new Set<number>();
  while (taken.size < count) {
    const cell = Math.floor(random() * side * side);
    if (!isWall(cell % side, Math.floor(cell / side))) taken.add(cell);
  }
  const bodies = [...taken].map((cell) => {
    const angle = random() * 2 * Math.PI;
    return {
      x: ((cell % side) + 0.5) * TILE,
      y: (Math.floor(cell / side) + 0.5) * TILE,
      vx: SPEED * Math.cos(angle),
      vy: SPEED * Math.sin(angle),
    };
  });
  return { rows, bodies };
}

/** Paths differ between engines, but both must keep their bodies moving and out of the walls. */
function summary({ rows }: Level, bodies: Level['bodies']): number[] {
  const free = bodies.filter(({ x, y }) => rows[Math.floor(y / TILE)]?.[Math.floor(x / TILE)] === -1);
  const energy = bodies.reduce((sum, { vx, vy }) => sum + (vx * vx + vy * vy) / SPEED ** 2, 0);
  return [free.length / bodies.length, energy / bodies.length];
}

export async function cratonBodies({ count }: { count: number }): Promise<Scene> {
  const game = await createGame({ capacity: count + 16, plugins: [tilemap(), movement(), collision()] });
  const { world } = game;
  const { rows, bodies } = level(count);
  const map = createMap(world, { tileWidth: TILE, tileHeight: TILE, columns: rows.length, rows: rows.length });
  addTileset(world, map, {
    image: await loadImage('wall.png', { assets: game.assets }),
    tileWidth: TILE,
    tileHeight: TILE,
  });
  const layer = createTileLayer(world, map);
  world.add(layer, SolidTiles({ which: 'all' }));
  rows.forEach((cells, row) => cells.forEach((cell, column) => setCell(world, layer, { column, row }, cell + 1)));
  const entities = bodies.map(({ x, y, vx, vy }) =>
    world.spawn(Position({ x, y }), Velocity({ x: vx, y: vy }), Body({ width: SIZE, height: SIZE, bounce: 1 })),
  );
  const velocity = world.columns(Velocity);
  return {
    run: () => game.step(),
    result: () =>
      summary(
        { rows, bodies },
        entities.map((e) => ({ ...world.get(e, Position), vx: velocity.x[e], vy: velocity.y[e] })),
      ),
  };
}

/** Only the physics world is stepped: nothing is drawn. */
export async function phaserBodies({ count, useTree }: { count: number; useTree: boolean }): Promise<Scene> {
  const physics = { default: 'arcade', arcade: { fps: 60, fixedStep: false, useTree } };
  const { collideWithItself, phaserGame } = await import('./phaser-game.ts');
  const { scene } = await phaserGame(({ load }) => load.image('wall', 'wall.png'), { physics });
  const { rows, bodies } = level(count);
  const map = scene.make.tilemap({ data: rows, tileWidth: TILE, tileHeight: TILE });
  const layer = map.createLayer(0, map.addTilesetImage('wall') ?? 'wall') as Phaser.Tilemaps.TilemapLayer;
  layer.setCollision(0);
  const group = scene.physics.add.group({ bounceX: 1, bounceY: 1 });
  const made = bodies.map(({ x, y, vx, vy }) => {
    const zone = scene.add.zone(x, y, SIZE, SIZE);
    group.add(zone);
    return (zone.body as Phaser.Physics.Arcade.Body).setVelocity(vx, vy);
  });
  scene.physics.add.collider(group, layer);
  collideWithItself(scene, group);
  let time = 0;
  return {
    run() {
      scene.physics.world.update((time += DT * 1000), DT * 1000);
      scene.physics.world.postUpdate();
    },
    result: () =>
      summary(
        { rows, bodies },
        made.map(({ center, velocity }) => ({ x: center.x, y: center.y, vx: velocity.x, vy: velocity.y })),
      ),
  };
}
