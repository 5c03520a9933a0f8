import type { ChangeTracker, World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import { Sheet } from '../../sprite/components.ts';
import { findSheet, framesOf } from '../../sprite/sheets.ts';
import type { AtlasEntry } from '../images/atlas.ts';
import type { FrameTable } from '../images/frame-table.ts';
import type { HeldImage, ImageStore } from '../images/image-store.ts';
import { TURNED } from '../shaders/quads.ts';
import { asFloats, reallocate } from './scratch.ts';
import { layouts } from './sprites.as';

interface SpriteImage {
  readonly key: string;
  readonly held: HeldImage;
  /** The string id whose slot it fills, or 0 while it fills none. */
  id: number;
  shapes: Uint32Array | undefined;
  frameCount: number;
  isSheet: boolean;
  idleFrames: number;
}

const SLOT_WORDS = layouts.ImageSlot.size / 4;
const [STATE, USED, FRAMES, FRAME_COUNT] = ['state', 'used', 'frames', 'frameCount'].map((name) =>
  fieldIndex(layouts.ImageSlot, name),
);
const [NOT_LOADED, READY] = [1, 2];
const SHAPE_WORDS = 8;

/** Images that no sprite shows are kept up to this many pixels, so that one that comes and goes does not flicker. */
const IDLE_PIXELS = 4_000_000;

/** The images that sprites name, as a table by string id that the kernel reads. */
export class SpriteImages {
  slots: Uint32Array;
  readonly #world: World;
  readonly #store: ImageStore;
  readonly #frames: FrameTable;
  readonly #images: SpriteImage[] = [];
  readonly #byKey = new Map<string, SpriteImage>();
  readonly #sheets: ChangeTracker;
  #builtFor = -1;

  constructor(world: World, store: ImageStore, frames: FrameTable) {
    this.#world = world;
    this.#store = store;
    this.#frames = frames;
    this.#sheets = world.trackChanges(Sheet, Sheet);
    this.slots = world.memory.allocate(Uint32Array, 64 * SLOT_WORDS);
    // A sprite with no image draws nothing.
    this.slots[STATE] = NOT_LOADED;
  }

  get slotCount(): number {
    return this.slots.length / SLOT_WORDS;
  }

  frameCountOf(key: string): number {
    return this.#byKey.get(key)?.frameCount ?? 0;
  }

  /** Starts to load the images of sheets, and lets go of images that have long been idle. Call once a frame. */
  sync(): void {
    const world = this.#world;
    if (this.#sheets.poll() > 0) this.#syncSheets();
    let idlePixels = 0;
    let idlest: SpriteImage | undefined;
    for (let index = 0; index < this.#images.length; index++) {
      const image = this.#images[index];
      const at = image.id * SLOT_WORDS;
      image.idleFrames = image.isSheet || (image.id !== 0 && this.slots[at + USED]) ? 0 : image.idleFrames + 1;
      this.slots[at + USED] = 0;
      // An id that nothing holds may be given to another string.
      if (image.id !== 0 && world.text(image.id) !== image.key) this.#vacate(image);
      if (image.idleFrames < 2) continue;
      idlePixels += image.held.error ? Infinity : (image.held.entry?.width ?? 0) * (image.held.entry?.height ?? 0);
      if (!idlest || image.held.error || (!idlest.held.error && image.idleFrames > idlest.idleFrames)) idlest = image;
    }
    if (idlest && idlePixels > IDLE_PIXELS) this.#drop(idlest);
  }

  /** Call when the frame table is current, and before the kernel runs. */
  refresh(): void {
    const builtFor = this.#frames.generation + this.#store.arrivals;
    if (builtFor === this.#builtFor) return;
    this.#builtFor = builtFor;
    for (const image of this.#images) this.#vacate(image);
  }

  /** Starts to load an image, if it is new. */
  request(key: string, referrer: string): SpriteImage {
    let image = this.#byKey.get(key);
    if (!image) {
      image = {
        key,
        held: this.#store.hold(key, -1, referrer),
        id: 0,
        shapes: undefined,
        frameCount: 0,
        isSheet: false,
        idleFrames: 0,
      };
      this.#byKey.set(key, image);
      this.#images.push(image);
    }
    image.idleFrames = 0;
    return image;
  }

  /** Fills the slot of the image that a sprite names, unless it is filled. */
  resolve(id: number, sprite: number): void {
    if (id < this.slotCount && this.slots[id * SLOT_WORDS + STATE] !== 0) return;
    if (id >= this.slotCount) this.slots = reallocate(this.#world, this.slots, 2 * id * SLOT_WORDS);
    const key = this.#world.text(id);
    if (key === '') return;
    const image = this.request(key, `the Sprite of entity ${sprite}`);
    this.#vacate(image);
    if (image.held.entry) this.#cut(image, image.held.entry);
    const at = (image.id = id) * SLOT_WORDS;
    this.slots[at + STATE] = image.shapes ? READY : NOT_LOADED;
    this.slots[at + FRAMES] = image.shapes?.byteOffset ?? 0;
    this.slots[at + FRAME_COUNT] = image.frameCount;
  }

  #syncSheets(): void {
    const world = this.#world;
    this.#builtFor = -1;
    for (const image of this.#images) image.isSheet = false;
    for (const sheet of world.query(Sheet)) {
      const { image } = world.get(sheet, Sheet);
      if (image !== '') this.request(image, `the Sheet of entity ${sheet}`).isSheet = true;
    }
  }

  #cut(image: SpriteImage, entry: AtlasEntry): void {
    const frames = framesOf(findSheet(this.#world, image.key), entry);
    const shapes = (image.shapes = this.#world.memory.allocate(Uint32Array, frames.length * SHAPE_WORDS));
    const floats = asFloats(shapes);
    image.frameCount = frames.length;
    frames.forEach(({ x, y, width, height, rotated, trimX, trimY, fullWidth, fullHeight }, frame) => {
      floats.set([trimX, trimY, width, height, fullWidth, fullHeight], frame * SHAPE_WORDS);
      // A frame with no pixels must not be drawn as the plain white one.
      if (x >= entry.width || y >= entry.height || width * height === 0) floats[frame * SHAPE_WORDS] = NaN;
      shapes[frame * SHAPE_WORDS + 6] = rotated
        ? this.#frames.add(entry, x, y, height, width) | TURNED
        : this.#frames.add(entry, x, y, width, height);
    });
  }

  #vacate(image: SpriteImage): void {
    if (image.id !== 0) this.slots.fill(0, image.id * SLOT_WORDS, (image.id + 1) * SLOT_WORDS);
    if (image.shapes) this.#world.memory.free(image.shapes);
    image.shapes = undefined;
    image.id = image.frameCount = 0;
  }

  #drop(image: SpriteImage): void {
    this.#vacate(image);
    this.#store.release(image.held);
    this.#byKey.delete(image.key);
    this.#images.splice(this.#images.indexOf(image), 1);
  }
}
