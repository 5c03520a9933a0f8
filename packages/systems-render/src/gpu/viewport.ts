import { type Entity, Position, type World } from '@craton/ecs-core';
import { Camera, CameraBounds, View } from '../camera/components.ts';
import { clampSpan } from '../camera/limits.ts';
import type { CanvasSize } from './canvas-size.ts';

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
  zoom = 1;
  /** Device pixels per world pixel. */
  scale = 1;
  /** The part of the world that it shows. */
  cameraX = 0;
  cameraY = 0;
  worldWidth = 0;
  worldHeight = 0;

  readonly #world: World;
  readonly #gl: WebGL2RenderingContext;
  readonly #size: CanvasSize;

  constructor(world: World, gl: WebGL2RenderingContext, size: CanvasSize) {
    this.#world = world;
    this.#gl = gl;
    this.#size = size;
  }

  /** With no view, all of the canvas from the origin at zoom 1. Returns false if there is nothing to draw. */
  aim(view: Entity | undefined): boolean {
    this.view = view;
    this.left = this.top = this.cameraX = this.cameraY = 0;
    this.right = this.#gl.drawingBufferWidth;
    this.bottom = this.#gl.drawingBufferHeight;
    this.zoom = 1;
    if (view !== undefined) this.#frame(view);
    this.scale = this.zoom * this.#size.pixelRatio;
    this.worldWidth = (this.right - this.left) / this.scale;
    this.worldHeight = (this.bottom - this.top) / this.scale;
    if (view !== undefined) this.#point(view);
    return (
      this.right > this.left &&
      this.bottom > this.top &&
      this.scale > 0 &&
      Number.isFinite(this.cameraX + this.cameraY + this.scale)
    );
  }

  /** Makes its units CSS pixels, for what is fixed to the screen. */
  dropZoom(): void {
    this.scale = this.#size.pixelRatio;
  }

  #frame(view: Entity): void {
    const world = this.#world;
    const { pixelRatio } = this.#size;
    const { left, top, width, height } = world.columns(View);
    const { zoom } = world.columns(Camera);
    this.left = Math.round(left[view] * pixelRatio);
    this.top = Math.round(top[view] * pixelRatio);
    if (width[view] > 0) this.right = Math.round((left[view] + width[view]) * pixelRatio);
    if (height[view] > 0) this.bottom = Math.round((top[view] + height[view]) * pixelRatio);
    // The camera's position is linear in 1 / zoom, so this keeps a zoom's pivot still between ticks.
    const before = world.previous(Camera, 'zoom')[view];
    this.zoom = before === zoom[view] ? before : 1 / (world.alpha / zoom[view] + (1 - world.alpha) / before);
  }

  #point(view: Entity): void {
    const world = this.#world;
    const { x, y } = world.columns(Position);
    const { anchor, width, height, shakeX, shakeY } = world.columns(Camera);
    this.cameraX = x[view] + (world.previous(Position, 'x')[view] - x[view]) * (1 - world.alpha);
    this.cameraY = y[view] + (world.previous(Position, 'y')[view] - y[view]) * (1 - world.alpha);
    // Logic may not know the canvas's size yet, or at all.
    this.cameraX += (anchor[view] * (width[view] / this.zoom - this.worldWidth)) / 2;
    this.cameraY += (anchor[view] * (height[view] / this.zoom - this.worldHeight)) / 2;
    if (world.has(view, CameraBounds)) {
      const bounds = world.columns(CameraBounds);
      if (!bounds.wrapX[view])
        this.cameraX = clampSpan(this.cameraX, this.worldWidth, bounds.x[view], bounds.width[view]);
      if (!bounds.wrapY[view])
        this.cameraY = clampSpan(this.cameraY, this.worldHeight, bounds.y[view], bounds.height[view]);
    }
    this.cameraX += shakeX[view] / this.zoom;
    this.cameraY += shakeY[view] / this.zoom;
  }
}
