import { any, defineQuery, type Entity, type World } from '@craton/ecs-core';
import { Layer, OnLayer } from '@craton/tilemap';
import { View } from '../camera/components.ts';
import { Drawing } from '../drawing/components.ts';
import { Sprite } from './components.ts';

const placed = defineQuery(OnLayer, any(Sprite, Drawing));

/** A sprite or a drawing goes with the layer or view that it is on, whatever it is attached to. */
export function despawnSpritesWithLayers(world: World): void {
  const empty = (gone: Entity): void => {
    const { layer } = world.columns(OnLayer);
    const ref = world.ref(gone);
    for (const e of world.query(placed)) if (layer[e] === ref) world.despawn(e);
  };
  world.onRemove(Layer, empty);
  world.onRemove(View, empty);
}
