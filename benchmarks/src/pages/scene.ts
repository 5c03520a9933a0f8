import type { Timing } from '../compare.ts';

export const WIDTH = 1280;
export const HEIGHT = 720;
export const DT = 1 / 60;

export interface Scene {
  /** The work that is timed. */
  run(): void | Promise<void>;
  /** Given by a scene that draws, whose rasterising is then waited for and whose picture is its result. */
  readonly gl?: WebGLRenderingContext | WebGL2RenderingContext;
  /** Draws the present state again, if `run` leaves it a step behind. */
  redraw?(): void;
  result?(): number[];
  /** Untimed, before each run. */
  prepare?(): void;
  /** Figures that only this scene has. */
  report?(): Record<string, number> | Promise<Record<string, number>>;
}

export interface BenchPage {
  open(settings: object): Promise<void>;
  run(): Promise<Timing>;
  repeat(times: number): void;
  result(): number[];
  report(): Promise<Record<string, number>>;
}

const BLOCK = 40;

/** The mean red, green and blue of each block of the picture. */
function summarise(gl: WebGLRenderingContext | WebGL2RenderingContext): number[] {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const pixels = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  const across = Math.ceil(width / BLOCK);
  const sums = new Array<number>(across * Math.ceil(height / BLOCK) * 3).fill(0);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const block = Math.floor(pixel / width / BLOCK) * across + Math.floor((pixel % width) / BLOCK);
    for (let channel = 0; channel < 3; channel++) sums[block * 3 + channel] += pixels[pixel * 4 + channel] / BLOCK ** 2;
  }
  return sums;
}

export function createCanvas(width = WIDTH, height = HEIGHT): HTMLCanvasElement {
  return document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
}

/** The browser shows a canvas on other threads, in software here. On two cores they would interrupt the next frame. */
async function presented(): Promise<void> {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, 0));
}

export function expose(create: (settings: never) => Promise<Scene>): void {
  const pixel = new Uint8Array(4);
  let scene: Scene;
  const page: BenchPage = {
    open: async (settings) => void (scene = await create(settings as never)),
    async run() {
      scene.prepare?.();
      if (scene.gl) await presented();
      const start = performance.now();
      const pending = scene.run();
      if (pending) await pending;
      const time = performance.now() - start;
      // Reading a pixel waits for the whole frame, which also leaves the next one an idle GPU.
      scene.gl?.readPixels(0, 0, 1, 1, scene.gl.RGBA, scene.gl.UNSIGNED_BYTE, pixel);
      return { time, withRaster: scene.gl && performance.now() - start };
    },
    repeat(times) {
      for (let count = 0; count < times; count++) void scene.run();
    },
    result() {
      if (scene.result || !scene.gl) return scene.result?.() ?? [];
      scene.redraw?.();
      return summarise(scene.gl);
    },
    report: async () => scene.report?.() ?? {},
  };
  Object.assign(globalThis, { bench: page });
}
