import { cos, type Entity, type Point, Position, sin, type World } from '@craton/ecs-core';
import { MapObject, objectOutline } from '@craton/tilemap';
import { Drawing } from '../drawing/components.ts';
import { Sprite } from '../sprite/components.ts';
import { findSheet } from '../sprite/sheets.ts';

function boxAt(
  origin: Point,
  width: number,
  height: number,
  pose: { anchorX: number; anchorY: number; rotation: number },
): Point[] {
  const [sine, cosine] = [sin(pose.rotation), cos(pose.rotation)];
  return [0, 1, 3, 2].map((corner) => {
    const x = ((corner & 1) - pose.anchorX) * width;
    const y = ((corner >> 1) - pose.anchorY) * height;
    return { x: origin.x + x * cosine - y * sine, y: origin.y + x * sine + y * cosine };
  });
}

/** The corners of a sprite, a drawing or a map object on its layer. A sprite has a size in logic only through a sheet. */
export function outlineOf(world: World, entity: Entity): Point[] {
  const origin = world.get(entity, Position);
  if (world.has(entity, Drawing)) {
    const drawing = world.get(entity, Drawing);
    return boxAt(origin, drawing.width, drawing.height, drawing);
  }
  if (!world.has(entity, Sprite)) return world.has(entity, MapObject) ? objectOutline(world, entity) : [];
  const sprite = world.get(entity, Sprite);
  const sheet = findSheet(world, sprite.image);
  if (!sheet) return [];
  const { fullWidth = sheet.frameWidth, fullHeight = sheet.frameHeight } = sheet.frames[sprite.frame] ?? {};
  const [across, down] = [sprite.scaleX * (sprite.flipX ? -1 : 1), sprite.scaleY * (sprite.flipY ? -1 : 1)];
  return boxAt(origin, fullWidth * across, fullHeight * down, sprite);
}

/** Rules out nearly every sprite without building its outline. */
export function isOutOfReach(world: World, sprite: Entity, spot: Point): boolean {
  const { image, frame, scaleX, scaleY, anchorX, anchorY } = world.columns(Sprite);
  const { x, y } = world.columns(Position);
  const sheet = findSheet(world, world.text(image[sprite]));
  if (!sheet) return true;
  const packed = sheet.frames[frame[sprite]];
  const reach =
    (packed?.fullWidth ?? sheet.frameWidth) * Math.abs(scaleX[sprite]) * (Math.abs(anchorX[sprite]) + 1) +
    (packed?.fullHeight ?? sheet.frameHeight) * Math.abs(scaleY[sprite]) * (Math.abs(anchorY[sprite]) + 1);
  return Math.abs(spot.x - x[sprite]) > reach || Math.abs(spot.y - y[sprite]) > reach;
}

export function encloses(outline: readonly Point[], { x, y }: Point): boolean {
  let isInside = false;
  outline.forEach((to, index) => {
    const from = outline.at(index - 1) as Point;
    if (from.y > y !== to.y > y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y))
      isInside = !isInside;
  });
  return isInside;
}
