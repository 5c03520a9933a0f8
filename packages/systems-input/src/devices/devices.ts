import type { Game } from '@craton/ecs-core';
import type { ActionMap } from '../actions/action-map.ts';
import { CanvasSpace } from './canvas-space.ts';
import { CssCursor } from './css-cursor.ts';
import { Gamepads } from './gamepads.ts';
import { listenToKeyboard } from './keyboard.ts';
import { Mouse } from './mouse.ts';
import { PointerState } from './pointer-state.ts';
import { Switchboard } from './switchboard.ts';
import { TouchControls } from './touch-controls.ts';
import { listenToTouch } from './touch.ts';
import { listenToWheel, releaseWheel } from './wheel.ts';

/** All that a game listens to, and shows, in a page. */
export class Devices {
  readonly board: Switchboard;
  readonly space: CanvasSpace;
  readonly pointer = new PointerState();
  readonly mouse: Mouse;
  readonly cursor: CssCursor;
  readonly #game: Game;
  readonly #gamepads: Gamepads;
  readonly #touch: TouchControls;
  readonly #listening = new AbortController();
  #wasPaused = false;

  constructor(game: Game, canvas: HTMLCanvasElement, map: ActionMap, deadZone: number) {
    const { signal } = this.#listening;
    const page = canvas.ownerDocument.defaultView ?? window;
    this.#game = game;
    this.board = new Switchboard(map);
    this.space = new CanvasSpace(game.world, canvas);
    this.cursor = new CssCursor(game.world, canvas);
    this.#gamepads = new Gamepads(this.board, map.players, deadZone, game.world.log);
    const surface = { canvas, page, space: this.space, pointer: this.pointer, board: this.board, signal };
    this.mouse = new Mouse(surface);
    listenToWheel(surface);
    this.#touch = new TouchControls(game.world, map, this.board, deadZone);
    listenToTouch(surface, this.#touch);
    listenToKeyboard(page, this.board, signal);
  }

  beginTick(): void {
    if (this.#wasPaused && !this.#game.paused) {
      // What was tapped in a pause menu must not play out when the game resumes.
      releaseWheel(this.board);
      this.board.dropAllPresses();
      this.pointer.dropUnseen();
      this.#wasPaused = false;
    }
    this.#gamepads.poll();
    if (this.#touch.fingers.size > 0) this.#touch.update();
  }

  endTick(): void {
    releaseWheel(this.board);
  }

  /** Frames go on in a pause and may outnumber ticks, so they poll too. */
  frame(): void {
    this.#wasPaused ||= this.#game.paused;
    if (this.#game.paused) releaseWheel(this.board);
    this.#gamepads.poll();
    this.cursor.apply();
  }

  dispose(): void {
    this.mouse.unlock();
    this.#listening.abort();
    this.board.cancelCapture();
    this.cursor.dispose();
  }
}
