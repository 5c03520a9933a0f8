export { createView, followWithCamera, type ViewOptions } from './camera/commands.ts';
export { Camera, CameraFollow, View } from './camera/components.ts';
export {
  cellToScreen,
  screenRectToWorld,
  screenToCell,
  screenToWorld,
  worldRectToScreen,
  worldToScreen,
} from './camera/coordinates.ts';
export { graphics } from './graphics.ts';
export { RenderStats } from './render-stats.ts';
export { renderer, type RendererOptions } from './renderer.ts';
export { addSheet, type SheetOptions } from './sprite/commands.ts';
export { Sheet, Sprite } from './sprite/components.ts';
export * from './pixels/index.ts';
