import type { Pointer, Screen, Values } from '@craton/ecs-core';

/** The fields of `Pointer` that are input; the others follow from them. */
export type PointerInput = Omit<Values<typeof Pointer.fields>, 'previousButtons' | 'released'>;
export type ScreenInput = Values<typeof Screen.fields>;

/** What `supplyInput` has left for the next tick, and which values no device has changed since. Arrays are by slot. */
export class Supply {
  readonly values: Float32Array;
  readonly isNew: Uint8Array;
  readonly isPress: Uint8Array;
  readonly isHeld: Uint8Array;
  pointer: Partial<PointerInput> | undefined;
  isPointerHeld = false;
  screen: Partial<ScreenInput> | undefined;
  isScreenHeld = false;

  constructor(slots: number) {
    this.values = new Float32Array(slots);
    this.isNew = new Uint8Array(slots);
    this.isPress = new Uint8Array(slots);
    this.isHeld = new Uint8Array(slots);
  }
}
