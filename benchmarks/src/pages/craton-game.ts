import { createGame, type Game, type GameOptions } from 'craton';
import { graphics, renderer } from 'craton/render';
import { manualClock } from 'craton/timer';
import { createCanvas, DT, type Scene } from './scene.ts';

/** A running game whose clock moves one frame at each `run`: a tick, then an interpolated frame. */
export async function cratonGame(
  { plugins = [], ...options }: GameOptions,
  canvas = createCanvas(),
): Promise<Scene & { game: Game }> {
  const clock = manualClock();
  const output = renderer({ canvas, background: 0, preserveDrawingBuffer: true });
  const game = await createGame({ ...options, clock, plugins: [...plugins, graphics(), output], onError: reportError });
  game.start();
  return {
    game,
    gl: canvas.getContext('webgl2') ?? undefined,
    run: () => clock.advance(DT),
    redraw: () => game.draw(),
  };
}
