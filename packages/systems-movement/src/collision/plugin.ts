import type { Plugin } from '@craton/ecs-core';
import { MapObject } from '@craton/tilemap';
import { collide, startBodies } from './collide.ts';
import { Body, CollisionOverlay, ContactEnded, Contacts, ContactStarted, SolidTiles } from './components.ts';
import { drawCollision } from './overlay.ts';
import { embodyObject } from './solid-rules.ts';

/** Makes bodies collide with each other, with tiles and with Tiled's objects, after they have moved. */
export function collision(): Plugin {
  return {
    name: 'collision',
    requires: ['movement'],
    components: [Body, SolidTiles],
    resources: [Contacts, CollisionOverlay],
    events: [ContactStarted, ContactEnded],
    systems: [startBodies, collide, drawCollision],
    setup: ({ world }) => void world.onAdd(MapObject, (object) => embodyObject(world, object)),
  };
}
