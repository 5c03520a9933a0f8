import { type ChangeTracker, defineQuery, type Entity, Position, type World } from '@craton/ecs-core';
import { MapObject, TextObject } from '@craton/tilemap';
import type { Atlas, AtlasEntry } from './atlas.ts';
import { paintText } from '../text/text-object.ts';

export const textObjects = defineQuery(MapObject, TextObject, Position);

export interface TextImage {
  readonly entry: AtlasEntry;
  /** Its pixels for each of the world's. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

const LARGEST_SIDE = 2048;
const LARGEST_SCALE = 8;

/** A picture of each text object, painted again when its text, its size or the zoom calls for it. */
export class TextImages {
  readonly #world: World;
  readonly #atlas: Atlas;
  readonly #images = new Map<Entity, TextImage>();
  readonly #tracker: ChangeTracker;

  constructor(world: World, atlas: Atlas) {
    this.#world = world;
    this.#atlas = atlas;
    this.#tracker = world.trackChanges(TextObject, TextObject);
  }

  get(object: Entity): TextImage | undefined {
    return this.#images.get(object);
  }

  /** `zoom` is the most device pixels that any view gives a world pixel. */
  sync(zoom: number): void {
    const world = this.#world;
    const changes = this.#tracker.poll();
    for (let index = 0; index < changes; index++) this.#drop(this.#tracker.changed[index]);
    const objects = world.query(textObjects);
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      const width = world.columns(MapObject).width[object];
      const height = world.columns(MapObject).height[object];
      const scale = Math.min(Math.ceil(zoom), LARGEST_SCALE, LARGEST_SIDE / Math.max(width, height));
      const image = this.#images.get(object);
      if (image?.scale === scale && image.width === width && image.height === height) continue;
      this.#drop(object);
      if (!(width > 0 && height > 0 && scale > 0)) continue;
      const values = world.get(object, TextObject);
      const entry = this.#atlas.add(paintText(values, width, height, scale));
      this.#images.set(object, { entry, scale, width, height });
    }
  }

  #drop(object: Entity): void {
    const image = this.#images.get(object);
    if (image) this.#atlas.remove(image.entry);
    this.#images.delete(object);
  }
}
