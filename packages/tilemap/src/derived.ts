import { type AnyComponent, defineCache, type Entity, type World } from '@craton/ecs-core';

/** Something worked out from an entity, kept until any entity's `source` component is added, set or removed. */
export function derivedFrom<T>(
  source: AnyComponent,
  derive: (world: World, entity: Entity) => T,
): (world: World, entity: Entity) => T {
  const cache = defineCache(() => ({ revision: -1, byEntity: new Map<Entity, T>() }));
  return (world, entity) => {
    const kept = world.cache(cache);
    if (kept.revision !== world.revision(source)) kept.byEntity.clear();
    kept.revision = world.revision(source);
    let value = kept.byEntity.get(entity);
    if (value === undefined) kept.byEntity.set(entity, (value = derive(world, entity)));
    return value;
  };
}
