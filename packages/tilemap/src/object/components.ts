import { bool, defineComponent, entity, f32, json, oneOf, type Point, string, u32 } from '@craton/ecs-core';
import { SHAPES } from './shapes.ts';

/**
 * One of Tiled's objects. Its `Position` is its anchor in the world: the top-left corner of a shape, and for a tile
 * the point that its tileset's alignment gives. It is a child of its layer, and `OnLayer` it.
 */
export const MapObject = defineComponent('MapObject', {
  /** Unique in its map; 0 for one made in code. */
  id: u32(),
  className: string(),
  shape: oneOf(SHAPES),
  /** As in Tiled: along the grid's axes for a shape, and on the screen for a tile or text. */
  width: f32(),
  height: f32(),
  points: json<readonly Point[]>([]),
  /** Radians, clockwise about the anchor. */
  rotation: f32(),
  visible: bool(true),
  opacity: f32(1),
  z: f32(),
});

/** Draws a `MapObject` as one of a map's tiles, stretched to its size. */
export const TileObject = defineComponent('TileObject', { map: entity(), gid: u32() });

export const TextObject = defineComponent('TextObject', {
  text: string(),
  fontFamily: string('sans-serif'),
  fontSize: f32(16),
  color: u32(),
  colorOpacity: f32(1),
  wrap: bool(),
  bold: bool(),
  italic: bool(),
  underline: bool(),
  strikeout: bool(),
  kerning: bool(true),
  align: oneOf(['left', 'center', 'right', 'justify']),
  verticalAlign: oneOf(['top', 'center', 'bottom']),
});
