import type { PixelBuffer } from '../pixels/index.ts';
import type { Viewport } from './viewport.ts';

/** What the canvas holds within a viewport, from the top, with straight alpha. */
export function readBack(gl: WebGL2RenderingContext, viewport: Viewport): PixelBuffer & { data: Uint8Array } {
  const [width, height] = [Math.max(0, viewport.right - viewport.left), Math.max(0, viewport.bottom - viewport.top)];
  const upsideDown = new Uint8Array(width * height * 4);
  gl.readPixels(
    viewport.left,
    gl.drawingBufferHeight - viewport.bottom,
    width,
    height,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    upsideDown,
  );
  const data = new Uint8Array(upsideDown.length);
  for (let row = 0; row < height; row++) {
    data.set(upsideDown.subarray((height - 1 - row) * width * 4, (height - row) * width * 4), row * width * 4);
  }
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = Math.min(255, Math.round((data[channel] * 255) / alpha));
  }
  return { data, width, height, format: 'RGBA32' };
}
