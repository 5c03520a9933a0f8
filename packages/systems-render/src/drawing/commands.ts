import { check, type Entity, type NamedFunction, type World } from '@craton/ecs-core';
import { convertPixels, type PixelBuffer } from '../pixels/index.ts';
import {
  CustomDrawing,
  FASTEST_VIDEO,
  ImageDrawing,
  PixelImage,
  RectangleDrawing,
  SLOWEST_VIDEO,
  TextDrawing,
  Typewriter,
  VideoDrawing,
} from './components.ts';
import { type DrawingOptions, type OptionsOf, spawnDrawing } from './spawn-drawing.ts';

/** Paints a drawing's box, whose corner is the context's origin. It starts clear, and may only read the world. */
export type DrawFunction = (
  context: OffscreenCanvasRenderingContext2D,
  drawing: { readonly world: World; readonly entity: Entity; readonly width: number; readonly height: number },
) => void;

export function spawnRectangle(world: World, options: OptionsOf<typeof RectangleDrawing>): Entity {
  return spawnDrawing(world, 'spawnRectangle', RectangleDrawing, options);
}

export function spawnImage(world: World, options: OptionsOf<typeof ImageDrawing> & { readonly image: string }): Entity {
  check.text('spawnImage', 'image', options?.image);
  return spawnDrawing(world, 'spawnImage', ImageDrawing, options);
}

export function spawnText(world: World, options: OptionsOf<typeof TextDrawing>): Entity {
  return spawnDrawing(world, 'spawnText', TextDrawing, options);
}

export function spawnVideo(
  world: World,
  options: OptionsOf<typeof VideoDrawing> & { readonly source: string },
): Entity {
  check.text('spawnVideo', 'source', options?.source);
  check.number('spawnVideo', 'rate', options.rate ?? 1, SLOWEST_VIDEO, FASTEST_VIDEO);
  return spawnDrawing(world, 'spawnVideo', VideoDrawing, options);
}

export function spawnCustomDrawing(
  world: World,
  draw: NamedFunction<DrawFunction>,
  options: DrawingOptions & { readonly width: number; readonly height: number; readonly everyFrame?: boolean },
): Entity {
  if (draw?.kind !== 'function') check.fail('spawnCustomDrawing', 'draw', 'from defineFunction', draw);
  check.number('spawnCustomDrawing', 'width', options?.width, 0);
  check.number('spawnCustomDrawing', 'height', options.height, 0);
  world.register(draw);
  const values = { ...options, draw: draw.name };
  return spawnDrawing(world, 'spawnCustomDrawing', CustomDrawing, values);
}

/** Shows the text from its start at `rate` characters a second. Removing `Typewriter` shows all of it at once. */
export function typeText(world: World, entity: Entity, options: { readonly rate?: number } = {}): void {
  world.expect('typeText', entity, TextDrawing);
  check.options('typeText', options, ['rate']);
  const { rate = 30 } = options;
  check.positive('typeText', 'rate', rate);
  world.add(entity, Typewriter({ typed: 0, rate }));
}

export function playVideo(
  world: World,
  entity: Entity,
  options: { readonly rate?: number; readonly loop?: boolean } = {},
): void {
  world.expect('playVideo', entity, VideoDrawing);
  check.options('playVideo', options, ['rate', 'loop']);
  check.number('playVideo', 'rate', options.rate ?? 1, SLOWEST_VIDEO, FASTEST_VIDEO);
  world.set(entity, VideoDrawing, { ...options, playing: true });
}

export function pauseVideo(world: World, entity: Entity): void {
  world.expect('pauseVideo', entity, VideoDrawing);
  world.set(entity, VideoDrawing, { playing: false });
}

/** Pauses at the start. */
export function stopVideo(world: World, entity: Entity): void {
  world.expect('stopVideo', entity, VideoDrawing);
  world.set(entity, VideoDrawing, { playing: false, time: 0 });
}

export function seekVideo(world: World, entity: Entity, seconds: number): void {
  world.expect('seekVideo', entity, VideoDrawing);
  check.number('seekVideo', 'seconds', seconds, 0);
  world.set(entity, VideoDrawing, { time: seconds });
}

/** Makes, or replaces, the image that `key` names, from pixels in any format. Despawning the result frees it. */
export function createImage(world: World, key: string, source: PixelBuffer): Entity {
  check.text('createImage', 'key', key);
  const { data, width, height } = convertPixels(source, { format: 'RGBA32' });
  const entity = world.query(PixelImage).find((other) => world.get(other, PixelImage).key === key) ?? world.spawn();
  world.add(entity, PixelImage({ key, width, height }));
  const pixels = world.buffer(entity, PixelImage, 'pixels');
  pixels.resize(data.byteLength);
  pixels.edit().set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  return entity;
}
