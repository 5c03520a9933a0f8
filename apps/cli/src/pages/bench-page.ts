import { messageOf } from 'craton';
import { makeGame, measureGame, type OnProgress, type Plan } from '../bench/measure.ts';

/** What the command calls in the page. */
export interface BenchPage {
  /** A `Measurement` as JSON, or the message of what was thrown. */
  measure(plan: Plan): Promise<{ json?: string; error?: string }>;
}

declare const reportProgress: OnProgress;

export function expose(load: () => Promise<{ default?: unknown }>): void {
  const canvas = document.querySelector('canvas') as HTMLCanvasElement;
  const pixel = new Uint8Array(4);
  const page: BenchPage = {
    async measure(plan) {
      try {
        const game = await makeGame(await load(), canvas);
        const gl = game.world.lookUp('resource', 'RenderStats') && canvas.getContext('webgl2');
        const draw = (): void => {
          game.draw(1 / (game.logicRate || 60));
          // Reading a pixel waits for the GPU here, untimed, where otherwise a later frame's systems would.
          gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
        };
        return { json: JSON.stringify(await measureGame(game, plan, reportProgress, draw)) };
      } catch (error) {
        return { error: messageOf(error) };
      }
    },
  };
  Object.assign(globalThis, { benchPage: page });
}
