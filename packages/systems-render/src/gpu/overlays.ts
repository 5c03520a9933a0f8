import { ActiveCursor, debugLines, Pointer, type World } from '@craton/ecs-core';
import { Placement } from '@craton/tilemap/internal';
import type { Brush } from './drawings/brush.ts';
import { SOLID } from './images/frame-table.ts';
import type { HeldImage, ImageStore } from './images/image-store.ts';
import type { DrawnLayer } from './layer-list.ts';
import { type QuadBatch, QuadOrder } from './quads/quad-batch.ts';
import { pictureProgram } from './shaders/boxes.ts';
import type { Viewport } from './viewport.ts';

/** What is drawn over the game: debug lines, and the cursor while the pointer is locked and the browser shows none. */
export class Overlays {
  readonly #world: World;
  readonly #images: ImageStore;
  readonly #box = new Placement();
  readonly #order = Object.assign(new QuadOrder(), { z: Infinity });
  #cursor: HeldImage | undefined;
  #lastLineCount = 0;

  constructor(world: World, images: ImageStore) {
    this.#world = world;
    this.#images = images;
  }

  get hasCursor(): boolean {
    return this.#cursor?.entry !== undefined && this.#world.columns(ActiveCursor).visible[0] !== 0;
  }

  sync(): void {
    const world = this.#world;
    const { image, colorKey } = world.columns(ActiveCursor);
    const key = world.columns(Pointer).locked[0] ? world.text(image[0]) : '';
    if (key === (this.#cursor?.key ?? '') && (key === '' || colorKey[0] === this.#cursor?.colorKey)) return;
    this.#images.release(this.#cursor);
    this.#cursor = key === '' ? undefined : this.#images.hold(key, colorKey[0], 'the cursor');
  }

  /** Each is one device pixel thick. */
  addLines(batch: QuadBatch, layer: DrawnLayer, { scale }: Viewport): void {
    const { numbers, count } = debugLines(this.#world);
    const box = this.#box;
    for (let at = 0; layer.visible && at < count * 5; at += 5) {
      box.ux = numbers[at + 2] - numbers[at];
      box.uy = numbers[at + 3] - numbers[at + 1];
      const thinning = 1 / (Math.sqrt(box.ux * box.ux + box.uy * box.uy) * scale);
      box.vx = -box.uy * thinning;
      box.vy = box.ux * thinning;
      box.x = numbers[at];
      box.y = numbers[at + 1];
      batch.add(layer, box, SOLID, 0xff000000 | numbers[at + 4], this.#order);
    }
  }

  /** `layer` is the one of things that are fixed to the screen, with the viewport on all of the canvas. */
  drawCursor(brush: Brush, layer: DrawnLayer): void {
    const { x, y } = this.#world.columns(Pointer);
    const { hotX, hotY } = this.#world.columns(ActiveCursor);
    const box = this.#box;
    box.x = x[0] - hotX[0];
    box.y = y[0] - hotY[0];
    box.ux = this.#cursor?.entry?.width ?? 0;
    box.vy = this.#cursor?.entry?.height ?? 0;
    box.uy = box.vx = 0;
    brush.place(layer, box);
    brush.useImage(this.#cursor?.entry);
    brush.device.setTint(0xffffff, 1);
    brush.device.setBlend('normal');
    brush.device.draw(pictureProgram, 1);
  }

  endFrame(): void {
    this.#lastLineCount = debugLines(this.#world).count;
    debugLines(this.#world).count = 0;
  }

  /** For drawing the last frame again. */
  keepLines(): void {
    debugLines(this.#world).count ||= this.#lastLineCount;
  }
}
