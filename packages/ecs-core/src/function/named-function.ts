import { check } from '@craton/timer';

/** A function that state can refer to: a string field holds its name, and `world.lookUp` finds it. */
export interface NamedFunction<Run = unknown> {
  readonly kind: 'function';
  readonly name: string;
  readonly run: Run;
}

export function defineFunction<Run extends CallableFunction>(name: string, run: Run): NamedFunction<Run> {
  check.text('defineFunction', 'name', name);
  check.callback('defineFunction', 'run', run);
  return Object.freeze({ kind: 'function', name, run });
}
