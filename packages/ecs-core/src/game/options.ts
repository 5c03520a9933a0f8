import { check, type Clock, CratonError } from '@craton/timer';
import { MAX_LOGIC_RATE, MAX_RENDER_RATE } from '@craton/timer/internal';
import * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';
import { MAX_CAPACITY } from '../entity/entity-table.ts';
import type { Migration } from '../save/read-save.ts';
import { LOG_LEVELS, type LogOptions } from './log.ts';
import type { Contents, Plugin } from './plugin.ts';

export interface GameOptions extends Contents {
  readonly plugins?: readonly Plugin[];
  /** Ticks per second, up to 20,000; 60 by default. With 0, each loop runs one tick of measured length. */
  readonly logicRate?: number;
  /** The most frames per second, up to 500. By default, and with 0, the display's rate. */
  readonly renderRate?: number;
  /** The most entities alive at once; 65,536 by default. */
  readonly capacity?: number;
  /** The most bytes of columns and buffers; 1 GiB by default. It is reserved, not used. */
  readonly maxMemory?: number;
  /** For `world.random`; 0 by default. */
  readonly seed?: number;
  /** How many threads kernels may use, the calling one included; 1 by default. It never changes a result. */
  readonly threads?: number;
  /** The folder that asset keys are relative to; by default the page's, or in Node the working directory. */
  readonly assetRoot?: string | URL;
  /** One for each change to the game that older saves must follow, oldest first. Only ever add to the end. */
  readonly migrations?: readonly Migration[];
  readonly log?: LogOptions;
  /** Real time by default. */
  readonly clock?: Clock;
  /** Called when the running loop stops on an error, after that is logged. */
  readonly onError?: (error: CratonError) => void;
}

const MAX_THREADS = 256;
const MIN_MEMORY = 0x1_0000;
/** Addresses stay below 2 GiB, so that they are the same signed and unsigned. */
const MAX_MEMORY = 0x8000_0000;

// Each rule's error is what the value must be.
const optional = (test: (value: never) => boolean, error: string): z.ZodMiniType =>
  z.optional(z.custom((value) => test(value as never), { error }));
const isFunction = (value: unknown): boolean => typeof value === 'function';

function number(min: number, max: number): z.ZodMiniType {
  const error = `a number from ${min} to ${max}`;
  return z.optional(z.number({ error }).check(z.gte(min, { error }), z.lte(max, { error })));
}

function whole(min: number, max: number): z.ZodMiniType {
  const error = `a whole number from ${min} to ${max}`;
  return z.optional(z.int({ error }).check(z.gte(min, { error }), z.lte(max, { error })));
}

function listOf(item: z.ZodMiniType): z.ZodMiniType {
  return z.optional(z.array(item, { error: 'an array' }));
}

function definitions(kind: string, maker: string): z.ZodMiniType {
  return listOf(z.custom((item) => (item as { kind?: string } | null)?.kind === kind, { error: `from ${maker}` }));
}

function gameSchema(): z.ZodMiniType {
  const contents = {
    components: definitions('component', 'defineComponent'),
    resources: definitions('resource', 'defineResource'),
    events: definitions('event', 'defineEvent'),
    prefabs: definitions('prefab', 'definePrefab'),
    functions: definitions('function', 'defineFunction'),
    systems: definitions('system', 'defineSystem'),
  };
  const name = z.string({ error: "a plugin's name" });
  const plugin = z.strictObject(
    { name, requires: listOf(name), setup: optional(isFunction, 'a function'), ...contents },
    { error: 'a plugin, such as the result of calling movement()' },
  );
  const log = z.strictObject(
    {
      level: z.optional(z.enum(LOG_LEVELS, { error: `one of ${LOG_LEVELS.join(', ')}` })),
      sink: optional(isFunction, 'a function'),
    },
    { error: 'an object {level, sink}' },
  );
  return z.strictObject(
    {
      plugins: listOf(plugin),
      logicRate: number(0, MAX_LOGIC_RATE),
      renderRate: number(0, MAX_RENDER_RATE),
      capacity: whole(1, MAX_CAPACITY),
      maxMemory: whole(MIN_MEMORY, MAX_MEMORY),
      seed: whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
      threads: whole(1, MAX_THREADS),
      assetRoot: optional((root: URL | null) => typeof (root?.href ?? root) === 'string', 'a path or a URL'),
      migrations: listOf(z.custom(isFunction, { error: 'a function' })),
      log: z.optional(log),
      clock: optional(
        (clock: Clock | null) => [clock?.now, clock?.request, clock?.cancel].every(isFunction),
        'a clock {now, request, cancel}',
      ),
      onError: optional(isFunction, 'a function'),
      ...contents,
    },
    { error: 'an object' },
  );
}

export function checkGameOptions(options: GameOptions): void {
  const issue = gameSchema().safeParse(options, { reportInput: true }).error?.issues[0];
  if (!issue) return;
  const problem =
    issue.code === 'unrecognized_keys'
      ? `there is no option "${toDotPath([...issue.path, issue.keys[0]])}"`
      : `${toDotPath(issue.path) || 'options'} must be ${issue.message}, but is ${check.show(issue.input)}`;
  throw new CratonError('invalid-option', `createGame: ${problem}.`);
}
