import { defineQuery, type Entity, type World } from '@craton/ecs-core';
import { Layer, OnLayer } from '@craton/tilemap';
import { View } from '../camera/components.ts';
import { Sprite } from './components.ts';

const placed = defineQuery(Sprite, OnLayer);

/** A sprite goes with the layer or view that it is on, as a drawing does. */
export function despawnSpritesWithLayers(world: World): void {
  const empty = (gone: Entity): void => {
    const { layer } = world.columns(OnLayer);
    const ref = world.ref(gone);
    for (const sprite of world.query(placed)) if (layer[sprite] === ref) world.despawn(sprite);
  };
  world.onRemove(Layer, empty);
  world.onRemove(View, empty);
}
