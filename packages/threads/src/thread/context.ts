import { canShareMemory } from '../platform.ts';
import { type Boot, findBoot } from './boot.ts';
import { createRoster, MAIN_ID, type Roster } from './roster.ts';

export type ThreadPriority = 'low' | 'normal' | 'high';

export interface ThreadInfo {
  /** 1 for the main thread. No two threads that descend from it ever have the same. */
  readonly id: number;
  readonly name: string;
  readonly priority: ThreadPriority;
}

export interface LocalValue {
  readonly value: unknown;
  readonly destroy: (() => void) | undefined;
}

/** What the calling thread knows of itself. */
export interface Context {
  readonly id: number;
  readonly name: string;
  priority: ThreadPriority;
  /** Undefined where memory cannot be shared. */
  readonly roster: Roster | undefined;
  /** By key, oldest first. */
  readonly locals: Map<string, LocalValue>;
  localsCreated: number;
  mutexesHeld: number;
}

let context: Context | undefined;

function createContext(boot?: Boot): Context {
  return {
    id: boot?.id ?? MAIN_ID,
    name: boot?.name ?? 'main',
    priority: boot?.priority ?? 'normal',
    roster: boot?.roster ?? (canShareMemory() ? createRoster() : undefined),
    locals: new Map(),
    localsCreated: 0,
    mutexesHeld: 0,
  };
}

export function threadContext(): Context {
  if (context) return context;
  const boot = findBoot();
  return (context = boot ? (boot.context ??= createContext(boot)) : createContext());
}

/** The id, name and priority of the calling thread. One that this package did not start counts as a main thread. */
export function currentThread(): ThreadInfo {
  const { id, name, priority } = threadContext();
  return { id, name, priority };
}
