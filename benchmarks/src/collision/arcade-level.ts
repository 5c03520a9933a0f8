/**
 * Arcade runs in the fastest form found for it. Its bodies have no game objects, which spares it copying positions to and
 * fro, and pairs come straight from its tree, which spares it the bookkeeping of groups.
 */
import type * as Phaser from 'phaser';
import { phaserGame } from '../pages/phaser-game.ts';
import { DT } from '../pages/scene.ts';
import { type Box, type Level, type Point, TILE, WALL } from './level.ts';

export type ArcadeBody = Phaser.Physics.Arcade.Body;

export interface ArcadeLevel {
  readonly physics: Phaser.Physics.Arcade.ArcadePhysics;
  readonly layer: Phaser.Tilemaps.TilemapLayer;
  /** Only the physics world is stepped: nothing is drawn. */
  step(): void;
}

/** A Phaser scene that holds a level's tiles. Arcade has neither slopes nor isometric collision. */
export async function arcadeLevel({ rows }: Level, gravity = 0): Promise<ArcadeLevel> {
  const physics = { default: 'arcade', arcade: { fps: 60, fixedStep: false, gravity: { x: 0, y: gravity } } };
  const { scene } = await phaserGame(({ textures }) => textures.createCanvas('wall', TILE, TILE), { physics });
  const map = scene.make.tilemap({ data: rows, tileWidth: TILE, tileHeight: TILE });
  const layer = map.createLayer(0, map.addTilesetImage('wall') ?? 'wall') as Phaser.Tilemaps.TilemapLayer;
  layer.setCollision(WALL);
  const { world } = scene.physics;
  let time = 0;
  return {
    physics: scene.physics,
    layer,
    step() {
      time += DT * 1000;
      world.update(time, DT * 1000);
      world.postUpdate();
    },
  };
}

export function addBody({ physics }: ArcadeLevel, { x, y, width, height }: Box): ArcadeBody {
  const body = physics.add.body(x - width / 2, y - height / 2, width, height);
  return body.setAllowRotation(false).setAllowDrag(false);
}

/** Arcade's own colliders pass static bodies to `separate` and `intersects`, though its types allow only moving ones. */
export function addStaticBody({ physics }: ArcadeLevel, { x, y, width, height }: Box): ArcadeBody {
  return physics.add.staticBody(x - width / 2, y - height / 2, width, height) as unknown as ArcadeBody;
}

export function centersOf(bodies: readonly ArcadeBody[]): Point[] {
  return bodies.map(({ x, y, halfWidth, halfHeight }) => ({ x: x + halfWidth, y: y + halfHeight }));
}
