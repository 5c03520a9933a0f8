/**
 * Actions, cursors, replays and rewind.
 * @module craton/input
 */
export type { AxisBinding, Binding } from './actions/binding.ts';
export {
  axis,
  getBindings,
  isDown,
  nextInput,
  type NextInputOptions,
  rebind,
  wasPressed,
  wasReleased,
} from './actions/commands.ts';
export { TouchButton, TouchStick } from './actions/components.ts';
export { loadCursor, removeSavedCursor, saveCursor } from './cursor/archive.ts';
export type { CursorBitmap } from './cursor/bitmap.ts';
export {
  createCursor,
  createCursorVariant,
  type CursorOptions,
  type CursorSettings,
  removeCursor,
  findCursor,
  type HotSpot,
  type HotSpotOptions,
  setCursor,
} from './cursor/commands.ts';
export { Cursor } from './cursor/components.ts';
export { hideCursor, selectCursor, selectedCursor, showCursor, type SystemCursor } from './cursor/selection.ts';
export { input, type InputOptions } from './plugin.ts';
export { lockPointer, setPointerPosition, unlockPointer } from './pointer/commands.ts';
export { type InputSample, sampledInput, supplyInput } from './sample/commands.ts';
export { type Divergence, openReplay, type Replay } from './history/open-replay.ts';
export { recordReplay, type ReplayRecorder } from './history/record-replay.ts';
export { createRewind, type Rewind, type RewindOptions } from './history/rewind.ts';
