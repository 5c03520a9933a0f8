import { make } from '../dom.ts';

/** A button that holds a key down on the canvas, so that an example needs no code for a touch screen. */
export function touchKey(canvas: HTMLCanvasElement, code: string, label: string): HTMLButtonElement {
  const send = (type: string) => (): void =>
    void canvas.dispatchEvent(new KeyboardEvent(type, { code, bubbles: true }));
  const button = make('button', { tabIndex: -1, oncontextmenu: (event) => event.preventDefault() }, label);
  button.addEventListener('pointerdown', send('keydown'));
  for (const type of ['pointerup', 'pointerleave']) button.addEventListener(type, send('keyup'));
  return button;
}
