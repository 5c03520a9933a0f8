import { type Log, messageOf } from '@craton/ecs-core';
import { CONTROLS, FIRST_PAD_AXIS, FIRST_PAD_BUTTON, FIRST_PAD_DIRECTION } from '../actions/controls.ts';
import type { Switchboard } from './switchboard.ts';

const BUTTON_COUNT = FIRST_PAD_DIRECTION - FIRST_PAD_BUTTON;
const AXIS_COUNT = CONTROLS.length - FIRST_PAD_AXIS;
/** A stick's direction is pressed past the first and released under the second, so that it does not chatter. */
const DIRECTION_ON = 0.5;
const DIRECTION_OFF = 0.4;
const NO_PADS: readonly Gamepad[] = [];

/** Gamepads send no events, so they are polled. Pad n is player n's, counting round the players. */
export class Gamepads {
  readonly #board: Switchboard;
  readonly #deadZone: number;
  readonly #log: Log;
  /** By player, then control. */
  readonly #controls: Float32Array[];
  #isForbidden = false;

  constructor(board: Switchboard, players: number, deadZone: number, log: Log) {
    this.#board = board;
    this.#deadZone = deadZone;
    this.#log = log;
    this.#controls = Array.from({ length: players }, () => new Float32Array(CONTROLS.length));
  }

  poll(): void {
    const pads = this.#connected();
    const players = this.#controls.length;
    for (let player = 0; player < players; player++) {
      const controls = this.#controls[player].fill(0, FIRST_PAD_BUTTON, FIRST_PAD_DIRECTION).fill(0, FIRST_PAD_AXIS);
      for (let index = player; index < pads.length; index += players) {
        const pad = pads[index];
        if (pad && pad.connected !== false) this.#merge(pad, controls);
      }
      for (let direction = 0; direction < AXIS_COUNT * 2; direction++) {
        const control = FIRST_PAD_DIRECTION + direction;
        const reach = controls[FIRST_PAD_AXIS + (direction >> 1)] * (direction & 1 ? 1 : -1);
        controls[control] = reach > (controls[control] ? DIRECTION_OFF : DIRECTION_ON) ? 1 : 0;
      }
      this.#board.setGamepad(player, controls);
    }
  }

  #connected(): readonly (Gamepad | null)[] {
    if (this.#isForbidden) return NO_PADS;
    try {
      return navigator.getGamepads?.() ?? NO_PADS;
    } catch (cause) {
      this.#isForbidden = true;
      this.#log.warn(`input: gamepads are off (${messageOf(cause)}). In an iframe, add allow="gamepad".`);
      return NO_PADS;
    }
  }

  /** Of several pads, the one that is pushed furthest counts. */
  #merge({ buttons, axes }: Gamepad, controls: Float32Array): void {
    const deadZone = this.#deadZone;
    for (let index = 0; index < Math.min(BUTTON_COUNT, buttons.length); index++) {
      const value = buttons[index].value || (buttons[index].pressed ? 1 : 0);
      const control = FIRST_PAD_BUTTON + index;
      controls[control] = Math.max(controls[control], Math.min(1, (value - deadZone) / (1 - deadZone)));
    }
    for (let index = 0; index < Math.min(AXIS_COUNT, axes.length); index++) {
      const along = axes[index];
      const across = (index ^ 1) < axes.length ? axes[index ^ 1] : 0;
      // The dead zone is round, so a stick keeps its angle, and its reach starts from 0 at the zone's edge.
      const reach = Math.sqrt(along * along + across * across);
      if (!(reach > deadZone)) continue;
      const value = (along / reach) * Math.min(1, (reach - deadZone) / (1 - deadZone));
      if (Math.abs(value) > Math.abs(controls[FIRST_PAD_AXIS + index])) controls[FIRST_PAD_AXIS + index] = value;
    }
  }
}
