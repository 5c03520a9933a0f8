// Runs in the page, as part of the global `craton`.
import { createGame } from 'craton';
import { graphics, renderer } from 'craton/render';
import { tilemap } from 'craton/tilemap';
import { manualClock } from 'craton/timer';

/** A game that draws into a new canvas, on a manual clock, with its log kept in `messages`. */
export async function stage(width, height, { plugins = [], rendererOptions = {}, ...options } = {}) {
  const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
  const clock = manualClock();
  const messages = [];
  const game = await createGame({
    plugins: [tilemap(), graphics(), ...plugins, renderer({ canvas, preserveDrawingBuffer: true, ...rendererOptions })],
    log: { sink: (_, message) => messages.push(message) },
    clock,
    ...options,
  });
  /** What the canvas holds: rows from the top, of premultiplied [red, green, blue, alpha]. */
  const pixels = () => {
    const gl = canvas.getContext('webgl2');
    const bytes = new Uint8Array(canvas.width * canvas.height * 4);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    const at = (x, y) => ((canvas.height - 1 - y) * canvas.width + x) * 4;
    return Array.from({ length: canvas.height }, (_, y) =>
      Array.from({ length: canvas.width }, (_, x) => [...bytes.subarray(at(x, y), at(x, y) + 4)]),
    );
  };
  /** Waits for images, draws, and returns the pixels. */
  const shot = async () => {
    await game.ready();
    game.draw();
    return pixels();
  };
  return { game, world: game.world, canvas, clock, messages, pixels, shot };
}

/** Loses the canvas's WebGL context, and waits until it is back. */
export async function loseContext(canvas) {
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const next = (type) =>
    new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
  await Promise.all([next('webglcontextlost'), extension.loseContext()]);
  await Promise.all([next('webglcontextrestored'), extension.restoreContext()]);
}
