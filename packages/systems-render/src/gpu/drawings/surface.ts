import type { GpuTexture } from '../device.ts';
import { pictureProgram } from '../shaders/boxes.ts';
import { UNIT } from '../shaders/program.ts';
import type { Brush } from './brush.ts';

const LARGEST_SIDE = 4096;

/** A texture of its own, for a picture that changes: in the atlas, each change would leave a hole. */
export class Surface {
  readonly #brush: Brush;
  #texture: GpuTexture | undefined;
  #context: OffscreenCanvasRenderingContext2D | undefined;

  constructor(brush: Brush) {
    this.#brush = brush;
  }

  get isEmpty(): boolean {
    return this.#texture === undefined;
  }

  /** A clear canvas for a box, scaled so that its units are the box's. */
  begin(width: number, height: number, resolution: number): OffscreenCanvasRenderingContext2D {
    const largest = Math.min(LARGEST_SIDE, this.#brush.device.maxTextureSize);
    const across = Math.min(largest, Math.max(1, Math.round(width * resolution)));
    const down = Math.min(largest, Math.max(1, Math.round(height * resolution)));
    const context = (this.#context ??= new OffscreenCanvas(across, down).getContext(
      '2d',
    ) as OffscreenCanvasRenderingContext2D);
    if (context.canvas.width === across && context.canvas.height === down) context.reset();
    else Object.assign(context.canvas, { width: across, height: down });
    context.scale(across / width, down / height);
    return context;
  }

  upload(source: TexImageSource, width: number, height: number): void {
    const { device } = this.#brush;
    if (this.#texture?.width !== width || this.#texture.height !== height) this.release();
    device.uploadPicture(
      (this.#texture ??= device.createPicture(width, height)),
      source,
      source instanceof OffscreenCanvas,
    );
  }

  /** Where the brush is. */
  draw(): void {
    if (!this.#texture) return;
    this.#brush.useImage(undefined);
    this.#brush.device.bind(this.#texture, UNIT.source);
    this.#brush.device.draw(pictureProgram, 1);
  }

  release(): void {
    this.#texture = this.#brush.device.destroyTexture(this.#texture);
  }
}
