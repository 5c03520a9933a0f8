import { defineQuery, defineSystem, type Entity, exp, Position, Screen, type World } from '@craton/ecs-core';
import { Camera, CameraFollow, View } from './components.ts';

export const views = defineQuery(View, Camera, Position);

/** Brings a camera up to date with its view's size. */
export function fitCamera(world: World, view: Entity): void {
  const { left, top, width, height } = world.columns(View);
  const camera = world.columns(Camera);
  const screen = world.columns(Screen);
  const newWidth = width[view] || Math.max(0, screen.width[0] - left[view]);
  const newHeight = height[view] || Math.max(0, screen.height[0] - top[view]);
  if (camera.anchor[view] === 1) {
    world.columns(Position).x[view] += (camera.width[view] - newWidth) / 2 / camera.zoom[view];
    world.columns(Position).y[view] += (camera.height[view] - newHeight) / 2 / camera.zoom[view];
  }
  camera.width[view] = newWidth;
  camera.height[view] = newHeight;
}

export const moveCameras = defineSystem({
  name: 'moveCameras',
  phase: 'late',
  query: views,
  run(world, dt) {
    const { x, y } = world.columns(Position);
    const { zoom, width, height } = world.columns(Camera);
    const { target, rate } = world.columns(CameraFollow);
    const all = world.query(views);
    for (let index = 0; index < all.length; index++) {
      const view = all[index];
      fitCamera(world, view);
      if (!world.has(view, CameraFollow)) continue;
      const followed = world.deref(target[view]);
      if (followed === undefined || !world.has(followed, Position)) {
        world.remove(view, CameraFollow);
        continue;
      }
      const share = 1 - exp(-rate[view] * dt);
      x[view] += (x[followed] - width[view] / 2 / zoom[view] - x[view]) * share;
      y[view] += (y[followed] - height[view] / 2 / zoom[view] - y[view]) * share;
    }
  },
});
