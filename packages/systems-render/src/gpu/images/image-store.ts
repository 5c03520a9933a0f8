import { messageOf, type World } from '@craton/ecs-core';
import { PixelImage } from '../../drawing/components.ts';
import type { Atlas, AtlasEntry } from './atlas.ts';
import { bitmapAsset, bitmapOfPixels } from './decode.ts';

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
  /** The images that the world holds as pixels, by key, and the version of each that is in the atlas. */
  readonly #made = new Map<string, { image: HeldImage; version: number }>();
  #madeRevision = -1;
  readonly #loading = new Set<Promise<void>>();

  constructor(world: World, atlas: Atlas) {
    this.#world = world;
    this.#atlas = atlas;
  }

  /** Takes in the images that `createImage` has made or changed, and lets go of those that are gone. */
  sync(): void {
    const world = this.#world;
    if (this.#madeRevision === world.revision(PixelImage)) return;
    this.#madeRevision = world.revision(PixelImage);
    const gone = new Map(this.#made);
    for (const entity of world.query(PixelImage)) {
      const { key, width, height } = world.get(entity, PixelImage);
      const { view, version } = world.buffer(entity, PixelImage, 'pixels');
      const made = this.#made.get(key);
      gone.delete(key);
      if (made?.version === version) continue;
      const image = made?.image ?? this.#images.get(`-1 ${key}`) ?? this.#create(key, -1);
      if (!made) image.holders++;
      this.#made.set(key, { image, version });
      this.#replace(image, bitmapOfPixels(view, width, height));
    }
    for (const [key, { image }] of gone) {
      this.#made.delete(key);
      this.release(image);
    }
  }

  /** An `isOptional` image that fails is a warning, not an error. */
  hold(key: string, colorKey: number, referrer: string, isOptional = false): HeldImage {
    let image = this.#images.get(`${colorKey} ${key}`);
    if (!image) {
      image = this.#create(key, colorKey);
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

  #create(key: string, colorKey: number): HeldImage {
    const image = { key, colorKey, entry: undefined, error: undefined, holders: 0 };
    this.#images.set(`${colorKey} ${key}`, image);
    return image;
  }

  #replace(image: HeldImage, bitmap: ImageBitmap): void {
    image.error = undefined;
    if (image.entry?.width === bitmap.width && image.entry.height === bitmap.height)
      return this.#atlas.repaint(image.entry, bitmap);
    if (image.entry) this.#atlas.remove(image.entry);
    image.entry = this.#atlas.add(bitmap);
    this.arrivals++;
  }

  async #load(image: HeldImage, referrer: string, isOptional: boolean): Promise<void> {
    const { assets, log } = this.#world;
    try {
      const bitmap = await assets.load(image.key, bitmapAsset(image.colorKey), { referrer, cache: false });
      if (image.holders === 0 || image.entry) return bitmap.close();
      image.entry = this.#atlas.add(bitmap);
      this.arrivals++;
    } catch (error) {
      if (image.holders === 0 || image.entry) return;
      if (isOptional) return log.warn(messageOf(error));
      image.error = error;
      log.error(messageOf(error), error);
    }
  }
}
