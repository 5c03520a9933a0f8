import { check } from '@craton/timer';

/** 0 is none, 1 release, 2 debug and 3 paranoid. Each level takes in those below it. */
export type AssertionLevel = 0 | 1 | 2 | 3;

/** A bundler's `define` may set it. */
declare const CRATON_ASSERT_LEVEL: AssertionLevel | undefined;

const LEVELS = [0, 1, 2, 3] as const;
let level: AssertionLevel | undefined;

/** A variable of the environment or, since a page has none, a global of that name. */
export function environment(name: string): string | undefined {
  const value = globalThis.process?.env?.[name] || (globalThis as Record<string, unknown>)[name];
  return value === undefined ? undefined : String(value);
}

function isProduction(): boolean {
  try {
    // Bundlers replace exactly these words; without one, a page has no `process`.
    return process.env.NODE_ENV === 'production';
  } catch {
    return false;
  }
}

function startingLevel(): AssertionLevel {
  if (typeof CRATON_ASSERT_LEVEL !== 'undefined') return CRATON_ASSERT_LEVEL;
  const given = environment('CRATON_ASSERT_LEVEL');
  if (given === undefined) return isProduction() ? 1 : 2;
  check.oneOf('The environment', 'CRATON_ASSERT_LEVEL', given, LEVELS.map(String));
  return Number(given) as AssertionLevel;
}

/** Until it is set: `CRATON_ASSERT_LEVEL`, or else 1 when `NODE_ENV` is `production` and 2 otherwise. */
export function assertionLevel(): AssertionLevel {
  return (level ??= startingLevel());
}

/** It cannot bring back assertions that the build has dropped. */
export function setAssertionLevel(wanted: AssertionLevel): void {
  check.oneOf('setAssertionLevel', 'level', wanted, LEVELS);
  level = wanted;
}
