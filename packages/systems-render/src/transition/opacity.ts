import type { Entity, World } from '@craton/ecs-core';
import { Layer, MapObject } from '@craton/tilemap';
import { Drawing } from '../drawing/components.ts';
import { Sprite } from '../sprite/components.ts';

export interface OpacityColumns {
  readonly opacity: Float32Array;
  readonly visible: Uint8Array;
}

/** Where an entity's opacity is kept, if it is something that is drawn. */
export function opacityColumns(world: World, entity: Entity): OpacityColumns | undefined {
  if (world.has(entity, Sprite)) return world.columns(Sprite);
  if (world.has(entity, Drawing)) return world.columns(Drawing);
  if (world.has(entity, Layer)) return world.columns(Layer);
  return world.has(entity, MapObject) ? world.columns(MapObject) : undefined;
}

export const clampToUnit = (value: number): number => Math.min(1, Math.max(0, value));
