import type { Entity, World } from '@craton/ecs-core';
import type { Placement } from '@craton/tilemap/internal';
import { Drawing } from '../../drawing/components.ts';
import type { FrameTable } from '../images/frame-table.ts';
import type { HeldImage, ImageStore } from '../images/image-store.ts';
import type { DrawnLayer } from '../layer-list.ts';
import type { Brush } from './brush.ts';

export interface LookContext {
  readonly world: World;
  readonly brush: Brush;
  readonly images: ImageStore;
  readonly frames: FrameTable;
}

/** What the renderer keeps for one drawing. Each kind of drawing has a subclass. */
export abstract class Look {
  readonly entity: Entity;
  readonly spawnOrder: number;
  /** The size of its box, which the content may decide. */
  width = 0;
  height = 0;
  /** How far past the box it may draw. */
  margin = 0;
  /** Device pixels for each of its own, in the view that shows it largest. */
  resolution = 1;
  /** The colour of the quad that `asQuad` gave. */
  color = 0xffffff;
  opacity = 1;
  protected readonly context: LookContext;
  #image: HeldImage | undefined;

  constructor(context: LookContext, entity: Entity) {
    this.context = context;
    this.entity = entity;
    this.spawnOrder = context.world.spawnOrder[entity];
  }

  /** Catches up with the world. It is called once a frame, before anything is drawn. */
  sync(): void {
    const { width, height } = this.context.world.columns(Drawing);
    this.width = width[this.entity];
    this.height = height[this.entity];
  }

  /** If one quad of the batch can draw it, fits `box` to that quad and returns the frame. */
  asQuad?(box: Placement): number | undefined;

  /** Draws it alone. The brush is on `box`, with its tint set. */
  abstract draw(layer: DrawnLayer, box: Placement): void;

  /** Widens a box by the margin. */
  grown(box: Placement): Placement {
    const across = this.margin / this.width;
    const down = this.margin / this.height;
    box.x -= box.ux * across + box.vx * down;
    box.y -= box.uy * across + box.vy * down;
    box.ux *= 1 + 2 * across;
    box.uy *= 1 + 2 * across;
    box.vx *= 1 + 2 * down;
    box.vy *= 1 + 2 * down;
    return box;
  }

  /** Settles once what it needs has loaded, and rejects if that failed. */
  ready?(): Promise<void>;

  /** Frees what is on the GPU; the next `sync` or `draw` makes it again. */
  release?(): void;

  dispose(): void {
    this.release?.();
    this.#image = this.context.images.release(this.#image);
  }

  /** Holds the image that a string column names, in place of the last. */
  protected hold(keys: Uint32Array): HeldImage | undefined {
    const { world, images } = this.context;
    const key = world.text(keys[this.entity]);
    if (key === (this.#image?.key ?? '')) return this.#image;
    images.release(this.#image);
    return (this.#image = key === '' ? undefined : images.hold(key, -1, `the drawing of entity ${this.entity}`));
  }
}
