import { check } from '@craton/timer';
import { defineComponent, defineEvent } from '../component/definition.ts';
import { entity as entityField, f32 } from '../component/fields.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { World } from '../world/world.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** In world pixels, with y down. */
export const Position = defineComponent('Position', { x: f32(), y: f32() });

export const Teleported = defineEvent('Teleported', { entity: entityField(), x: f32(), y: f32() });

/** Puts an entity somewhere without drawing it, or colliding, on the way there. */
export function teleport(world: World, entity: Entity, to: Point): void {
  world.expect('teleport', entity);
  check.point('teleport', 'to', to);
  world.add(entity, Position({ x: to.x, y: to.y }));
  world.skipInterpolation(entity);
  world.emit(Teleported, { entity, x: to.x, y: to.y });
}
