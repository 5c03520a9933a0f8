import type { AssetType } from '@craton/ecs-core';
import type { PropertyValue, PropertyValues } from '../object/properties.ts';
import { describePart, MAP_LIMITS, overLimit, validate } from '../tiled/faults.ts';
import { projectSchema, type PropertyNode } from '../tiled/nodes.ts';
import { parseAs } from '../tiled/parse.ts';
import { readProperties } from '../tiled/property-nodes.ts';

interface EnumType {
  readonly values: readonly string[];
  readonly areFlags: boolean;
}

/** The custom types of a `.tiled-project`, which maps name but do not define. */
export interface Project {
  readonly url?: URL;
  readonly classes: ReadonlyMap<string, readonly PropertyNode[]>;
  readonly enums: ReadonlyMap<string, EnumType>;
}

export const NO_PROJECT: Project = { classes: new Map(), enums: new Map() };

/** A class that contains itself has no end, and one that holds others many times over grows exponentially. */
function checkExpansion(classes: Project['classes']): void {
  const sizes = new Map<string, number>();
  const sizeOf = (name: string, depth: number): number => {
    const place = [`class ${JSON.stringify(name)}`];
    if (depth > MAP_LIMITS.nesting)
      overLimit(place, 'it contains itself, or classes nest too deeply', MAP_LIMITS.nesting);
    const size =
      sizes.get(name) ??
      (classes.get(name) ?? []).reduce(
        (sum, { type, propertytype = '' }) => sum + 1 + (type === 'class' ? sizeOf(propertytype, depth + 1) : 0),
        0,
      );
    if (size > MAP_LIMITS.properties) overLimit(place, `it expands to ${size} properties`, MAP_LIMITS.properties);
    sizes.set(name, size);
    return size;
  };
  for (const name of classes.keys()) sizeOf(name, 0);
}

export const projectAsset: AssetType<Project> = {
  name: 'Tiled project',
  decode(bytes, url) {
    const root = parseAs(bytes, 'project');
    validate(projectSchema, root, []);
    const classes = new Map<string, PropertyNode[]>();
    const enums = new Map<string, EnumType>();
    root.propertyTypes?.forEach(({ name, type = 'enum', values = [], valuesAsFlags = false, members = [] }, index) => {
      const spelled = members.map(({ propertyType, ...member }) => ({ propertytype: propertyType, ...member }));
      if (type === 'class')
        classes.set(name, readProperties(spelled, undefined, [describePart('class', { name }, index)]));
      else enums.set(name, { values, areFlags: valuesAsFlags });
    });
    checkExpansion(classes);
    return { url, classes, enums };
  },
};

/** Later lists override earlier ones by name. */
export function overlay(...lists: (readonly PropertyNode[] | undefined)[]): PropertyNode[] {
  return [...new Map(lists.flatMap((list) => list ?? []).map((property) => [property.name, property])).values()];
}

/** Fills in a class's defaults, and those of each class-typed property, under the given properties. */
export function withDefaults(
  project: Project,
  className: string | undefined,
  given: readonly PropertyNode[] = [],
): PropertyNode[] {
  const complete = (property: PropertyNode, defaults?: PropertyNode): PropertyNode => {
    const { type, value, propertytype } = property;
    if (typeof value !== 'object') return property;
    if (type === 'list') return { ...property, value: value.map((item) => complete(item)) };
    const inherited =
      defaults?.propertytype === propertytype && typeof defaults?.value === 'object' ? defaults.value : [];
    return { ...property, value: withDefaults(project, propertytype, overlay(inherited, value)) };
  };
  const members = project.classes.get(className ?? '') ?? [];
  return overlay(members, given).map((property) =>
    complete(
      property,
      members.find(({ name }) => name === property.name),
    ),
  );
}

/** JSON gives a class's members no types, so the project's declaration says which is a colour, a file or an object. */
export function withDeclaredTypes({ classes }: Project, property: PropertyNode): PropertyNode {
  const { type, propertytype = '', value } = property;
  if (type !== 'class' || !Array.isArray(value)) return property;
  return { ...property, value: value.map((member) => withDeclaredType(member, classes.get(propertytype))) };
}

function withDeclaredType(member: PropertyNode, declared: readonly PropertyNode[] = []): PropertyNode {
  const { type, propertytype, value } = declared.find(({ name }) => name === member.name) ?? member;
  const fits = typeof value === typeof member.value && (type === 'list') === (member.type === 'list');
  return fits && !member.propertytype ? { ...member, type, propertytype } : member;
}

export function plainValue({ type, value }: PropertyNode): PropertyValue {
  return typeof value !== 'object' ? value : type === 'list' ? value.map(plainValue) : plainValues(value);
}

export function plainValues(properties: readonly PropertyNode[]): PropertyValues {
  return Object.fromEntries(properties.map((property) => [property.name ?? '', plainValue(property)]));
}

/** The words of an enum that the project stores as a number. */
export function enumLabel({ enums }: Project, { propertytype = '', value }: PropertyNode): string | undefined {
  const type = enums.get(propertytype);
  if (!type || typeof value !== 'number') return undefined;
  return type.areFlags ? type.values.filter((_, bit) => (value >>> bit) & 1).join() : type.values[value];
}
