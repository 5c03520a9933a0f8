import type { Placement } from '@craton/tilemap/internal';
import { Drawing, TextDrawing, Typewriter } from '../../drawing/components.ts';
import { TIME_SLACK } from '../../transition/timing.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { type BitmapFont, bitmapFace, bitmapFontAsset } from '../text/bitmap-font.ts';
import { fontOf, systemFace } from '../text/face.ts';
import { layOutText, paintTextBlock, type TextBlock } from '../text/text-block.ts';
import { Loading } from './loading.ts';
import { Look } from './look.ts';
import { Surface } from './surface.ts';
import { Watcher } from './watcher.ts';

export class TextLook extends Look {
  readonly #surface = new Surface(this.context.brush);
  readonly #watcher = new Watcher(
    this.context.world,
    this.entity,
    TextDrawing,
    ['text', 'fontFamily', 'bitmapFont'],
    [this.context.world.columns(Drawing).width, this.context.world.columns(Drawing).height],
  );
  #font: Loading<BitmapFont | undefined> | undefined;
  #block: TextBlock | undefined;
  #isStale = true;
  #paintedAt = 0;
  #typed = -1;

  override sync(): void {
    const { world } = this.context;
    if (this.#watcher.hasChanged() || this.#isStale) this.#layOut();
    const typed = world.has(this.entity, Typewriter)
      ? Math.floor(world.columns(Typewriter).typed[this.entity] + TIME_SLACK)
      : -1;
    if (typed !== this.#typed) this.#paintedAt = 0;
    this.#typed = typed;
  }

  draw(layer: DrawnLayer, box: Placement): void {
    const { width, height, margin, resolution } = this;
    if (!this.#block) return;
    if (this.#paintedAt !== resolution || this.#surface.isEmpty) {
      const context = this.#surface.begin(width + 2 * margin, height + 2 * margin, resolution);
      context.translate(margin, margin);
      paintTextBlock(context, this.#block, this.#typed < 0 ? Infinity : this.#typed);
      this.#surface.upload(context.canvas, context.canvas.width, context.canvas.height);
      this.#paintedAt = resolution;
    }
    this.context.brush.place(layer, this.grown(box));
    this.#surface.draw();
  }

  override async ready(): Promise<void> {
    await this.#font?.ready();
  }

  override release(): void {
    this.#surface.release();
  }

  #layOut(): void {
    const { world } = this.context;
    const values = world.get(this.entity, TextDrawing);
    const { bitmapFont, text } = values;
    const key = bitmapFont || fontOf(values);
    // A web font loads only when asked for, and in pieces, by the characters that are wanted.
    const isUnloaded = !bitmapFont && !this.#isStale && !document.fonts.check(key, text);
    if (key !== this.#font?.key || isUnloaded) {
      const loading = bitmapFont
        ? world.assets.load(bitmapFont, bitmapFontAsset, { referrer: `the drawing of entity ${this.entity}` })
        : document.fonts.load(key, text).then(() => undefined);
      this.#font = new Loading(world, key, loading);
      if (bitmapFont || !document.fonts.check(key, text)) this.#font.whenLoaded(() => (this.#isStale = true));
    }
    const face = bitmapFont ? this.#font.value && bitmapFace(this.#font.value, values.fontSize) : systemFace(key);
    this.#block = face && layOutText(face, values, world.get(this.entity, Drawing));
    this.width = this.#block?.width ?? 0;
    this.height = this.#block?.height ?? 0;
    this.margin = this.#block?.margin ?? 0;
    this.#paintedAt = 0;
    this.#isStale = false;
  }
}
