import type { Columns, Point, Pointer } from '@craton/ecs-core';
import { MAX_WAITING_PRESSES } from './switchboard.ts';

interface Press extends Point {
  buttons: number;
}

/** What the mouse and fingers have done since a tick last took it. */
export class PointerState {
  hasChanged = false;
  x = 0;
  y = 0;
  moveX = 0;
  moveY = 0;
  wheelX = 0;
  wheelY = 0;
  pinch = 1;
  touches = 0;
  isHovering = false;
  isLocked = false;
  #mouseButtons = 0;
  readonly #presses: Press[] = [];

  get mouseButtons(): number {
    return this.#mouseButtons;
  }

  /** Goes somewhere without that counting as movement. */
  place({ x, y }: Point): void {
    this.x = x + 0;
    this.y = y + 0;
  }

  moveTo(point: Point): void {
    this.moveX += point.x - this.x;
    this.moveY += point.y - this.y;
    this.place(point);
  }

  setContacts(mouseButtons: number, touches: number): void {
    const before = this.#buttons;
    this.#mouseButtons = mouseButtons;
    this.touches = touches;
    this.hasChanged = true;
    const buttons = this.#buttons & ~before;
    if (buttons === 0) return;
    const last = this.#presses.at(-1);
    if (last && (last.buttons & buttons) === 0) last.buttons |= buttons;
    else if (this.#presses.length < MAX_WAITING_PRESSES) this.#presses.push({ buttons, x: this.x, y: this.y });
  }

  take(pointer: Columns<typeof Pointer.fields>): void {
    const press = this.#presses.shift();
    const pressed = press ? press.buttons : 0;
    // A click that is already over is reported where it happened, not where the pointer has gone since.
    const isOver = press !== undefined && (this.#presses.length > 0 || (pressed & ~this.#buttons) !== 0);
    let buttons = this.#buttons;
    for (let index = 0; index < this.#presses.length; index++) buttons &= ~this.#presses[index].buttons;
    pointer.x[0] = isOver ? press.x : this.x;
    pointer.y[0] = isOver ? press.y : this.y;
    pointer.buttons[0] = buttons |= pressed;
    pointer.pressed[0] = pressed;
    pointer.focused[0] = this.isHovering || this.isLocked || buttons !== 0 ? 1 : 0;
    pointer.locked[0] = this.isLocked ? 1 : 0;
    pointer.touches[0] = this.touches;
    pointer.moveX[0] = this.moveX;
    pointer.moveY[0] = this.moveY;
    pointer.wheelX[0] = this.wheelX;
    pointer.wheelY[0] = this.wheelY;
    pointer.pinch[0] = this.pinch;
    this.#clearAmounts();
    this.hasChanged = isOver;
  }

  /** Forgets the clicks and movement that no tick has taken. */
  dropUnseen(): void {
    this.#presses.length = 0;
    this.#clearAmounts();
  }

  get #buttons(): number {
    return this.#mouseButtons | (this.touches > 0 ? 1 : 0);
  }

  #clearAmounts(): void {
    this.moveX = this.moveY = this.wheelX = this.wheelY = 0;
    this.pinch = 1;
  }
}
