import { hypot, type Point } from '@craton/ecs-core';
import { FIRST_TOUCH } from '../actions/controls.ts';
import { followDrag, type Surface } from './surface.ts';
import type { TouchControls } from './touch-controls.ts';

/** The first finger, or the point between the first two, and their distance. */
function gestureOf(fingers: Map<number, Point>): Point & { readonly spread: number } {
  const [first, second = first] = fingers.values();
  const [x, y] = [(first.x + second.x) / 2, (first.y + second.y) / 2];
  return { x, y, spread: hypot(first.x - second.x, first.y - second.y) };
}

export function listenToTouch({ canvas, page, space, pointer, board, signal }: Surface, controls: TouchControls): void {
  const { fingers } = controls;
  const publish = (): void => {
    if (fingers.size > 0) pointer.place(gestureOf(fingers));
    pointer.setContacts(pointer.mouseButtons, fingers.size);
    const sides = [...fingers.values()].map(({ x }) => x < space.width / 2);
    board.set(FIRST_TOUCH, fingers.size > 0);
    board.set(FIRST_TOUCH + 1, sides.includes(true));
    board.set(FIRST_TOUCH + 2, sides.includes(false));
    controls.update();
  };
  const land = (event: PointerEvent): void => {
    const at = event.pointerType === 'touch' && space.locate(event);
    if (!at) return;
    followDrag(canvas, event);
    controls.land(event.pointerId, at);
    publish();
  };
  const slide = (event: PointerEvent): void => {
    const at = fingers.has(event.pointerId) && space.locate(event);
    if (!at) return;
    const before = gestureOf(fingers);
    const after = gestureOf(fingers.set(event.pointerId, at));
    if (before.spread > 0 && after.spread > 0) pointer.pinch *= after.spread / before.spread;
    pointer.place(before);
    pointer.moveTo(after);
    publish();
  };
  const lift = (event: PointerEvent): void => {
    if (fingers.delete(event.pointerId)) publish();
  };
  const liftAll = (): void => {
    fingers.clear();
    publish();
  };
  canvas.addEventListener('pointerdown', land, { signal });
  canvas.addEventListener('pointermove', slide, { signal });
  canvas.addEventListener('pointerup', lift, { signal });
  canvas.addEventListener('pointercancel', lift, { signal });
  page.addEventListener('blur', liftAll, { signal });

  // Otherwise the browser takes a drag or a pinch for itself.
  const { touchAction } = canvas.style;
  canvas.style.touchAction = 'none';
  signal.addEventListener('abort', () => (canvas.style.touchAction = touchAction));
}
