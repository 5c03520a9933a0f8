import type { Timing } from '../compare.ts';

/** A contender's side of a worker. */
export interface Job {
  run(): Timing | Promise<Timing>;
  result(): number[] | Promise<number[]>;
}

/** What a module exports as `jobs`: a maker of a job for each name. */
export type Jobs = Record<string, () => Job | Promise<Job>>;

/** Which job a worker serves. */
export interface JobAddress {
  /** The URL of a module that exports `jobs`. */
  readonly module: string;
  readonly job: string;
}
