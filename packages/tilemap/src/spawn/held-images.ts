import { defineCache, type Entity, type EntityRef, type World } from '@craton/ecs-core';
import { TileMap } from '../layer/components.ts';
import type { LoadedImage } from '../load/images.ts';

/** By asset key, the maps for whose sake the world's assets hold an image's bytes. */
const holders = defineCache((world) => {
  const byKey = new Map<string, Set<EntityRef>>();
  world.onRemove(TileMap, (leaving) => {
    for (const [key, maps] of byKey) {
      // A restore removes maps without a hook, so those are cleared here as well.
      for (const map of maps) if ((world.deref(map) ?? leaving) === leaving) maps.delete(map);
      if (maps.size > 0) continue;
      byKey.delete(key);
      world.assets.forget(key);
    }
  });
  return byKey;
});

/** Hands the images that were read for a map to the world's assets while the map lives, so none is read twice. */
export function holdImages(world: World, map: Entity, images: Iterable<LoadedImage>): void {
  const byKey = world.cache(holders);
  for (const { url, bytes } of images) {
    const key = world.assets.keyOf(url);
    if (!byKey.has(key) && world.assets.isProvided(key)) continue;
    world.assets.provide(key, bytes);
    byKey.set(key, (byKey.get(key) ?? new Set<EntityRef>()).add(world.ref(map)));
  }
}
