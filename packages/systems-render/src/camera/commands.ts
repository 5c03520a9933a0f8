import { check, type Entity, Position, type World } from '@craton/ecs-core';
import { Camera, CameraFollow, View } from './components.ts';
import { fitCamera } from './move-cameras.ts';

export interface ViewOptions {
  /** The world position of the view's top-left corner. */
  readonly x?: number;
  readonly y?: number;
  readonly zoom?: number;
  /** The rectangle of the canvas; by default all of it. */
  readonly left?: number;
  readonly top?: number;
  readonly width?: number;
  readonly height?: number;
  readonly z?: number;
}

/** An entity that is a view and its camera. */
export function createView(world: World, options: ViewOptions = {}): Entity {
  check.options('createView', options, ['x', 'y', 'zoom', 'left', 'top', 'width', 'height', 'z']);
  const { x, y, zoom = 1, ...rectangle } = options;
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined)
      check.number('createView', name, value, name === 'width' || name === 'height' ? 0 : -Infinity);
  }
  check.positive('createView', 'zoom', zoom);
  const view = world.spawn(Position({ x, y }), View(rectangle), Camera({ zoom }));
  fitCamera(world, view);
  return view;
}

/** Keeps an entity at the centre of a view, until it is despawned. */
export function followWithCamera(
  world: World,
  view: Entity,
  target: Entity,
  options: { readonly rate?: number; readonly hard?: boolean } = {},
): void {
  world.expect('followWithCamera', view, Camera);
  world.expect('followWithCamera', target, Position);
  check.options('followWithCamera', options, ['rate', 'hard']);
  const { rate = 8, hard = false } = options;
  check.positive('followWithCamera', 'rate', rate);
  world.add(view, CameraFollow({ target, rate: hard ? Infinity : rate }), Camera({ anchor: 'center' }));
}
