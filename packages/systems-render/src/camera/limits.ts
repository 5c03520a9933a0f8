import { type Entity, Position, Screen, type World } from '@craton/ecs-core';
import { Camera, CameraBounds, View } from './components.ts';

/** Where a span of `size` that starts at `start` may start. One that is longer than the room is centred on it. */
export function clampSpan(start: number, size: number, from: number, room: number): number {
  return size >= room ? from + (room - size) / 2 : Math.min(Math.max(start, from), from + room - size);
}

/** Brings a camera up to date with its view's size, its zoom limits and its bounds. */
export function settleCamera(world: World, view: Entity): void {
  const { left, top, width, height } = world.columns(View);
  const { x, y } = world.columns(Position);
  const camera = world.columns(Camera);
  const screen = world.columns(Screen);
  const newWidth = width[view] || Math.max(0, screen.width[0] - left[view]);
  const newHeight = height[view] || Math.max(0, screen.height[0] - top[view]);
  const zoom = (camera.zoom[view] = Math.min(Math.max(camera.zoom[view], camera.minZoom[view]), camera.maxZoom[view]));
  if (camera.anchor[view] === 1) {
    x[view] += (camera.width[view] - newWidth) / 2 / zoom;
    y[view] += (camera.height[view] - newHeight) / 2 / zoom;
  }
  camera.width[view] = newWidth;
  camera.height[view] = newHeight;
  if (!world.has(view, CameraBounds)) return;
  const bounds = world.columns(CameraBounds);
  if (!bounds.wrapX[view]) x[view] = clampSpan(x[view], newWidth / zoom, bounds.x[view], bounds.width[view]);
  if (!bounds.wrapY[view]) y[view] = clampSpan(y[view], newHeight / zoom, bounds.y[view], bounds.height[view]);
}
