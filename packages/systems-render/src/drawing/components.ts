import { bool, buffer, defineComponent, defineEvent, entity, f32, f64, oneOf, string, u32 } from '@craton/ecs-core';
import { SPRITE_BLENDS } from '../sprite/components.ts';

/** A box at the entity's `Position`, ordered among the sprites. One more component says what fills it. */
export const Drawing = defineComponent('Drawing', {
  /** For an image, a video or text, 0 takes the size of the content. */
  width: f32(),
  height: f32(),
  /** The point of the box that is at the position and that it turns about, as fractions of its size. */
  anchorX: f32(),
  anchorY: f32(),
  rotation: f32(),
  tint: u32(0xffffff),
  opacity: f32(1),
  z: f32(),
  visible: bool(true),
  blend: oneOf(SPRITE_BLENDS),
});

export const RectangleDrawing = defineComponent('RectangleDrawing', {
  fill: u32(0xffffff),
  fillOpacity: f32(1),
  /** An image that repeats from the box's corner, and that `fill` tints. */
  pattern: string(),
  patternScale: f32(1),
  radius: f32(),
  outline: u32(),
  outlineOpacity: f32(1),
  outlineWidth: f32(),
  outlineAlign: oneOf(['inside', 'center', 'outside']),
  /** Lengths along the outline, clockwise from the top-left; with no gap it is unbroken. */
  dash: f32(),
  gap: f32(),
  /** Goes to `pulseColor` and back once every `pulsePeriod` seconds, unless that is 0. */
  pulses: oneOf(['fill', 'outline']),
  pulseColor: u32(),
  pulsePeriod: f32(),
  pulseTime: f64(),
});

/** `fit` shows all of it, `fill` covers the box and is cut to it, and `whole` is the largest whole multiple that fits. */
const SCALINGS = ['stretch', 'fit', 'fill', 'center', 'whole'] as const;

export const ImageDrawing = defineComponent('ImageDrawing', {
  image: string(),
  sourceX: u32(),
  sourceY: u32(),
  /** 0 reaches to the image's edge. */
  sourceWidth: u32(),
  sourceHeight: u32(),
  scaling: oneOf(SCALINGS),
});

export const TextDrawing = defineComponent('TextDrawing', {
  text: string(),
  fontFamily: string('sans-serif'),
  fontSize: f32(16),
  bold: bool(),
  italic: bool(),
  /** The key of a BMFont file, in its text or XML form. It replaces the family, and is scaled to `fontSize`. */
  bitmapFont: string(),
  /** A multiple of the font's own. */
  lineSpacing: f32(1),
  color: u32(0xffffff),
  background: u32(),
  backgroundOpacity: f32(),
  align: oneOf(['left', 'center', 'right']),
  verticalAlign: oneOf(['top', 'center', 'bottom']),
  /** It needs a width. */
  wrap: bool(true),
  /** 0 for any number. Text that is cut ends in an ellipsis. */
  maxLines: u32(),
  padding: f32(),
  shadow: u32(),
  shadowOpacity: f32(),
  shadowX: f32(1),
  shadowY: f32(1),
  shadowBlur: f32(),
  outline: u32(),
  outlineWidth: f32(),
});

/** While it is there, only the first `typed` code points of the text show. */
export const Typewriter = defineComponent('Typewriter', { typed: f64(), rate: f32(30) });
export const TypingFinished = defineEvent('TypingFinished', { entity: entity() });

/** The rates that browsers play. */
export const [SLOWEST_VIDEO, FASTEST_VIDEO] = [0.0625, 16];

/** `time` runs with the game, and the picture follows it. Logic does not know the length, so it runs on past the end. */
export const VideoDrawing = defineComponent('VideoDrawing', {
  source: string(),
  playing: bool(true),
  time: f64(),
  rate: f32(1),
  loop: bool(),
  /** Browsers play sound only after a click or a key; until then it plays silently. */
  volume: f32(),
  scaling: oneOf(SCALINGS),
});

export const CustomDrawing = defineComponent('CustomDrawing', {
  /** The name of a function. */
  draw: string(),
  /** With false, it is drawn again only when its size or `version` changes. */
  everyFrame: bool(true),
  version: u32(),
});

/** An image that the world holds, as straight RGBA bytes, under a key that sprites and drawings can name. */
export const PixelImage = defineComponent('PixelImage', {
  key: string(),
  width: u32(),
  height: u32(),
  pixels: buffer(Uint8Array),
});
