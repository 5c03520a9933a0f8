import { check, CratonError, defineCache, defineSystem, type Entity, type Plugin, type World } from '@craton/ecs-core';
import { View } from './camera/components.ts';
import type { Painter } from './gpu/painter.ts';
import type { PixelBuffer } from './pixels/index.ts';
import { RenderStats } from './render-stats.ts';
import { Sprite } from './sprite/components.ts';

export interface RendererOptions {
  readonly canvas: HTMLCanvasElement;
  /**
   * With `container`, the canvas fills its parent element, which must have a size, at the display's pixel ratio.
   * By default it keeps the size that it has, and a pixel of it counts as a CSS pixel.
   */
  readonly fit?: 'none' | 'container';
  /** Makes each of the game's pixels a whole number of the display's, so that they are even at a ratio such as 1.25. */
  readonly pixelArt?: boolean;
  /** 0xRRGGBB behind everything. By default the canvas is transparent. */
  readonly background?: number;
  /** Keeps each frame in the canvas until the next, so that it can be read at any time. It costs a little speed. */
  readonly preserveDrawingBuffer?: boolean;
  /** Keeps textures smaller than the GPU allows, to try what a weaker device would do. At least 64. */
  readonly maxTextureSize?: number;
}

const painter = defineCache((): { current?: Painter } => ({}));

const draw = defineSystem({
  name: 'draw',
  phase: 'render',
  query: Sprite,
  run: (world) => world.cache(painter).current?.paint(),
});

/** Draws the world and returns what a view, or with none the canvas, shows: device pixels in `RGBA32`, from the top. */
export function readPixels(world: World, view?: Entity): PixelBuffer {
  if (view !== undefined) world.expect('readPixels', view, View);
  const { current } = world.cache(painter);
  if (!current) throw new CratonError('missing-plugin', 'readPixels: this game has no renderer() among its plugins.');
  return current.read(view);
}

function openContext({ canvas, preserveDrawingBuffer = false }: RendererOptions): WebGL2RenderingContext {
  const attributes = { alpha: true, premultipliedAlpha: true, antialias: false, depth: false, stencil: true };
  const gl = canvas.getContext('webgl2', { ...attributes, preserveDrawingBuffer });
  if (gl) return gl;
  throw new CratonError(
    'unsupported-platform',
    'renderer: the canvas gives no WebGL2 context. Turn on hardware acceleration or update the browser, ' +
      'and do not use the canvas for another kind of context.',
  );
}

/** Draws the world into a canvas with WebGL2. It only reads: a game has the same hash with and without it. */
export function renderer(options: RendererOptions): Plugin {
  check.options('renderer', options, [
    'canvas',
    'fit',
    'pixelArt',
    'background',
    'preserveDrawingBuffer',
    'maxTextureSize',
  ]);
  const { canvas, fit = 'none', background, maxTextureSize } = options;
  check.oneOf('renderer', 'fit', fit, ['none', 'container']);
  if (typeof canvas?.getContext !== 'function') {
    check.fail('renderer', 'canvas', 'a <canvas> element (in Node, leave the renderer out)', canvas);
  }
  if (background !== undefined) check.integer('renderer', 'background', background, 0, 0xffffff);
  if (maxTextureSize !== undefined) check.integer('renderer', 'maxTextureSize', maxTextureSize, 64);
  return {
    name: 'renderer',
    requires: ['graphics'],
    resources: [RenderStats],
    systems: [draw],
    async setup({ world }) {
      const gl = openContext(options);
      // PixiJS needs a DOM even to be imported.
      const { createPainter } = await import('./gpu/painter.ts');
      const slot = world.cache(painter);
      const current = (slot.current = createPainter(world, gl, options));
      return {
        ready: () => current.ready(),
        dispose() {
          slot.current = undefined;
          current.dispose();
        },
      };
    },
  };
}
