import { messageOf, type World } from '@craton/ecs-core';
import type { Atlas, AtlasEntry } from './atlas.ts';
import { bitmapAsset } from './decode.ts';

/** An image that something holds. `entry` is undefined while it loads, and if it failed. */
export interface HeldImage {
  readonly key: string;
  readonly colorKey: number;
  entry: AtlasEntry | undefined;
  error: unknown;
  holders: number;
}

/** Loads each image once, and keeps it in the atlas while anything holds it. */
export class ImageStore {
  /** Rises when an image arrives. */
  arrivals = 0;
  readonly #world: World;
  readonly #atlas: Atlas;
  readonly #images = new Map<string, HeldImage>();
  readonly #loading = new Set<Promise<void>>();

  constructor(world: World, atlas: Atlas) {
    this.#world = world;
    this.#atlas = atlas;
  }

  /** An `isOptional` image that fails is a warning, not an error. */
  hold(key: string, colorKey: number, referrer: string, isOptional = false): HeldImage {
    let image = this.#images.get(`${colorKey} ${key}`);
    if (!image) {
      this.#images.set(
        `${colorKey} ${key}`,
        (image = { key, colorKey, entry: undefined, error: undefined, holders: 0 }),
      );
      const loading = this.#load(image, referrer, isOptional).finally(() => this.#loading.delete(loading));
      this.#loading.add(loading);
    }
    image.holders++;
    return image;
  }

  release(image: HeldImage | undefined): undefined {
    if (!image || --image.holders > 0) return;
    this.#images.delete(`${image.colorKey} ${image.key}`);
    if (image.entry) this.#atlas.remove(image.entry);
    image.entry = undefined;
  }

  /** Waits for every held image, and rejects with the first failure. */
  async ready(): Promise<void> {
    while (this.#loading.size > 0) await Promise.all(this.#loading);
    for (const { error } of this.#images.values()) if (error) throw error;
  }

  dispose(): void {
    for (const image of this.#images.values()) image.holders = 0;
    this.#images.clear();
  }

  async #load(image: HeldImage, referrer: string, isOptional: boolean): Promise<void> {
    const { assets, log } = this.#world;
    try {
      const bitmap = await assets.load(image.key, bitmapAsset(image.colorKey), { referrer, cache: false });
      if (image.holders === 0) return bitmap.close();
      image.entry = this.#atlas.add(bitmap);
      this.arrivals++;
    } catch (error) {
      if (image.holders === 0) return;
      if (isOptional) return log.warn(messageOf(error));
      image.error = error;
      log.error(messageOf(error), error);
    }
  }
}
