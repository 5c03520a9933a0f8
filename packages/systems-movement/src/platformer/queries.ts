import { defineQuery, type Entity, not, Position, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { Follow } from '../follow/components.ts';
import { GridPosition } from '../grid/components.ts';
import { MoveScript } from '../script/components.ts';
import { PlatformerController } from './components.ts';

export const platformers = defineQuery(PlatformerController, Position, Body, not(GridPosition));

/** A follow and a script outrank the controller, as they outrank all free motion. */
export function isInControl(world: World, e: Entity): boolean {
  return world.columns(PlatformerController).enabled[e] !== 0 && !world.has(e, MoveScript) && !world.has(e, Follow);
}
