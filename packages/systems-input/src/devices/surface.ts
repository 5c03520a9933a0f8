import type { CanvasSpace } from './canvas-space.ts';
import type { PointerState } from './pointer-state.ts';
import type { Switchboard } from './switchboard.ts';

/** What the mouse, the wheel and fingers listen on and write to. The signal ends their listening. */
export interface Surface {
  readonly canvas: HTMLCanvasElement;
  readonly page: Window;
  readonly space: CanvasSpace;
  readonly pointer: PointerState;
  readonly board: Switchboard;
  readonly signal: AbortSignal;
}

/** Keeps a drag's events coming when it leaves the canvas. */
export function followDrag(canvas: HTMLCanvasElement, event: PointerEvent): void {
  try {
    canvas.setPointerCapture(event.pointerId);
  } catch {
    // A locked or scripted pointer cannot be captured, and has no need to be.
  }
}
