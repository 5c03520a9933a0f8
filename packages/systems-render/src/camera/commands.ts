import { check, type Easing, easingName, type Entity, log, type Point, Position, type World } from '@craton/ecs-core';
import { type Cell, cellCenter } from '@craton/tilemap';
import { Camera, CameraArrived, CameraGoal, CameraShake, CameraZoom, View } from './components.ts';
import { pivotFor } from './coordinates.ts';
import { settleCamera } from './limits.ts';
import { approachGoal, applyZoom } from './move-cameras.ts';

/** A point of the world, or the centre of a layer's cell. */
export type CameraSpot = Point | (Cell & { readonly layer: Entity });

export interface PanOptions {
  /** Each second leaves `exp(-rate)` of the way; 8 by default. 0 snaps. */
  readonly rate?: number;
  /** Instead of a rate: the seconds in which it covers 99% of the way. 0 snaps. */
  readonly duration?: number;
  /** The point of the view that goes to the spot; its centre by default. */
  readonly align?: 'center' | 'corner';
  /** With false, the camera keeps returning to the spot until it is stopped. */
  readonly once?: boolean;
}

export interface CameraFollowOptions {
  readonly rate?: number;
  readonly hard?: boolean;
  readonly axis?: 'both' | 'x' | 'y';
  readonly offset?: Point;
}

export interface ZoomOptions {
  /** A point of the canvas, in CSS pixels; by default the view's centre. */
  readonly about?: Point;
  /** The layer whose parallax decides what is under that point. */
  readonly layer?: Entity;
  readonly duration?: number;
  readonly easing?: Easing;
}

function pointOf(world: World, where: string, view: Entity, spot: CameraSpot): Point {
  world.expect(where, view, Camera);
  const point =
    spot && 'column' in Object(spot)
      ? cellCenter(world, (spot as { layer: Entity }).layer, spot as Cell)
      : (spot as Point);
  check.point(where, 'spot', point);
  return point;
}

function jump(world: World, view: Entity, { x, y }: Point, anchor: 'center' | 'corner'): void {
  settleCamera(world, view);
  const { zoom, width, height } = world.get(view, Camera);
  const share = anchor === 'center' ? 0.5 / zoom : 0;
  world.add(view, Position({ x: x - width * share, y: y - height * share }), Camera({ anchor }));
  settleCamera(world, view);
  world.skipInterpolation(view);
}

/** Puts the view's top-left corner on a spot. A follow or a pan goes on from there. */
export function snapCamera(world: World, view: Entity, spot: CameraSpot): void {
  jump(world, view, pointOf(world, 'snapCamera', view, spot), 'corner');
}

export function centerCamera(world: World, view: Entity, spot: CameraSpot): void {
  jump(world, view, pointOf(world, 'centerCamera', view, spot), 'center');
}

/** Moves at once, and keeps any follow or pan. It is drawn smoothly, so it suits a drag or a held key. */
export function panCameraBy(world: World, view: Entity, offset: Point): void {
  world.expect('panCameraBy', view, Camera);
  check.point('panCameraBy', 'offset', offset);
  const { x, y } = world.get(view, Position);
  world.set(view, Position, { x: x + offset.x, y: y + offset.y });
  settleCamera(world, view);
}

/** Replaces any follow or pan. */
export function panCamera(world: World, view: Entity, spot: CameraSpot, options: PanOptions = {}): void {
  const { x, y } = pointOf(world, 'panCamera', view, spot);
  check.options('panCamera', options, ['rate', 'duration', 'align', 'once']);
  const { duration, align = 'center', once = true } = options;
  check.oneOf('panCamera', 'align', align, ['center', 'corner']);
  check.oneOf('panCamera', 'once', once, [true, false]);
  check.number('panCamera', 'duration', duration ?? 0);
  check.number('panCamera', 'rate', options.rate ?? 0);
  if (duration !== undefined && options.rate !== undefined) {
    check.fail('panCamera', 'rate', 'left out when duration is given', options.rate);
  }
  const rate = duration === undefined ? (options.rate ?? 8) : duration > 0 ? log(100) / duration : 0;
  stopCamera(world, view);
  if (rate <= 0) jump(world, view, { x, y }, align);
  if (rate <= 0 && once) return world.emit(CameraArrived, { entity: view });
  world.add(view, CameraGoal({ kind: align, x, y, once, rate: rate > 0 ? rate : Infinity }), Camera({ anchor: align }));
}

/** Keeps an entity, until it is despawned, or a spot within the view's dead zone. Replaces any follow or pan. */
export function followWithCamera(
  world: World,
  view: Entity,
  target: Entity | CameraSpot,
  options: CameraFollowOptions = {},
): void {
  const where = 'followWithCamera';
  const isEntity = typeof target === 'number';
  if (isEntity) world.expect(where, target, Position);
  else if (!target) check.fail(where, 'target', 'an entity, a point or a cell', target);
  const base = pointOf(world, where, view, isEntity ? { x: 0, y: 0 } : target);
  check.options(where, options, ['rate', 'hard', 'axis', 'offset']);
  const { rate = 8, hard = false, axis = 'both', offset = { x: 0, y: 0 } } = options;
  check.positive(where, 'rate', rate);
  check.oneOf(where, 'hard', hard, [true, false]);
  check.oneOf(where, 'axis', axis, ['both', 'x', 'y']);
  check.point(where, 'offset', offset);
  stopCamera(world, view);
  world.add(
    view,
    CameraGoal({ x: base.x + offset.x, y: base.y + offset.y, axis, rate: hard ? Infinity : rate }),
    CameraGoal(isEntity ? { target } : { kind: 'point' }),
    Camera({ anchor: 'center' }),
  );
  if (!hard) return;
  approachGoal(world, view, 1);
  world.skipInterpolation(view);
}

/** Ends a follow or a pan, where the camera is. */
export function stopCamera(world: World, view: Entity): void {
  world.expect('stopCamera', view, Camera);
  world.remove(view, CameraGoal);
}

/** Zooms, within the view's limits, while the spot of the world under a point of the canvas stays under it. */
export function zoomCamera(world: World, view: Entity, zoom: number, options: ZoomOptions = {}): void {
  world.expect('zoomCamera', view, Camera);
  check.positive('zoomCamera', 'zoom', zoom);
  check.options('zoomCamera', options, ['about', 'layer', 'duration', 'easing']);
  const camera = world.get(view, Camera);
  const { left, top } = world.get(view, View);
  const { about = { x: left + camera.width / 2, y: top + camera.height / 2 }, layer, duration = 0 } = options;
  check.point('zoomCamera', 'about', about);
  check.number('zoomCamera', 'duration', duration);
  const easing = easingName(world, 'zoomCamera', options.easing ?? 'linear');
  const pivot = pivotFor(world, view, about, layer);
  const to = Math.min(Math.max(zoom, camera.minZoom), camera.maxZoom);
  world.add(
    view,
    CameraZoom({ from: camera.zoom, to, duration, elapsed: 0, easing, pivotX: pivot.x, pivotY: pivot.y }),
  );
  if (duration <= 0) applyZoom(world, view, 0);
}

/** Shakes the picture by up to `strength` CSS pixels, dying away over the duration. */
export function shakeCamera(
  world: World,
  view: Entity,
  options: { readonly strength?: number; readonly duration?: number; readonly frequency?: number } = {},
): void {
  world.expect('shakeCamera', view, Camera);
  check.options('shakeCamera', options, ['strength', 'duration', 'frequency']);
  const { strength = 8, duration = 0.3, frequency = 14 } = options;
  check.number('shakeCamera', 'strength', strength, 0);
  check.positive('shakeCamera', 'duration', duration);
  check.positive('shakeCamera', 'frequency', frequency);
  world.add(view, CameraShake({ strength, duration, frequency, elapsed: 0 }));
}
