import { check } from '@craton/ecs-core';
import * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';

// A fault says where in a file it is and why. The asset loader adds the file's name and what referred to it,
// and takes a RangeError to mean that a limit was passed.

/** What Craton refuses to read. Each is checked before the data that it bounds is decoded. */
export const MAP_LIMITS = Object.freeze({
  /** In all of a map's layers together. */
  cells: 134_217_728,
  /** A cell's distance from cell (0, 0) along either axis. */
  cellCoordinate: 1_073_741_824,
  /** In one tileset. */
  tiles: 1_048_576,
  /** Levels of XML elements, or of JSON objects and lists. */
  nesting: 200,
  /** Elements in one XML file, cells aside. */
  xmlElements: 4_000_000,
  /** Templates that lead to templates. */
  templateDepth: 8,
  /** Properties that one object has once class defaults are filled in. */
  properties: 100_000,
  /** Pixels along one side of an image. */
  imageSide: 32_768,
});

/** The way from a file's root to a part of it, such as `layer "Ground"`, `object 7`. */
export type Place = readonly string[];

const at = (place: Place): string => (place.length > 0 ? `in ${place.join(', ')}: ` : '');

export function malformed(place: Place, cause: string): never {
  throw new Error(at(place) + cause);
}

export function overLimit(place: Place, what: string, limit: number): never {
  throw new RangeError(`${at(place)}${what}, over the limit of ${limit}`);
}

export function validate<T>(schema: z.ZodMiniType<T>, value: unknown, place: Place): asserts value is T {
  const issue = schema.safeParse(value, { reportInput: true }).error?.issues[0];
  if (!issue) return;
  const found = issue.input === undefined ? 'missing' : check.show(issue.input);
  malformed(place, `${toDotPath(issue.path) || 'it'} must be ${issue.message}, but is ${found}`);
}

/** Names a part by its name, else its id, else its position among its kind. */
export function describePart(kind: string, part: unknown, index: number): string {
  const { name, id } = (part ?? {}) as { name?: unknown; id?: unknown };
  const label = typeof name === 'string' && name !== '' ? ` ${JSON.stringify(name)}` : '';
  if (kind === 'object' || kind === 'tile')
    return typeof id === 'number' ? `${kind} ${id}${label}` : `${kind} #${index + 1}`;
  return label ? kind + label : `${kind} #${index + 1}`;
}
