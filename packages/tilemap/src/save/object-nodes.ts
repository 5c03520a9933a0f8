import { type Entity, type Point, Position, type World } from '@craton/ecs-core';
import type { GridValues } from '../grid/projection.ts';
import { nameOf } from '../layer/tree.ts';
import { MapObject, TextObject, TileObject } from '../object/components.ts';
import { objectToScreen, screenToObject } from '../object/object-space.ts';
import type { ShapeData } from '../object/shapes.ts';
import { objectValues, textValues } from '../spawn/node-values.ts';
import { printColor } from '../tiled/colors.ts';
import type { ObjectNode } from '../tiled/nodes.ts';
import { editedProperties, isUnchanged, type ObjectIds, propertiesOf, sourceOf, tidy } from './property-edits.ts';

/** Ten thousandths are finer than a 32-bit position resolves, and hide its rounding. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;
const toDegrees = (radians: number): number => rounded((radians * 180) / Math.PI);

function shapeKeys({ shape, points = [] }: Pick<ShapeData, 'shape' | 'points'>): ObjectNode {
  const flag = (name: string): true | undefined => shape === name || undefined;
  const list = (name: string): { x: number; y: number }[] | undefined =>
    shape === name ? points.map(({ x, y }) => ({ x, y })) : undefined;
  return {
    ellipse: flag('ellipse'),
    capsule: flag('capsule'),
    point: flag('point'),
    polygon: list('polygon'),
    polyline: list('polyline'),
  };
}

/** A collision shape that was given in code. */
export function shapeNode(shape: ShapeData, index: number): ObjectNode {
  const { x, y, width, height, name, className, rotation = 0, properties = {} } = shape;
  return {
    id: index + 1,
    name,
    type: className,
    x,
    y,
    width,
    height,
    rotation: toDegrees(rotation),
    ...shapeKeys(shape),
    properties: editedProperties(properties),
  };
}

function textEdits(world: World, object: Entity, before: ObjectNode['text']): ObjectNode {
  if (!world.has(object, TextObject)) return { text: undefined };
  const now = world.get(object, TextObject);
  if (
    before &&
    Object.entries(textValues(before)).every(([key, value]) => isUnchanged(value, now[key as keyof typeof now]))
  )
    return {};
  const { text, wrap, bold, italic, underline, strikeout, kerning } = now;
  const font = {
    fontfamily: now.fontFamily,
    pixelsize: Math.round(now.fontSize),
    bold,
    italic,
    underline,
    strikeout,
    kerning,
  };
  return {
    text: {
      ...before,
      text,
      ...font,
      color: printColor(now.color, now.colorOpacity),
      wrap,
      halign: now.align,
      valign: now.verticalAlign,
    },
  };
}

/** An object as its file had it, with only what was edited replaced, so that the rest still follows its template. */
export function objectNode(world: World, object: Entity, grid: GridValues, origin: Point, ids: ObjectIds): ObjectNode {
  const { node = {}, resolved = {} } = sourceOf<ObjectNode>(world, object) ?? {};
  const now = world.get(object, MapObject);
  const given = objectValues(resolved);
  const edited = (...fields: (keyof typeof now)[]): boolean =>
    fields.some((field) => !isUnchanged(given[field], now[field]));

  const position = world.has(object, Position) ? world.get(object, Position) : origin;
  const spawnedAt = objectToScreen(grid, { x: resolved.x ?? 0, y: resolved.y ?? 0 });
  const hasMoved = !isUnchanged(origin.x + spawnedAt.x, position.x) || !isUnchanged(origin.y + spawnedAt.y, position.y);
  const { x, y } = screenToObject(grid, { x: tidy(position.x) - origin.x, y: tidy(position.y) - origin.y });
  const gid = world.has(object, TileObject) ? world.get(object, TileObject).gid : undefined;
  const name = nameOf(world, object);
  return {
    ...node,
    id: ids.get(object),
    ...(name !== (resolved.name ?? '') && { name }),
    ...(edited('className') && { type: now.className }),
    ...(gid !== (resolved.gid || undefined) && { gid, width: tidy(now.width), height: tidy(now.height) }),
    ...(hasMoved ? { x: rounded(x), y: rounded(y) } : { x: node.x ?? 0, y: node.y ?? 0 }),
    ...(edited('width', 'height') && { width: tidy(now.width), height: tidy(now.height) }),
    ...(edited('rotation') && { rotation: toDegrees(now.rotation) }),
    ...(edited('opacity') && { opacity: tidy(now.opacity) }),
    ...(edited('visible') && { visible: now.visible }),
    ...(edited('shape', 'points') && shapeKeys(now)),
    ...(gid === undefined && textEdits(world, object, resolved.text)),
    properties: propertiesOf(world, object, ids),
  };
}
