import { controlNamed, CONTROLS, FIRST_MOUSE } from '../actions/controls.ts';
import type { Switchboard } from './switchboard.ts';

const MODIFIER = /^(Shift|Control|Alt|Meta)/;
const TEXTLESS_INPUTS = ['button', 'checkbox', 'color', 'file', 'image', 'reset', 'submit'];

/** The element itself, where `event.target` would be the host of its shadow root. */
const elementOf = (event: Event): Partial<HTMLInputElement> => event.composedPath()[0] as HTMLInputElement;

function takesKeys({ localName, type = '', isContentEditable }: Partial<HTMLInputElement>): boolean {
  if (localName === 'input') return !TEXTLESS_INPUTS.includes(type);
  return localName === 'textarea' || localName === 'select' || isContentEditable === true;
}

/** A browser shortcut, or the key that works a focused button, stays the page's even if it is bound. */
function isForPage(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return true;
  const isActivation = event.code === 'Space' || event.code === 'Enter';
  return isActivation && elementOf(event).matches?.('button, input, summary, a[href]') === true;
}

export function listenToKeyboard(page: Window, board: Switchboard, signal: AbortSignal): void {
  const releaseKeys = (keepsModifiers: boolean): void => {
    for (let control = 0; control < FIRST_MOUSE; control++) {
      if (!(keepsModifiers && MODIFIER.test(CONTROLS[control]))) board.set(control, false);
    }
  };
  const press = (event: KeyboardEvent): void => {
    const control = controlNamed(event.code);
    if (control === undefined || event.isComposing || takesKeys(elementOf(event))) return;
    board.set(control, true);
    if (board.wants(control) && !isForPage(event)) event.preventDefault();
  };
  const release = (event: KeyboardEvent): void => {
    const control = controlNamed(event.code);
    if (control !== undefined) board.set(control, false);
    // macOS sends no keyup for a key that lifts while Meta is down, unless that key is a modifier.
    if (event.key === 'Meta') releaseKeys(true);
  };
  page.addEventListener('keydown', press, { signal });
  // In the capture phase, so that no other handler can leave a key stuck by stopping the event.
  page.addEventListener('keyup', release, { signal, capture: true });
  page.addEventListener('blur', () => releaseKeys(false), { signal });
  page.addEventListener('focusin', (event) => takesKeys(elementOf(event)) && releaseKeys(false), { signal });
}
