import { parseStack } from 'error-stack-parser-es/lite';

/** An assertion that has failed. Its place comes from a stack trace, so in a bundle it is the bundle's. */
export interface AssertionSite {
  /** The condition's source. */
  readonly condition: string;
  /** As it was at the last failure. */
  readonly message: string | undefined;
  /** Empty for a function with no name. */
  readonly function: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How often it has failed, retries and ignored failures included. */
  readonly count: number;
  readonly alwaysIgnored: boolean;
}

type Tally = { -readonly [Key in keyof AssertionSite]: AssertionSite[Key] };

/** Below the caller on the stack are `verify` and the assertion that it called. */
const CALLER_FRAME = 2;
const sites = new Map<string, Tally>();

export function countFailure(stack: string, source: string, message: string | undefined): Tally {
  const { function: name = '', file = '', line = 0, col: column = 0 } = parseStack(stack)[CALLER_FRAME] ?? {};
  const condition = source.replace(/^\(\)\s*=>\s*/, '').replace(/\s+/g, ' ');
  const key = `${file}:${line}:${column}:${condition}`;
  let site = sites.get(key);
  if (!site) {
    site = { condition, message, function: name, file, line, column, count: 0, alwaysIgnored: false };
    sites.set(key, site);
  }
  site.message = message;
  site.count++;
  return site;
}

/** Each assertion that has failed since the last reset, in the order that they first did. */
export function assertionReport(): AssertionSite[] {
  return Array.from(sites.values(), (site) => ({ ...site }));
}

/** Forgets every count, and which assertions are always ignored. */
export function resetAssertionReport(): void {
  sites.clear();
}
