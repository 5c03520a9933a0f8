import { type Entity, type World } from '@craton/ecs-core';
import { TiledSource } from '../layer/components.ts';
import { plainValue } from '../load/project.ts';
import { getProperties, ownProperty, type PropertyValue, type PropertyValues } from '../object/properties.ts';
import type { Source } from '../spawn/node-values.ts';
import { printColor } from '../tiled/colors.ts';
import type { PropertyNode } from '../tiled/nodes.ts';
import { inferType } from '../tiled/property-nodes.ts';

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The shortest decimal that a 32-bit float could have come from. */
export function tidy(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Whether a component still holds what it was given, allowing for a 32-bit column. */
export function isUnchanged(given: unknown, now: unknown): boolean {
  return isSame(given, now) || (typeof given === 'number' && Math.fround(given) === now);
}

export function sourceOf<Node>(world: World, entity: Entity): Source<Node> | undefined {
  return world.has(entity, TiledSource) ? (world.get(entity, TiledSource).data as Source<Node>) : undefined;
}

/** A value as a property, with the type that it had before if it still fits. */
function typed(name: string | undefined, value: PropertyValue, before: PropertyNode | undefined): PropertyNode {
  const inferred = inferType(value);
  const alike = { string: ['color', 'file'], int: ['float', 'object'] }[inferred] ?? [];
  const kept = before && (before.type === inferred || alike.includes(before.type)) ? before : { type: inferred };
  if (typeof value !== 'object') return { ...kept, name, value };
  const parts = typeof before?.value === 'object' ? before.value : [];
  const inner = Array.isArray(value)
    ? value.map((item, index) => typed(undefined, item, parts[index]))
    : Object.entries(value).map(([member, item]) =>
        typed(
          member,
          item,
          parts.find((part) => part.name === member),
        ),
      );
  return { ...kept, name, value: inner };
}

/** The properties to write: those that the file had, and any whose value is not what was inherited. */
export function editedProperties(
  values: PropertyValues,
  own: readonly PropertyNode[] = [],
  spawned: readonly PropertyNode[] = own,
): PropertyNode[] | undefined {
  const names = new Set([...own.map(({ name = '' }) => name), ...Object.keys(values)]);
  const properties = [...names].flatMap((name) => {
    const value = ownProperty(values, name);
    const before = spawned.findLast((property) => (property.name ?? '') === name);
    if (value === undefined) return [];
    const isAsSpawned = before !== undefined && isSame(plainValue(before), value);
    return isAsSpawned ? own.filter((property) => (property.name ?? '') === name) : [typed(name, value, before)];
  });
  return properties.length > 0 ? properties : undefined;
}

function withValueAt(
  values: PropertyValues,
  [name, ...rest]: readonly string[],
  replace: (old: unknown) => PropertyValue,
): PropertyValues {
  const old = ownProperty(values, name);
  return {
    ...values,
    [name]: rest.length > 0 ? withValueAt((old ?? {}) as PropertyValues, rest, replace) : replace(old),
  };
}

/** The id that each of a map's objects has in its file. */
export type ObjectIds = ReadonlyMap<unknown, number>;

/** An entity's properties, with the present values of the component fields that they filled. */
function currentValues(world: World, entity: Entity, ids: ObjectIds): PropertyValues {
  let values = getProperties(world, entity);
  for (const { component: name, field, path, value: given } of sourceOf(world, entity)?.fillings ?? []) {
    const component = world.lookUp('component', name);
    if (!component || !world.has(entity, component) || !Object.hasOwn(component.fields, field)) continue;
    let now = world.get(entity, component)[field] as PropertyValue | undefined;
    if (component.fields[field].kind === 'entity') now = ids.get(now);
    if (isUnchanged(given, now) || (typeof now === 'number' && !Number.isFinite(now))) continue;
    const value = typeof now === 'number' ? tidy(now) : (now ?? 0);
    values = withValueAt(values, path, (old) =>
      typeof old === 'string' && typeof value === 'number' ? printColor(value, 1) : value,
    );
  }
  return values;
}

export function propertiesOf(
  world: World,
  entity: Entity,
  ids: ObjectIds = new Map(),
  more: Readonly<Record<string, PropertyValue | undefined>> = {},
): PropertyNode[] | undefined {
  const source = sourceOf<{ properties?: PropertyNode[] }>(world, entity);
  return editedProperties(
    { ...currentValues(world, entity, ids), ...(more as PropertyValues) },
    source?.node.properties,
    source?.properties,
  );
}
