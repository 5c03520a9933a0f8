// What collides with no game code: the marks that a level designer leaves in Tiled.
import type { Entity, World } from '@craton/ecs-core';
import { getProperties, getTile, MapObject, type PropertyValues, type Tile, TileObject } from '@craton/tilemap';
import { ALL_GROUPS, Body, DEFAULT_GROUP, SolidTiles } from './components.ts';

export interface LayerRule {
  readonly which: 'marked' | 'all' | 'none';
  readonly property: string;
  readonly group: number;
  readonly mask: number;
  readonly oneWay: boolean;
}

/** A new property in Tiled is a string unless its type is changed, so the words count too. */
const markOf = (value: unknown): boolean | undefined =>
  value === true || value === 'true' ? true : value === false || value === 'false' ? false : undefined;

export const isOneWay = ({ oneWay, oneway, one_way }: PropertyValues = {}): boolean =>
  markOf(oneWay ?? oneway ?? one_way) === true;

/** True, false, or undefined if it does not say. `collides` is what many tilesets call `solid`. */
function solidMark(values: PropertyValues, property: string): boolean | undefined {
  return markOf(values[property] ?? (property === 'solid' ? values.collides : undefined));
}

/** From the nearest `SolidTiles` at or above a layer, and where that leaves it open, the nearest property. */
export function layerRule(world: World, layer: Entity | undefined): LayerRule {
  const chain: Entity[] = [];
  for (let at = layer; at !== undefined; at = world.parent(at)) chain.push(at);
  const owner = chain.find((entity) => world.has(entity, SolidTiles));
  const given = owner
    ? world.get(owner, SolidTiles)
    : ({ which: 'marked', property: 'solid', group: DEFAULT_GROUP, mask: ALL_GROUPS } as const);
  const properties = chain.map((entity) => getProperties(world, entity));
  const oneWay = properties.some(isOneWay);
  const mark =
    properties.map((values) => solidMark(values, given.property)).find((found) => found !== undefined) ??
    (oneWay || undefined);
  return {
    ...given,
    oneWay,
    which: given.which !== 'marked' || mark === undefined ? given.which : mark ? 'all' : 'none',
  };
}

export function isSolidTile({ which, property }: LayerRule, { properties, shapes }: Tile): boolean {
  return (
    which !== 'none' &&
    (solidMark(properties, property) ?? (which === 'all' || shapes.length > 0 || isOneWay(properties)))
  );
}

/** Gives a body to one of Tiled's objects that is marked solid, one-way or a trigger, or whose tile has shapes. */
export function embodyObject(world: World, object: Entity): void {
  if (world.has(object, Body) || world.get(object, MapObject).shape === 'text') return;
  const rule = layerRule(world, world.parent(object));
  const properties = getProperties(world, object);
  const { map, gid } = world.has(object, TileObject) ? world.get(object, TileObject) : { map: undefined, gid: 0 };
  const hasShapes = map !== undefined && (getTile(world, map, gid)?.shapes.length ?? 0) > 0;
  const trigger = markOf(properties.trigger) === true;
  const oneWay = rule.oneWay || isOneWay(properties);
  const isSolid =
    solidMark(properties, rule.property) ?? (rule.which !== 'none' && (rule.which === 'all' || hasShapes || oneWay));
  if (trigger || isSolid)
    world.add(object, Body({ type: 'solid', shape: 'object', trigger, oneWay, group: rule.group, mask: rule.mask }));
}
