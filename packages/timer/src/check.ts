import { CratonError } from './error.ts';

const LONGEST_SHOWN = 60;

/** A value as an error message shows it. */
function show(value: unknown): string {
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (typeof value !== 'string' && typeof value !== 'object') return String(value);
  if (value !== null && typeof value === 'object' && 'then' in value) return 'a promise (is an await missing?)';
  try {
    const text = JSON.stringify(value);
    return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  } catch {
    return 'an object';
  }
}

function fail(where: string, name: string, expected: string, value: unknown): never {
  throw new CratonError('invalid-argument', `${where}: ${name} must be ${expected}, but is ${show(value)}.`);
}

function span(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? '' : ` of ${min} or more`;
  return ` from ${min} to ${max}`;
}

/** Argument checks for commands. Each throws an error that gives the command, the argument and its value. */
export const check = {
  show,
  fail,
  /** A finite number, within `min` and `max` if they are given. */
  number(where: string, name: string, value: number, min = -Infinity, max = Infinity): void {
    if (Number.isFinite(value) && value >= min && value <= max) return;
    fail(where, name, `a finite number${span(min, max)}`, value);
  },
  positive(where: string, name: string, value: number): void {
    if (!(Number.isFinite(value) && value > 0)) fail(where, name, 'a finite number above 0', value);
  },
  integer(where: string, name: string, value: number, min = -Infinity, max = Infinity): void {
    if (Number.isInteger(value) && value >= min && value <= max) return;
    fail(where, name, `a whole number${span(min, max)}`, value);
  },
  /** Text that is not empty. */
  text(where: string, name: string, value: string): void {
    if (typeof value !== 'string' || value === '') fail(where, name, 'a string that is not empty', value);
  },
  callback(where: string, name: string, value: unknown): void {
    if (typeof value !== 'function') fail(where, name, 'a function', value);
  },
  oneOf<T>(where: string, name: string, value: T, choices: readonly T[]): void {
    if (!choices.includes(value)) fail(where, name, `one of ${choices.map(show).join(', ')}`, value);
  },
  point(where: string, name: string, value: { readonly x: number; readonly y: number }): void {
    if (typeof value !== 'object' || value === null) fail(where, name, 'a point {x, y}', value);
    if (!Number.isFinite(value.x)) fail(where, `${name}.x`, 'a finite number', value.x);
    if (!Number.isFinite(value.y)) fail(where, `${name}.y`, 'a finite number', value.y);
  },
  /** An options object with no keys but the known ones. */
  options(where: string, value: object, known: readonly string[]): void {
    if (typeof value !== 'object' || value === null) fail(where, 'options', 'an object', value);
    for (const key in value) {
      if (known.includes(key)) continue;
      throw new CratonError('invalid-option', `${where}: there is no option "${key}". It takes ${known.join(', ')}.`);
    }
  },
};
