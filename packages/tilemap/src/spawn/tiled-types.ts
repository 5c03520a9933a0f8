import { type AnyComponent, type Field, type Part, Position } from '@craton/ecs-core';
import { printColor } from '../tiled/colors.ts';
import { type ClassMap, componentsIn, indexClasses } from './classes.ts';

/** An entry of `propertyTypes` in a `.tiled-project`, less its id. */
export type TiledType =
  | { readonly type: 'class'; readonly name: string; readonly useAs: string[]; readonly members: TiledMember[] }
  | { readonly type: 'enum'; readonly name: string; readonly storageType: 'string'; readonly values: string[] };

export interface TiledMember {
  readonly name: string;
  readonly type: 'bool' | 'color' | 'float' | 'int' | 'object' | 'string';
  readonly propertyType?: string;
  readonly value: boolean | number | string;
}

const USES = ['property', 'map', 'layer', 'object', 'tile'];
const COLOR_NAME = /^(tint|colou?r)$|Tint$|Colou?r$/;

/** The last value that a part gives a field. */
function givenValue(part: Part, component: AnyComponent, field: string): unknown {
  if (part.kind === 'prefab')
    return part.parts.map((inner) => givenValue(inner, component, field)).findLast((value) => value !== undefined);
  return part.kind === 'values' && part.component === component
    ? (part.values as Record<string, unknown>)?.[field]
    : undefined;
}

/** Undefined for what Tiled cannot hold: JSON, buffers, infinities and integers past 32 signed bits. */
function memberOf(name: string, { kind, range }: Field, value: unknown): Omit<TiledMember, 'name'> | undefined {
  if (kind === 'entity') return { type: 'object', value: 0 };
  if (kind === 'bool') return { type: 'bool', value: value as boolean };
  if (kind === 'string' || kind === 'choice') return { type: 'string', value: value as string };
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  if (kind === 'float') return { type: 'float', value };
  if (kind !== 'integer') return undefined;
  const isColor = COLOR_NAME.test(name) && (range?.[1] ?? 0) >= 0xffffff && value >= 0 && value <= 0xffffff;
  if (isColor) return { type: 'color', value: `#ff${printColor(value, 1).slice(1)}` };
  return value === (value | 0) ? { type: 'int', value } : undefined;
}

/** A class for each of `classes`, whose members are the fields that properties can fill, and an enum for each `oneOf`. */
export function tiledTypes(classes: ClassMap): TiledType[] {
  const types = new Map<string, TiledType>();
  for (const [className, made] of indexClasses('tiledTypes', classes)) {
    const components = componentsIn(made);
    const members: TiledMember[] = [];
    // An object's place is its own, and a transient component is no part of a level.
    for (const component of components.filter((other) => other !== Position && !other.transient)) {
      for (const [field, declared] of Object.entries(component.fields)) {
        if (declared.kind === 'buffer') continue;
        const member = memberOf(field, declared, givenValue(made, component, field) ?? declared.initial);
        if (!member) continue;
        const fullName = `${component.name}.${field}`;
        const isShared = components.some((other) => other !== component && Object.hasOwn(other.fields, field));
        const values = declared.choices && [...declared.choices];
        if (values) types.set(fullName, { type: 'enum', name: fullName, storageType: 'string', values });
        members.push({ name: isShared ? fullName : field, ...(values && { propertyType: fullName }), ...member });
      }
    }
    members.sort((a, b) => (a.name < b.name ? -1 : 1));
    types.set(className, { type: 'class', name: className, useAs: USES, members });
  }
  return [...types.values()];
}
