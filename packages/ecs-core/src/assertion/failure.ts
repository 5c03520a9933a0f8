import { check, CratonError } from '@craton/timer';
import { environment } from './level.ts';
import { type AssertionSite, countFailure } from './sites.ts';

const OUTCOMES = ['retry', 'break', 'abort', 'ignore', 'always-ignore'] as const;

/**
 * `retry` tries the condition again, `break` pauses in a debugger and then goes on, `abort` throws, `ignore` goes on,
 * and `always-ignore` goes on and does not ask about this assertion again.
 */
export type AssertionOutcome = (typeof OUTCOMES)[number];
export type AssertionHandler = (site: AssertionSite) => AssertionOutcome;
/** A function, so that it can be skipped and retried. It holds if its result is truthy. */
export type Condition = () => unknown;
/** A function is called only on a failure. */
export type AssertionMessage = string | (() => string);

/** Nothing else runs between retries, so one that the environment forces might never end. */
const MOST_FORCED_RETRIES = 100;

/** Aborts. */
export const defaultAssertionHandler: AssertionHandler = () => 'abort';
let handler = defaultAssertionHandler;
let isHandling = false;

export function assertionHandler(): AssertionHandler {
  return handler;
}

/** One handler serves every world on this thread. With no argument, the default returns. */
export function setAssertionHandler(replacement: AssertionHandler = defaultAssertionHandler): void {
  check.callback('setAssertionHandler', 'handler', replacement);
  handler = replacement;
}

/** Pauses in a debugger that is attached, and otherwise does nothing. */
export function triggerBreakpoint(): void {
  // eslint-disable-next-line no-debugger -- pausing is its job
  debugger;
}

function describe({ condition, message, function: name, file, line }: AssertionSite): string {
  const place = `${name && ` in ${name}`}${file && ` at ${file}:${line}`}`;
  return `Assertion failed${place}: ${message === undefined ? condition : `${message} (${condition})`}`;
}

function decide(site: AssertionSite, retries: number): AssertionOutcome {
  const forced = environment('CRATON_ASSERT')?.replace('_', '-') as AssertionOutcome | undefined;
  if (forced !== undefined) {
    check.oneOf('The environment', 'CRATON_ASSERT', forced, OUTCOMES);
    if (forced !== 'abort' && site.count === 1) console.warn(`Craton: ${describe(site)}`);
    return forced === 'retry' && retries >= MOST_FORCED_RETRIES ? 'abort' : forced;
  }
  // An assertion that fails inside the handler would otherwise call it for ever.
  if (isHandling) return 'abort';
  isHandling = true;
  try {
    const outcome = handler({ ...site });
    check.oneOf('The assertion handler', 'its result', outcome, OUTCOMES);
    return outcome;
  } finally {
    isHandling = false;
  }
}

export function verify(where: string, condition: Condition, message: AssertionMessage | undefined): void {
  if (typeof condition !== 'function') check.fail(where, 'condition', 'a function, such as () => x > 0', condition);
  for (let retries = 0; ; retries++) {
    const result = condition();
    if (result instanceof Promise) check.fail(where, "the condition's result", 'known at once', result);
    if (result) return;
    const text = typeof message === 'function' ? message() : message;
    const site = countFailure(new Error().stack ?? '', String(condition), text);
    const outcome = site.alwaysIgnored ? 'ignore' : decide(site, retries);
    if (outcome === 'abort') throw new CratonError('assertion-failed', describe(site));
    if (outcome === 'break') triggerBreakpoint();
    if (outcome === 'always-ignore') site.alwaysIgnored = true;
    if (outcome !== 'retry') return;
  }
}
