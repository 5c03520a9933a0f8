import { check, type Plugin } from '@craton/ecs-core';
import { MapObject } from '@craton/tilemap';
import {
  Body,
  BodyCrushed,
  CollisionOverlay,
  ContactEnded,
  Contacts,
  ContactStarted,
  Crushed,
  SolidTiles,
} from './components.ts';
import { LastTick } from './last-tick.ts';
import { drawCollision } from './overlay.ts';
import { collide, startBodies } from './pipeline.ts';
import { querySettings } from './queries.ts';
import { embodyObject } from './solid-rules.ts';

export interface CollisionOptions {
  /**
   * Keeps an index of the bodies, so that `castRay` and `queryArea` cost only what they touch. They still see `set`,
   * commands, spawns and despawns at once, but a write to a column only from the next system on.
   */
  readonly indexed?: boolean;
}

/** Makes bodies collide with each other, with tiles and with Tiled's objects, after they have moved. */
export function collision(options: CollisionOptions = {}): Plugin {
  check.options('collision', options, ['indexed']);
  const { indexed = false } = options;
  if (typeof indexed !== 'boolean') check.fail('collision', 'indexed', 'true or false', indexed);
  return {
    name: 'collision',
    requires: ['movement'],
    components: [Body, SolidTiles, Crushed],
    resources: [Contacts, CollisionOverlay, LastTick],
    events: [ContactStarted, ContactEnded, BodyCrushed],
    systems: [startBodies, collide, drawCollision],
    setup({ world }) {
      world.cache(querySettings).isIndexed = indexed;
      world.onAdd(MapObject, (object) => embodyObject(world, object));
    },
  };
}
