import { CratonError, messageOf } from '@craton/timer';

export type FailureKind = 'load' | 'threw' | 'exited' | 'crashed' | 'message' | 'terminated';

/** Why a thread or a job gave no result, in a form that a message can carry. */
export interface Failure {
  readonly kind: FailureKind;
  readonly detail: string;
  readonly cause?: unknown;
  /** What cloning drops from an error, such as its `code` and a name of its own. */
  readonly fields?: readonly (readonly [string, unknown])[];
}

export function describeFailure(kind: FailureKind, thrown: unknown): Failure {
  const detail = messageOf(thrown);
  const own = thrown instanceof Error ? Object.entries({ ...thrown, name: thrown.name }) : [];
  const fields = own.filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value));
  try {
    return { kind, detail, cause: structuredClone(thrown), fields };
  } catch {
    return { kind, detail, cause: new Error(detail), fields };
  }
}

/** `subject` starts the message, and `url` is the body's. */
export function failureError(subject: string, url: string, { kind, detail, cause, fields = [] }: Failure): CratonError {
  const reason = detail.replace(/\.$/, '');
  const endings: Record<FailureKind, string> = {
    load: `could not load ${url}: ${reason}.`,
    threw: `threw: ${reason}.`,
    exited: `exited before its body returned (${reason}). Return from the body, and await only what can settle.`,
    crashed: `crashed: ${reason}.`,
    message: `could not pass a value between threads: ${reason}. Pass only what structuredClone can copy.`,
    terminated: 'was terminated.',
  };
  if (typeof cause === 'object' && cause !== null) for (const [key, value] of fields) Reflect.set(cause, key, value);
  return new CratonError('thread-failed', `${subject} ${endings[kind]}`, cause === undefined ? {} : { cause });
}
