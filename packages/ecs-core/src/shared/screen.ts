import { defineResource } from '../component/definition.ts';
import { bool, f32, i32, string, u8, u16 } from '../component/fields.ts';

/**
 * The canvas's size in CSS pixels, as logic knows it; 0 until it is told. It is input: the renderer never writes it,
 * so a game runs the same with and without one.
 */
export const Screen = defineResource('Screen', { width: f32(), height: f32() });

/** The mouse, or the first finger, as it was at the start of this tick. Positions are in the canvas's CSS pixels. */
export const Pointer = defineResource('Pointer', {
  x: f32(),
  y: f32(),
  /** How far it moved since the last tick, which under pointer lock has no edge. */
  moveX: f32(),
  moveY: f32(),
  /** Whether it is over the canvas, or dragging from it. */
  focused: bool(),
  locked: bool(),
  /** Bits: 1 left or a touch, 2 right, 4 middle, 8 back, 16 forward. */
  buttons: u8(),
  previousButtons: u8(),
  /** The buttons that went down, and up, in this tick. These also tell apart two clicks in adjacent ticks. */
  pressed: u8(),
  released: u8(),
  /** Pixels scrolled since the last tick; down and right are positive. */
  wheelX: f32(),
  wheelY: f32(),
  touches: u8(),
  /** How many times further apart two fingers are than at the last tick. While they pinch, `x, y` is between them. */
  pinch: f32(1),
});

/** The cursor that is shown: the image if there is one, and else the CSS keyword. */
export const ActiveCursor = defineResource('ActiveCursor', {
  keyword: string('default'),
  image: string(),
  hotX: u16(),
  hotY: u16(),
  colorKey: i32(-1),
  visible: bool(true),
});

/** What the renderer tells input devices: canvas pixels for each CSS pixel that the game sees. */
export const Display = defineResource('Display', { pixelRatio: f32(1) }, { transient: true });
