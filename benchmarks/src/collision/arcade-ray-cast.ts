import * as Phaser from 'phaser';
import type { ArcadeBody, ArcadeLevel } from './arcade-level.ts';
import { bodiesNear } from './arcade-pairs.ts';
import { TILE } from './level.ts';

const { GetLineToLine, LineToRectangle } = Phaser.Geom.Intersects;
const box = new Phaser.Geom.Rectangle();
const edge = new Phaser.Geom.Line();
const crossing = new Phaser.Math.Vector3();

function fractionToEdge(ray: Phaser.Geom.Line): number {
  return GetLineToLine(ray, edge, false, crossing)?.z ?? Infinity;
}

/** Only the two edges that face the ray are tried, so a ray does not hit a box that it starts in. */
function fractionToBox(ray: Phaser.Geom.Line): number {
  if (!LineToRectangle(ray, box)) return Infinity;
  const nearX = ray.x2 > ray.x1 ? box.left : box.right;
  const nearY = ray.y2 > ray.y1 ? box.top : box.bottom;
  edge.setTo(nearX, box.top, nearX, box.bottom);
  const toSide = fractionToEdge(ray);
  edge.setTo(box.left, nearY, box.right, nearY);
  return Math.min(toSide, fractionToEdge(ray));
}

/**
 * How far along a ray its first hit is, from 0 to 1, or `Infinity`. Arcade has no ray cast, so this one is made of its
 * tree, its tiles and Phaser's line tests.
 */
export function castArcadeRay({ physics, layer }: ArcadeLevel, ray: Phaser.Geom.Line, ignore: ArcadeBody): number {
  const { left, top, right, bottom } = ray;
  let nearest = Infinity;
  for (const body of bodiesNear(physics.world, ray)) {
    if (body === ignore) continue;
    box.setTo(body.x, body.y, body.width, body.height);
    nearest = Math.min(nearest, fractionToBox(ray));
  }
  // Reading the tiles in place spares the arrays that `getTilesWithinShape` makes.
  const { data } = layer.layer;
  for (let row = Math.floor(top / TILE); row * TILE <= bottom; row++) {
    for (let column = Math.floor(left / TILE); column * TILE <= right; column++) {
      if (!data[row]?.[column]?.collides) continue;
      box.setTo(column * TILE, row * TILE, TILE, TILE);
      nearest = Math.min(nearest, fractionToBox(ray));
    }
  }
  return nearest;
}
