import {
  defineComponent,
  defineQuery,
  defineResource,
  defineSystem,
  entity,
  f32,
  Position,
  randomInt,
  randomRange,
  u8,
  type World,
} from 'craton';
import { Velocity } from 'craton/movement';
import { Sprite } from 'craton/render';
import { cellRange, OnLayer, projectionOf, tileCells } from 'craton/tilemap';

/** The layers that the crowd needs: where it may walk, and where it is drawn. */
export const Island = defineResource('Island', { land: entity(), things: entity() });

/** Which of the sheet's people it is, and how far through a stride. */
export const Walker = defineComponent('Walker', { look: u8(), stride: f32() });
const Wanderer = defineComponent('Wanderer');

const walkers = defineQuery(Walker, Sprite);
const wanderers = defineQuery(Wanderer, Position, Velocity);

const FRAMES_PER_LOOK = 4;
const LOOKS = 6;
const FRAMES_PER_SECOND = 8;
const SPEED = 22;
/** The gid of sand with no shore in it. */
const DRY_LAND = 16;

/** Spawns or despawns wanderers until there are this many. */
export function resizeCrowd(world: World, size: number): void {
  const { land, things } = world.resource(Island);
  if (land === undefined) return;
  const cells = tileCells(world, land);
  const { maxColumn, maxRow } = cellRange(world, land);
  const { tileWidth, tileHeight } = projectionOf(world, land).grid;
  for (const extra of world.query(wanderers).subarray(size)) world.despawn(extra);
  while (world.count(wanderers) < size && world.vacancies > 0) {
    const [column, row] = [randomRange(world, 0, maxColumn), randomRange(world, 0, maxRow)];
    if (cells.get(Math.floor(column), Math.floor(row)) !== DRY_LAND) continue;
    world.spawn(
      Wanderer,
      Walker({ look: randomInt(world, 1, LOOKS - 1), stride: randomRange(world, 0, FRAMES_PER_LOOK) }),
      Position({ x: column * tileWidth, y: row * tileHeight }),
      Velocity({ x: randomRange(world, -SPEED, SPEED), y: randomRange(world, -SPEED, SPEED) }),
      Sprite({ image: 'folk.png', anchorY: 1 }),
      OnLayer({ layer: things }),
    );
  }
}

/** Each wanderer looks a second ahead, every eighth tick, and turns aside from water. */
export const keepDry = defineSystem({
  name: 'keepDry',
  query: wanderers,
  run(world) {
    const land = world.deref(world.columns(Island).land[0]);
    if (land === undefined) return;
    const cells = tileCells(world, land);
    const { tileWidth, tileHeight } = projectionOf(world, land).grid;
    const { x, y } = world.columns(Position);
    const velocity = world.columns(Velocity);
    const { flipX } = world.columns(Sprite);
    const crowd = world.query(wanderers);
    for (let index = world.tick % 8; index < crowd.length; index += 8) {
      const e = crowd[index];
      const [vx, vy] = [velocity.x[e], velocity.y[e]];
      flipX[e] = vx < 0 ? 1 : 0;
      if (cells.get(Math.floor((x[e] + vx) / tileWidth), Math.floor((y[e] + vy) / tileHeight)) === DRY_LAND) continue;
      velocity.x[e] = -vy;
      velocity.y[e] = vx;
    }
  },
});

export const animateWalkers = defineSystem({
  name: 'animateWalkers',
  query: walkers,
  run(world, dt) {
    const { look, stride } = world.columns(Walker);
    const { frame } = world.columns(Sprite);
    for (const e of world.query(walkers)) {
      stride[e] += FRAMES_PER_SECOND * dt;
      frame[e] = look[e] * FRAMES_PER_LOOK + (stride[e] & (FRAMES_PER_LOOK - 1));
    }
  },
});
