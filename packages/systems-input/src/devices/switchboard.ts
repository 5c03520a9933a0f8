import type { ActionMap } from '../actions/action-map.ts';
import { CONTROLS, FIRST_PAD_AXIS, FIRST_PAD_BUTTON, FIRST_TOUCH } from '../actions/controls.ts';

/** Presses that may wait for a tick each. More would play back long after a stall. */
export const MAX_WAITING_PRESSES = 8;

interface Capture {
  readonly player: number | undefined;
  end(name: string | undefined): void;
}

/** Turns changes of controls into actions' values as they happen, and keeps each press until a tick takes it. */
export class Switchboard {
  /** By slot: whether a device has changed the action since `take`, and the value that `take` found. */
  readonly hasChanged: Uint8Array;
  readonly taken: Float32Array;
  /** By slot: what fingers on touch controls add up to. */
  readonly touched: Float32Array;
  readonly #map: ActionMap;
  /** By player, then control: as the device has it, and as actions see it, which is 0 while a captured press lasts. */
  readonly #physical: Float32Array[];
  readonly #effective: Float32Array[];
  readonly #levels: Float32Array;
  readonly #presses: Float32Array;
  readonly #pressCounts: Uint8Array;
  #capture: Capture | undefined;

  constructor(map: ActionMap) {
    const slots = map.bindings.length;
    this.#map = map;
    this.#physical = Array.from({ length: map.players }, () => new Float32Array(CONTROLS.length));
    this.#effective = this.#physical.map((controls) => controls.slice());
    this.hasChanged = new Uint8Array(slots);
    this.taken = new Float32Array(slots);
    this.touched = new Float32Array(slots);
    this.#levels = new Float32Array(slots);
    this.#presses = new Float32Array(slots * MAX_WAITING_PRESSES);
    this.#pressCounts = new Uint8Array(slots);
  }

  /** Whether the game wants this control, so that the page should not act on it too. */
  wants(control: number): boolean {
    const isCaptured = this.#physical[0][control] !== this.#effective[0][control];
    return isCaptured || this.#map.isBound(control);
  }

  isDown(control: number): boolean {
    return this.#physical[0][control] !== 0;
  }

  /** Sets a control that all players share. */
  set(control: number, isDown: boolean): void {
    if (this.isDown(control) === isDown) return;
    const isCaptured = isDown && this.#offer(control, undefined);
    for (let player = 0; player < this.#physical.length; player++) {
      this.#physical[player][control] = isDown ? 1 : 0;
      this.#effective[player][control] = isDown && !isCaptured ? 1 : 0;
    }
    this.evaluate();
  }

  /** Sets all of a player's gamepad controls, from an array indexed by control. */
  setGamepad(player: number, controls: Float32Array): void {
    const physical = this.#physical[player];
    const effective = this.#effective[player];
    let isDifferent = false;
    for (let control = FIRST_PAD_BUTTON; control < controls.length; control++) {
      if (controls[control] === physical[control]) continue;
      const isCaptured =
        physical[control] === 0 ? control < FIRST_PAD_AXIS && this.#offer(control, player) : effective[control] === 0;
      physical[control] = controls[control];
      effective[control] = isCaptured ? 0 : controls[control];
      isDifferent = true;
    }
    if (isDifferent) this.evaluate();
  }

  evaluate(): void {
    const { bindings, names } = this.#map;
    const levels = this.#levels;
    const isTouchCaptured = this.#effective[0][FIRST_TOUCH] === 0;
    for (let slot = 0; slot < bindings.length; slot++) {
      const controls = this.#effective[Math.floor(slot / names.length)];
      const { negative, positive, analog } = bindings[slot];
      const touched = isTouchCaptured ? 0 : this.touched[slot];
      let down = Math.min(1, Math.max(0, -touched));
      let up = Math.min(1, Math.max(0, touched));
      for (let index = 0; index < negative.length; index++) down = Math.max(down, controls[negative[index]]);
      for (let index = 0; index < positive.length; index++) up = Math.max(up, controls[positive[index]]);
      for (let index = 0; index < analog.length; index++) {
        down = Math.max(down, -controls[analog[index]]);
        up = Math.max(up, controls[analog[index]]);
      }
      const level = Math.fround(up - down);
      if (level === levels[slot]) continue;
      if (level !== 0 && level * levels[slot] <= 0 && this.#pressCounts[slot] < MAX_WAITING_PRESSES) {
        this.#presses[slot * MAX_WAITING_PRESSES + this.#pressCounts[slot]++] = level;
      }
      levels[slot] = level;
      this.hasChanged[slot] = 1;
    }
  }

  /** Puts this tick's value in `taken`, and returns whether it is a new press. */
  take(slot: number): boolean {
    const count = this.#pressCounts[slot];
    const first = slot * MAX_WAITING_PRESSES;
    const isOver = count > 1 || (count === 1 && this.#presses[first] * this.#levels[slot] <= 0);
    this.taken[slot] = isOver ? this.#presses[first] : this.#levels[slot];
    this.hasChanged[slot] = isOver ? 1 : 0;
    if (count === 0) return false;
    this.#presses.copyWithin(first, first + 1, first + count);
    this.#pressCounts[slot]--;
    return true;
  }

  dropPresses(slot: number): void {
    this.#pressCounts[slot] = 0;
    if (this.#levels[slot] === this.taken[slot]) this.hasChanged[slot] = 0;
  }

  dropAllPresses(): void {
    this.#pressCounts.fill(0);
  }

  capture(player: number | undefined, signal: AbortSignal | undefined): Promise<string | undefined> {
    this.cancelCapture();
    if (signal?.aborted) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const cancel = (): void => this.cancelCapture();
      signal?.addEventListener('abort', cancel);
      this.#capture = {
        player,
        end: (name) => {
          signal?.removeEventListener('abort', cancel);
          this.#capture = undefined;
          resolve(name);
        },
      };
    });
  }

  cancelCapture(): void {
    this.#capture?.end(undefined);
  }

  #offer(control: number, owner: number | undefined): boolean {
    const capture = this.#capture;
    if (!capture || (owner !== undefined && (capture.player ?? owner) !== owner)) return false;
    capture.end(CONTROLS[control]);
    return true;
  }
}
