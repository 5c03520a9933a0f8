/**
 * Cameras, sprites, drawings, particles and pixel formats.
 * @module craton/render
 */
export {
  addClip,
  type ClipOptions,
  pauseAnimation,
  playAnimation,
  type PlayAnimationOptions,
  stopAnimation,
} from './animation/commands.ts';
export { Animation, AnimationCue, AnimationFinished } from './animation/components.ts';
export {
  type CameraFollowOptions,
  type CameraSpot,
  centerCamera,
  followWithCamera,
  panCamera,
  panCameraBy,
  type PanOptions,
  shakeCamera,
  snapCamera,
  stopCamera,
  zoomCamera,
  type ZoomOptions,
} from './camera/commands.ts';
export { Camera, CameraArrived, CameraBounds, CameraGoal, View } from './camera/components.ts';
export {
  cellToScreen,
  screenRectToWorld,
  screenToCell,
  screenToWorld,
  worldRectToScreen,
  worldToScreen,
} from './camera/coordinates.ts';
export { createView, setView, type ViewOptions } from './camera/views.ts';
export {
  createImage,
  type DrawFunction,
  pauseVideo,
  playVideo,
  seekVideo,
  spawnCustomDrawing,
  spawnImage,
  spawnRectangle,
  spawnText,
  spawnVideo,
  stopVideo,
  typeText,
} from './drawing/commands.ts';
export {
  CustomDrawing,
  Drawing,
  ImageDrawing,
  RectangleDrawing,
  TextDrawing,
  Typewriter,
  TypingFinished,
  VideoDrawing,
} from './drawing/components.ts';
export type { DrawingOptions } from './drawing/spawn-drawing.ts';
export { graphics } from './graphics.ts';
export {
  burstParticles,
  type EmitterOptions,
  particleCount,
  spawnEmitter,
  type ValueRange,
} from './particles/commands.ts';
export { Emitter } from './particles/components.ts';
export { entitiesAt, type Pointed, screenBounds, underPointer, viewAt } from './picking/commands.ts';
export * from './pixels/index.ts';
export { RenderStats } from './render-stats.ts';
export { readPixels, renderer, type RendererOptions } from './renderer.ts';
export { attach, detach } from './sprite/attach.ts';
export { Attached, Sheet, Sprite } from './sprite/components.ts';
export { loadSheet } from './sprite/load-sheet.ts';
export type { Clip, PackedFrame, SheetData } from './sprite/sheet-data.ts';
export { addSheet, type SheetOptions, showFrame } from './sprite/sheets.ts';
export {
  cancelFade,
  fadeIn,
  type FadeOptions,
  fadeOut,
  fadeTo,
  reveal,
  type RevealOptions,
  setOpacity,
} from './transition/commands.ts';
export { Fade, FadeFinished, Reveal, RevealFinished } from './transition/components.ts';
