/** Stable across releases, unlike messages: branch on these. */
export type ErrorCode =
  | 'invalid-argument'
  | 'invalid-option'
  | 'invalid-state'
  | 'name-conflict'
  | 'unknown-name'
  | 'dead-entity'
  | 'missing-component'
  | 'missing-plugin'
  | 'world-full'
  | 'out-of-memory'
  | 'schedule-cycle'
  | 'system-failed'
  | 'kernel-failed'
  | 'thread-failed'
  | 'assertion-failed'
  | 'file-unreadable'
  | 'file-unwritable'
  | 'file-malformed'
  | 'file-too-new'
  | 'save-mismatch'
  | 'limit-exceeded'
  | 'permission-denied'
  | 'device-unavailable'
  | 'unsupported-platform';

/** The one error that Craton throws. Its message names the thing, the cause and, where there is one, the fix. */
export class CratonError extends Error {
  override readonly name = 'CratonError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return typeof thrown === 'object' && thrown !== null && 'message' in thrown ? String(thrown.message) : String(thrown);
}
