import { type AnyComponent, defineCache, type Entity, type World } from '@craton/ecs-core';

/** Something worked out from one component of an entity, and kept until that changes in any way. */
export function derivedFrom<T>(
  source: AnyComponent,
  derive: (world: World, entity: Entity) => T,
): (world: World, entity: Entity) => T {
  const cache = defineCache((world) => ({
    tracker: world.trackChanges(source, source),
    byEntity: new Map<Entity, T>(),
  }));
  return (world, entity) => {
    const { tracker, byEntity } = world.cache(cache);
    if (!world.has(entity, source)) return derive(world, entity);
    if (tracker.pollEntity(entity)) byEntity.delete(entity);
    let value = byEntity.get(entity);
    if (value === undefined) {
      value = derive(world, entity);
      byEntity.set(entity, value);
    }
    return value;
  };
}
