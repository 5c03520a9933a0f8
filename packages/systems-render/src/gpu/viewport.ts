import { type Entity, Position, type World } from '@craton/ecs-core';
import { Camera, View } from '../camera/components.ts';

/** A field's value between the last two ticks. */
export function between(
  previous: ArrayLike<number>,
  current: ArrayLike<number>,
  entity: Entity,
  alpha: number,
): number {
  return current[entity] + (previous[entity] - current[entity]) * (1 - alpha);
}

/** The view that is being drawn, at this frame's moment. One is reused for all. */
export class Viewport {
  view: Entity | undefined;
  /** In whole device pixels. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** Device pixels per world pixel. */
  scale = 1;
  /** The part of the world that it shows. */
  cameraX = 0;
  cameraY = 0;
  worldWidth = 0;
  worldHeight = 0;

  /** With no view, all of the canvas from the origin at zoom 1. Returns false if there is nothing to draw. */
  aim(world: World, view: Entity | undefined, gl: WebGL2RenderingContext, pixelRatio: number): boolean {
    this.view = view;
    this.left = this.top = this.cameraX = this.cameraY = 0;
    this.right = gl.drawingBufferWidth;
    this.bottom = gl.drawingBufferHeight;
    this.scale = pixelRatio;
    if (view !== undefined) this.#frame(world, view, pixelRatio);
    this.worldWidth = (this.right - this.left) / this.scale;
    this.worldHeight = (this.bottom - this.top) / this.scale;
    if (view !== undefined) this.#point(world, view);
    return (
      this.right > this.left &&
      this.bottom > this.top &&
      this.scale > 0 &&
      Number.isFinite(this.cameraX + this.cameraY + this.scale)
    );
  }

  #frame(world: World, view: Entity, pixelRatio: number): void {
    const { left, top, width, height } = world.columns(View);
    this.left = Math.round(left[view] * pixelRatio);
    this.top = Math.round(top[view] * pixelRatio);
    if (width[view] > 0) this.right = Math.round((left[view] + width[view]) * pixelRatio);
    if (height[view] > 0) this.bottom = Math.round((top[view] + height[view]) * pixelRatio);
    this.scale = between(world.previous(Camera, 'zoom'), world.columns(Camera).zoom, view, world.alpha) * pixelRatio;
  }

  #point(world: World, view: Entity): void {
    const { x, y } = world.columns(Position);
    const { zoom, anchor, width, height } = world.columns(Camera);
    this.cameraX = between(world.previous(Position, 'x'), x, view, world.alpha);
    this.cameraY = between(world.previous(Position, 'y'), y, view, world.alpha);
    if (anchor[view] === 0) return;
    // Logic may not know the canvas's size yet, or at all.
    const drawnZoom = between(world.previous(Camera, 'zoom'), zoom, view, world.alpha);
    this.cameraX += (width[view] / drawnZoom - this.worldWidth) / 2;
    this.cameraY += (height[view] / drawnZoom - this.worldHeight) / 2;
  }
}
