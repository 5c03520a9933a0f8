import { FIRST_MOUSE, FIRST_WHEEL } from '../actions/controls.ts';
import { followDrag, type Surface } from './surface.ts';

const BUTTON_COUNT = FIRST_WHEEL - FIRST_MOUSE;
/** The values of `MouseEvent.button` that turn the browser's history. These two are also their bits' places. */
const HISTORY_BUTTONS = [3, 4];

/** The mouse, or a pen. */
export class Mouse {
  readonly #surface: Surface;

  constructor(surface: Surface) {
    this.#surface = surface;
    const { canvas, page, pointer, board, signal } = surface;
    for (const type of ['pointerenter', 'pointerdown', 'pointermove', 'pointerup'] as const) {
      canvas.addEventListener(type, (event) => event.pointerType !== 'touch' && this.#track(event), { signal });
    }
    for (const type of ['pointerleave', 'pointercancel'] as const) {
      canvas.addEventListener(type, (event) => event.pointerType !== 'touch' && this.#leave(), { signal });
    }
    const keepPage = (event: MouseEvent): void => {
      if (HISTORY_BUTTONS.includes(event.button) && board.wants(FIRST_MOUSE + event.button)) event.preventDefault();
    };
    const noteLock = (): void => {
      pointer.isLocked = this.#isLocked;
      pointer.hasChanged = true;
    };
    canvas.addEventListener('mouseup', keepPage, { signal });
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    canvas.ownerDocument.addEventListener('pointerlockchange', noteLock, { signal });
    page.addEventListener('blur', () => this.#leave(), { signal });
  }

  async lock(): Promise<void> {
    if (this.#isLocked) return;
    const { canvas, signal } = this.#surface;
    const waiting = new AbortController();
    const until = { signal: waiting.signal };
    // Not every browser returns a promise, but all send these events.
    await new Promise((resolve, reject) => {
      canvas.ownerDocument.addEventListener('pointerlockchange', () => this.#isLocked && resolve(undefined), until);
      canvas.ownerDocument.addEventListener('pointerlockerror', () => reject(new Error('no lock was given')), until);
      signal.addEventListener('abort', () => reject(new Error('the game is disposed')), until);
      Promise.resolve(canvas.requestPointerLock()).catch(reject);
    }).finally(() => waiting.abort());
  }

  unlock(): void {
    if (this.#isLocked) this.#surface.canvas.ownerDocument.exitPointerLock();
  }

  get #isLocked(): boolean {
    const { canvas } = this.#surface;
    return (canvas.getRootNode() as Document | ShadowRoot).pointerLockElement === canvas;
  }

  #track(event: PointerEvent): void {
    const { canvas, space, pointer } = this.#surface;
    const at = space.locate(event);
    if (at && this.#isLocked) {
      pointer.moveX += at.move.x;
      pointer.moveY += at.move.y;
      pointer.place({
        x: Math.max(0, Math.min(space.width - 1, pointer.x + at.move.x)),
        y: Math.max(0, Math.min(space.height - 1, pointer.y + at.move.y)),
      });
    } else if (at && pointer.isHovering) pointer.moveTo(at);
    else if (at) pointer.place(at);
    pointer.isHovering = true;
    const isDown = event.type === 'pointerdown';
    if (isDown) followDrag(canvas, event);
    // A drag that began elsewhere on the page presses nothing here.
    this.#setButtons(isDown || pointer.mouseButtons !== 0 ? event.buttons & ((1 << BUTTON_COUNT) - 1) : 0);
  }

  #leave(): void {
    this.#surface.pointer.isHovering = false;
    this.#setButtons(0);
  }

  #setButtons(buttons: number): void {
    const { pointer, board } = this.#surface;
    pointer.setContacts(buttons, pointer.touches);
    for (let bit = 0; bit < BUTTON_COUNT; bit++) board.set(FIRST_MOUSE + bit, (buttons & (1 << bit)) !== 0);
  }
}
