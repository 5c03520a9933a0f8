// Properties in JSON. A class's members carry no types there, so those that cannot be told from the value are written
// under `membertypes`, which Tiled ignores.
import { check } from '@craton/ecs-core';
import { describePart, malformed, type Place, validate } from './faults.ts';
import { type PropertyNode, propertySchema } from './nodes.ts';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const ownObject = (from: unknown, key: string): Json =>
  isObject(from) && Object.hasOwn(from, key) && isObject(from[key]) ? from[key] : {};

export function inferType(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'bool';
  return Array.isArray(value) ? 'list' : isObject(value) ? 'class' : 'string';
}

function readScalar(type: string, value: unknown, place: Place): PropertyNode['value'] {
  const fail = (expected: string): never =>
    malformed(place, `the value must be ${expected}, but is ${check.show(value)}`);
  if (typeof value === 'object' && value !== null) return fail(`of type ${type}`);
  if (type === 'bool') {
    return (
      /^(true|1)$/.test(String(value)) || (/^(false|0|)$/.test(String(value ?? '')) ? false : fail('true or false'))
    );
  }
  if (type !== 'int' && type !== 'float' && type !== 'object') return String(value ?? '');
  return Number.isFinite(Number(value ?? 0)) ? Number(value ?? 0) : fail('a number');
}

function readProperty(raw: unknown, place: Place): PropertyNode {
  validate(propertySchema, raw, place);
  const { members, membertypes, value, ...rest } = raw;
  const type = rest.type ?? inferType(value);
  if (type === 'list') {
    if (!Array.isArray(value)) malformed(place, `the value must be a list, but is ${check.show(value)}`);
    const items = value.map((item) => (isObject(item) && 'type' in item ? item : { value: item }));
    return { ...rest, type, value: items.map((item, index) => readProperty(item, [...place, `item ${index + 1}`])) };
  }
  if (type !== 'class') return { ...rest, type, value: readScalar(type, value, place) };
  const listed = Array.isArray(members)
    ? members
    : Object.entries(isObject(value) ? value : {}).map(([name, member]) => ({
        ...ownObject(membertypes, name),
        name,
        value: member,
      }));
  return { ...rest, type, value: readProperties(listed, undefined, place) };
}

/** Takes today's list, or the object by name, with its `propertytypes`, that Tiled wrote before 1.2. */
export function readProperties(raw: unknown, oldTypes: unknown, place: Place): PropertyNode[] {
  const typeOf = (name: string): unknown =>
    isObject(oldTypes) && Object.hasOwn(oldTypes, name) ? oldTypes[name] : undefined;
  const list = isObject(raw) ? Object.entries(raw).map(([name, value]) => ({ name, type: typeOf(name), value })) : raw;
  if (!Array.isArray(list)) malformed(place, `properties must be a list, but is ${check.show(raw)}`);
  return list.map((property, index) => readProperty(property, [...place, describePart('property', property, index)]));
}

export function writeProperty(property: PropertyNode): Json {
  const { type, value } = property;
  if (typeof value !== 'object') return property;
  if (type === 'list') return { ...property, value: value.map(writeProperty) };
  const members = value.map(writeProperty);
  const types = members.flatMap(({ name, value: member, ...rest }) =>
    rest.type === inferType(member) && Object.keys(rest).length === 1 ? [] : [[name, rest]],
  );
  return {
    ...property,
    value: Object.fromEntries(members.map((member) => [member.name, member.value])),
    ...(types.length > 0 && { membertypes: Object.fromEntries(types) }),
  };
}
