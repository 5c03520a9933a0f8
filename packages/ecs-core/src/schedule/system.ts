import { check } from '@craton/timer';
import type { AnyComponent } from '../component/definition.ts';
import { checkQuery, type Query } from '../query/query.ts';
import type { World } from '../world/world.ts';

export const TICK_PHASES = ['input', 'logic', 'physics', 'late'] as const;
export const PHASES = [...TICK_PHASES, 'frame', 'render'] as const;

/** Each tick runs `input`, `logic`, `physics` and `late`; each drawn frame runs `frame` and `render`. */
export type Phase = (typeof PHASES)[number];

/** Other systems, by name or by value. A name must exist; a value that the game lacks is passed over. */
export type SystemOrder = string | System | readonly (string | System)[];

export interface SystemOptions {
  /** Unique in a game. Errors and the profiler use it. */
  readonly name: string;
  /** `logic` by default. */
  readonly phase?: Phase;
  /** The entities that it works on, for the profiler. */
  readonly query?: Query | AnyComponent;
  readonly before?: SystemOrder;
  readonly after?: SystemOrder;
  /** The system is skipped while this returns false. */
  readonly when?: (world: World) => boolean;
  /** `dt` is in seconds: a tick's fixed length or, in a frame phase, the real time since the last frame. */
  readonly run: (world: World, dt: number) => void;
}

export interface System extends SystemOptions {
  readonly kind: 'system';
  readonly phase: Phase;
  readonly before: readonly (string | System)[];
  readonly after: readonly (string | System)[];
}

function orderList(where: string, name: string, order: SystemOrder = []): (string | System)[] {
  const list = [order].flat();
  for (const other of list) {
    if (typeof other !== 'string' && other?.kind !== 'system') check.fail(where, name, 'systems or their names', other);
  }
  return list;
}

/** A system keeps nothing between runs: what it must remember goes in a component or a resource. */
export function defineSystem(options: SystemOptions): System {
  check.options('defineSystem', options, ['name', 'phase', 'query', 'before', 'after', 'when', 'run']);
  const { name, phase = 'logic', query, when, run } = options;
  check.text('defineSystem', 'name', name);
  const where = `defineSystem "${name}"`;
  check.oneOf(where, 'phase', phase, PHASES);
  check.callback(where, 'run', run);
  if (when !== undefined) check.callback(where, 'when', when);
  if (query !== undefined) checkQuery(where, 'query', query);
  const [before, after] = [orderList(where, 'before', options.before), orderList(where, 'after', options.after)];
  return Object.freeze({ kind: 'system', name, phase, query, before, after, when, run });
}
