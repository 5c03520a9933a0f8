import { defineComponent } from '../component/definition.ts';
import { string } from '../component/fields.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { World } from '../world/world.ts';

/** Names need not be unique. */
export const Name = defineComponent('Name', { value: string() });

/** The entity with this name and the lowest id. It searches, so keep the result if you need it every tick. */
export function findByName(world: World, name: string): Entity | undefined {
  const { value } = world.columns(Name);
  return world.query(Name).find((entity) => world.text(value[entity]) === name);
}
