import { exp } from '@craton/ecs-core';
import { controlNamed, FIRST_TOUCH, FIRST_WHEEL } from '../actions/controls.ts';
import type { Surface } from './surface.ts';
import type { Switchboard } from './switchboard.ts';

const LINE_PIXELS = 16;
/** A trackpad's pinch arrives as a wheel with Control, turned by this many times the logarithm of its scale. */
const PINCH_PIXELS = -100;

export function listenToWheel({ canvas, space, pointer, board, signal }: Surface): void {
  const controlKeys = ['ControlLeft', 'ControlRight'].map((name) => controlNamed(name) as number);
  const turn = (event: WheelEvent): void => {
    event.preventDefault();
    pointer.hasChanged = true;
    const unit = [1, LINE_PIXELS, space.height][event.deltaMode];
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey && !controlKeys.some((key) => board.isDown(key))) {
      pointer.pinch *= exp(Math.max(-1, Math.min(1, y / PINCH_PIXELS)));
      return;
    }
    pointer.wheelX += x;
    pointer.wheelY += y;
    // Only the main direction presses, since a trackpad seldom scrolls straight.
    if (Math.abs(x) > Math.abs(y)) board.set(FIRST_WHEEL + (x < 0 ? 0 : 1), true);
    else if (y !== 0) board.set(FIRST_WHEEL + (y < 0 ? 2 : 3), true);
  };
  canvas.addEventListener('wheel', turn, { signal, passive: false });
}

/** A wheel sends no release, so all its turns in one tick are one press. */
export function releaseWheel(board: Switchboard): void {
  for (let control = FIRST_WHEEL; control < FIRST_TOUCH; control++) board.set(control, false);
}
