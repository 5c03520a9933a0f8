import { check, defineComponent, type Entity, json, type World } from '@craton/ecs-core';

/**
 * A colour is its `#AARRGGBB` text, a file its asset key, and an object its Tiled id (see `findObject`).
 * A class is an object of its members, and a list an array.
 */
export type PropertyValue = string | number | boolean | readonly PropertyValue[] | PropertyValues;

export interface PropertyValues {
  readonly [name: string]: PropertyValue;
}

/** The custom properties of a map, layer, tileset or object, with those of its class, tile and template filled in. */
export const Properties = defineComponent('Properties', { values: json<PropertyValues>({}) });

const NONE: PropertyValues = Object.freeze({});

export function getProperties(world: World, entity: Entity): PropertyValues {
  world.expect('getProperties', entity);
  return world.has(entity, Properties) ? world.get(entity, Properties).values : NONE;
}

export function ownProperty(values: PropertyValues, name: string): PropertyValue | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

export function getProperty(world: World, entity: Entity, name: string): PropertyValue | undefined {
  return ownProperty(getProperties(world, entity), name);
}

export function isPropertyValue(value: unknown): boolean {
  if (typeof value === 'object') return value !== null && Object.values(value).every(isPropertyValue);
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** `undefined` removes the property. */
export function setProperty(world: World, entity: Entity, name: string, value: PropertyValue | undefined): void {
  world.expect('setProperty', entity);
  check.text('setProperty', 'name', name);
  if (value !== undefined && !isPropertyValue(value))
    check.fail('setProperty', 'value', 'text, a number, a boolean, or a list or object of them', value);
  // A computed key is always an own property, even "__proto__"; and JSON leaves out one that is undefined.
  world.add(entity, Properties({ values: { ...getProperties(world, entity), [name]: value as PropertyValue } }));
}
