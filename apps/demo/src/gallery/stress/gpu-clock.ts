import { type Clock, systemClock } from 'craton/timer';

/** In seconds. A GPU that finishes frames sooner than this is never waited for. */
const SLOW_FRAME = 0.06;

/**
 * Real time, but it lets the display's frames pass while a slow GPU is still busy. Otherwise the next frame's upload
 * would block the page until the GPU was done. The game's rates still count only the frames that are drawn.
 */
export function gpuClock(canvas: HTMLCanvasElement): Clock {
  const clock = systemClock();
  let gl: WebGL2RenderingContext | null = null;
  let unfinished: { fence: WebGLSync; since: number } | undefined;
  let wasSlow = false;

  function isBehind(): boolean {
    if (!gl || !unfinished) return false;
    const isSlow = clock.now() - unfinished.since > SLOW_FRAME;
    if (gl.getSyncParameter(unfinished.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return isSlow || wasSlow;
    gl.deleteSync(unfinished.fence);
    [unfinished, wasSlow] = [undefined, isSlow];
    return false;
  }

  function markFrame(): void {
    // By the first frame, the renderer has made the context with its own attributes.
    gl ??= canvas.getContext('webgl2');
    const fence = gl?.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl?.flush();
    if (fence) unfinished = { fence, since: clock.now() };
  }

  return {
    ...clock,
    request(wake, delay) {
      clock.request(function onFrame(now): void {
        if (isBehind()) return clock.request(onFrame, delay);
        wake(now);
        if (!unfinished) markFrame();
      }, delay);
    },
  };
}
