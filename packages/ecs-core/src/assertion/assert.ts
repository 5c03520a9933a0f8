import { type AssertionMessage, type Condition, verify } from './failure.ts';
import { assertionLevel } from './level.ts';

declare const CRATON_ASSERT_LEVEL: number | undefined;

// Each test of the build's level is spelled out in place. A bundler that defines it can then fold a disabled
// function to an empty one, and drop the calls to it along with their conditions.

/** Checked at every level, 0 included. */
export function assertAlways(condition: Condition, message?: AssertionMessage): void {
  verify('assertAlways', condition, message);
}

/** Checked at level 1 and above: for what is cheap to check, and worth checking in a shipped game. */
export function assertRelease(condition: Condition, message?: AssertionMessage): void {
  if ((typeof CRATON_ASSERT_LEVEL === 'undefined' || CRATON_ASSERT_LEVEL >= 1) && assertionLevel() >= 1) {
    verify('assertRelease', condition, message);
  }
}

/** Checked at level 2 and above, which is while developing. */
export function assert(condition: Condition, message?: AssertionMessage): void {
  if ((typeof CRATON_ASSERT_LEVEL === 'undefined' || CRATON_ASSERT_LEVEL >= 2) && assertionLevel() >= 2) {
    verify('assert', condition, message);
  }
}

/** Checked only at level 3: for what is too slow to leave on. */
export function assertParanoid(condition: Condition, message?: AssertionMessage): void {
  if ((typeof CRATON_ASSERT_LEVEL === 'undefined' || CRATON_ASSERT_LEVEL >= 3) && assertionLevel() >= 3) {
    verify('assertParanoid', condition, message);
  }
}
