import * as core from 'craton';
import { type AnyComponent, type Field, Position } from 'craton';
import { flattenParts } from '@craton/ecs-core/internal';
import { indexClasses } from '@craton/tilemap/internal';
import * as audio from 'craton/audio';
import * as movement from 'craton/movement';
import * as render from 'craton/render';
import * as tilemap from 'craton/tilemap';

/** An entry of `propertyTypes` in a `.tiled-project`, less its id. */
export type TiledType =
  | { readonly type: 'class'; readonly name: string; readonly useAs: string[]; readonly members: TiledMember[] }
  | { readonly type: 'enum'; readonly name: string; readonly storageType: 'string'; readonly values: string[] };

interface TiledMember {
  readonly name: string;
  readonly type: 'bool' | 'color' | 'float' | 'int' | 'object' | 'string';
  readonly propertyType?: string;
  readonly value: boolean | number | string;
}

const BUILT_IN = new Set<unknown>([core, audio, movement, render, tilemap].flatMap(Object.values));
const USES = ['property', 'map', 'layer', 'object', 'tile'];
const COLOR_NAME = /^(tint|colou?r)$|Tint$|Colou?r$/;

/** Undefined for what Tiled cannot hold: JSON, buffers, infinities and integers past 32 signed bits. */
function memberOf(name: string, { kind, range }: Field, value: unknown): Omit<TiledMember, 'name'> | undefined {
  if (kind === 'entity') return { type: 'object', value: 0 };
  if (kind === 'bool') return { type: 'bool', value: value as boolean };
  if (kind === 'string' || kind === 'choice') return { type: 'string', value: value as string };
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  if (kind === 'float') return { type: 'float', value };
  if (kind !== 'integer') return undefined;
  const isColor = COLOR_NAME.test(name) && (range?.[1] ?? 0) >= 0xffffff && value >= 0 && value <= 0xffffff;
  if (isColor) return { type: 'color', value: `#ff${value.toString(16).padStart(6, '0')}` };
  return value === (value | 0) ? { type: 'int', value } : undefined;
}

/**
 * A class for each of `classes`, and an enum for each `oneOf`. A class has the fields of the game's own components. Of
 * Craton's, which have many that only the engine writes, it has those that its prefab sets.
 */
export function tiledTypes(classes: tilemap.ClassMap): TiledType[] {
  const types = new Map<string, TiledType>();
  for (const [className, made] of indexClasses('types', classes)) {
    const flat = flattenParts([made]);
    const isShared = (owner: AnyComponent, field: string): boolean =>
      [...flat.keys()].some((other) => other !== owner && Object.hasOwn(other.fields, field));
    const members: TiledMember[] = [];
    for (const [component, given] of flat) {
      // An object's place is its own, and a transient component is no part of a level.
      if (component === Position || component.transient) continue;
      for (const [field, declared] of Object.entries(component.fields)) {
        if (declared.kind === 'buffer' || (component !== made && BUILT_IN.has(component) && !(field in given)))
          continue;
        const member = memberOf(field, declared, given[field] ?? declared.initial);
        if (!member) continue;
        const fullName = `${component.name}.${field}`;
        const values = declared.choices && [...declared.choices];
        if (values) types.set(fullName, { type: 'enum', name: fullName, storageType: 'string', values });
        const name = isShared(component, field) ? fullName : field;
        members.push({ name, ...(values && { propertyType: fullName }), ...member });
      }
    }
    members.sort((a, b) => (a.name < b.name ? -1 : 1));
    types.set(className, { type: 'class', name: className, useAs: USES, members });
  }
  return [...types.values()];
}
