import { Container, TextureSource, WebGLRenderer } from 'pixi.js';
import { createCanvas, HEIGHT, WIDTH } from './scene.ts';

export async function pixiStage(): Promise<{ stage: Container; gl: WebGL2RenderingContext; draw(): void }> {
  TextureSource.defaultOptions.scaleMode = 'nearest';
  const renderer = new WebGLRenderer();
  await renderer.init({
    canvas: createCanvas(),
    width: WIDTH,
    height: HEIGHT,
    background: 0,
    antialias: false,
    roundPixels: true,
    preserveDrawingBuffer: true,
  });
  const stage = new Container({ eventMode: 'none' });
  return { stage, gl: renderer.gl, draw: () => renderer.render(stage) };
}
