import { bool, defineComponent, f32, json, oneOf, string, u32 } from '@craton/ecs-core';
import type { Clip, PackedFrame } from './sheet-data.ts';

/** The modes that the GPU blends by itself, and so that single things can have. */
export const SPRITE_BLENDS = ['normal', 'add', 'multiply', 'screen'] as const;

/** Draws an image, or one frame of a sheet, at the entity's `Position`. `OnLayer` puts it among a map's layers. */
export const Sprite = defineComponent('Sprite', {
  /** An asset key. */
  image: string(),
  /** Counted row by row, if `addSheet` has cut the image. */
  frame: u32(),
  /** The point of the frame that is at the position and that it turns about, as fractions of its size. */
  anchorX: f32(0.5),
  anchorY: f32(0.5),
  scaleX: f32(1),
  scaleY: f32(1),
  /** Radians, clockwise. */
  rotation: f32(),
  /** Mirrors it about its anchor. */
  flipX: bool(),
  flipY: bool(),
  /** 0xRRGGBB, which multiplies its colours. */
  tint: u32(0xffffff),
  opacity: f32(1),
  /** Within its layer, higher is in front. */
  z: f32(),
  visible: bool(true),
  /** `normal` is its layer's mode. */
  blend: oneOf(SPRITE_BLENDS),
});

/** How an image is cut into frames: by a grid or, if there are any, by `frames`. */
export const Sheet = defineComponent('Sheet', {
  image: string(),
  frameWidth: u32(1),
  frameHeight: u32(1),
  margin: u32(),
  spacing: u32(),
  frames: json<readonly PackedFrame[]>([]),
  clips: json<readonly Clip[]>([]),
});

/** Holds an entity at an offset from its parent, which turns, scales and flips with the parent's sprite. */
export const Attached = defineComponent('Attached', {
  x: f32(),
  y: f32(),
  /** Whether its own sprite or drawing turns with the parent, and by how much more. */
  turns: bool(true),
  rotation: f32(),
});
