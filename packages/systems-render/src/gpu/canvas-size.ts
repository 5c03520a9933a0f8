import type { RendererOptions } from '../renderer.ts';

/** Keeps a canvas's pixels one to one with the display's, if it is to fit its container. */
export class CanvasSize {
  /** Canvas pixels for each pixel that the game sees: a CSS pixel or, for pixel art, the nearest whole number. */
  pixelRatio = 1;
  #deviceRatio = 1;
  readonly #isPixelArt: boolean;
  readonly #canvas: HTMLCanvasElement;
  readonly #observer: ResizeObserver | undefined;
  #width = 0;
  #height = 0;

  constructor({ canvas, fit, pixelArt = false }: RendererOptions) {
    this.#canvas = canvas;
    this.#isPixelArt = pixelArt;
    if (fit !== 'container') return;
    // With `contain`, the canvas's own pixel size plays no part in layout, so resizing it cannot resize its container.
    Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%', contain: 'size' });
    this.#measure(undefined);
    this.#observer = new ResizeObserver(([entry]) => this.#measure(entry.devicePixelContentBoxSize?.[0]));
    try {
      this.#observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      // Safari has no such box.
      this.#observer.observe(canvas);
    }
  }

  /** Call before drawing: resizing a canvas clears it, so at any other time it would flicker. */
  apply(): void {
    if (!this.#observer) return;
    if (this.#deviceRatio !== devicePixelRatio) this.#measure(undefined);
    if (this.#canvas.width !== this.#width) this.#canvas.width = this.#width;
    if (this.#canvas.height !== this.#height) this.#canvas.height = this.#height;
  }

  dispose(): void {
    this.#observer?.disconnect();
  }

  #measure(exact: ResizeObserverSize | undefined): void {
    this.#deviceRatio = devicePixelRatio;
    this.pixelRatio = this.#isPixelArt ? Math.max(1, Math.round(devicePixelRatio)) : devicePixelRatio;
    const side = (css: number, device = -Infinity): number => {
      const rounded = Math.round(css * this.#deviceRatio);
      // The exact size settles the rounding, but a browser that emulates a device reports its host's pixels.
      return Math.max(1, Math.abs(device - rounded) <= 2 ? device : rounded);
    };
    this.#width = side(this.#canvas.clientWidth, exact?.inlineSize);
    this.#height = side(this.#canvas.clientHeight, exact?.blockSize);
  }
}
