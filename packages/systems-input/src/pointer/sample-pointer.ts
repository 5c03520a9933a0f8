import { Pointer, Screen, type World } from '@craton/ecs-core';
import type { Sources } from '../sources.ts';

export function sampleScreen(world: World, { supply, devices }: Sources, isRerun: boolean): void {
  if (supply.screen) {
    // Only a later resize ends the hold.
    if (!isRerun) devices?.space.takeSize(world.columns(Screen));
    world.setResource(Screen, supply.screen);
    supply.screen = undefined;
    supply.isScreenHeld = true;
  } else if (devices && (!supply.isScreenHeld || devices.space.hasResized)) {
    devices.space.takeSize(world.columns(Screen));
    supply.isScreenHeld = false;
  }
}

export function samplePointer(world: World, { supply, devices }: Sources, isRerun: boolean): void {
  const pointer = world.columns(Pointer);
  const before = (pointer.previousButtons[0] = pointer.buttons[0]);
  pointer.moveX[0] = pointer.moveY[0] = pointer.wheelX[0] = pointer.wheelY[0] = pointer.pressed[0] = 0;
  pointer.pinch[0] = 1;
  if (supply.pointer) {
    const { x = pointer.x[0], y = pointer.y[0] } = supply.pointer;
    const move = { moveX: Math.fround(x) - pointer.x[0], moveY: Math.fround(y) - pointer.y[0] };
    world.setResource(Pointer, { ...move, ...supply.pointer });
    supply.pointer = undefined;
    supply.isPointerHeld = true;
    if (!isRerun) devices?.pointer.dropUnseen();
  } else if (devices && (!supply.isPointerHeld || devices.pointer.hasChanged)) {
    devices.pointer.take(pointer);
    supply.isPointerHeld = false;
  }
  const buttons = pointer.buttons[0];
  const pressed = (pointer.pressed[0] = buttons & (pointer.pressed[0] | ~before));
  pointer.released[0] = before & (pressed | ~buttons);
}
