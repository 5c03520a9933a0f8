import {
  bool,
  buffer,
  defineComponent,
  defineEvent,
  entity,
  f32,
  f64,
  i32,
  json,
  oneOf,
  string,
  u32,
} from '@craton/ecs-core';
import { BLEND_MODES } from './blend-modes.ts';

/**
 * Something that is drawn as a whole. Layers form trees through `ChildOf`, with a map at each root: offsets add down
 * a tree; opacity, tint and parallax multiply; and hiding or halting a layer does the same to those below it.
 * Colours are 0xRRGGBB.
 */
export const Layer = defineComponent('Layer', {
  kind: oneOf(['object', 'tile', 'image', 'group', 'map']),
  /** Tiled's id and class. */
  id: u32(),
  className: string(),
  /** Among its siblings, higher is in front. */
  z: f64(),
  visible: bool(true),
  /** While false, its auto-scroll and update hook stand still, and so do a map's tile animations. */
  updates: bool(true),
  opacity: f32(1),
  tint: u32(0xffffff),
  tintOpacity: f32(1),
  blend: oneOf(BLEND_MODES),
  /** Fills the layer's grid behind it; for the hindmost layer that has one, the whole view. */
  background: u32(),
  backgroundOpacity: f32(),
  offsetX: f64(),
  offsetY: f64(),
  parallaxX: f32(1),
  parallaxY: f32(1),
  /** Parallax is measured from the view's top-left corner or, as in Tiled, from its centre. */
  parallaxFrom: oneOf(['corner', 'center']),
  /** What breaks a tie in z: the order of spawning, the y of the feet, or Tiled's y, which runs along the grid's rows. */
  order: oneOf(['added', 'y', 'row']),
  /** The names of functions: see `setLayerHooks`. */
  afterUpdate: string(),
  afterRender: string(),
});

export const TileMap = defineComponent('TileMap', {
  /** The asset key of its file; empty for a map made in code. */
  source: string(),
  parallaxOriginX: f64(),
  parallaxOriginY: f64(),
  /** Seconds on the clock that all its animated tiles share. */
  time: f64(),
});

export const TileLayer = defineComponent('TileLayer', {
  /** Gids, in chunks of 32 by 32 that exist only where a cell was ever set. */
  chunks: buffer(Int32Array),
  gids: buffer(Uint32Array),
  showGrid: bool(),
  gridColor: u32(0xffffff),
  gridOpacity: f32(0.5),
  showCollision: bool(),
  fogColor: u32(),
  fogOpacity: f32(0.5),
});

export const ImageLayer = defineComponent('ImageLayer', {
  /** An asset key, or empty. */
  image: string(),
  /** 0 until known. */
  imageWidth: u32(),
  imageHeight: u32(),
  /** The colour that is drawn as transparent, or -1. */
  colorKey: i32(-1),
  repeatX: bool(),
  repeatY: bool(),
});

/** Draws an entity with a layer: in its order, and under its parallax, opacity and tint. Others are drawn above all. */
export const OnLayer = defineComponent('OnLayer', { layer: entity() });

/** The part of a Tiled file that an entity came from, so that saving keeps what Craton has no field for. */
export const TiledSource = defineComponent('TiledSource', { data: json<unknown>(null) });

export const LAYER_CHANGES = [
  'name',
  'visible',
  'updates',
  'z',
  'appearance',
  'origin',
  'parallax',
  'projection',
  'tileSize',
  'size',
  'wrap',
  'showGrid',
  'showCollision',
] as const;

/** From `setLayer` and `resizeLayer`: one for each kind of thing that a call really changed. */
export const LayerChanged = defineEvent('LayerChanged', { layer: entity(), change: oneOf(LAYER_CHANGES) });
