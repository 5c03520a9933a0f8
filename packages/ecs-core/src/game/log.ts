export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];
type MessageLevel = Exclude<LogLevel, 'silent'>;

export interface LogOptions {
  /** The least level that is passed on; `warn` by default. */
  readonly level?: LogLevel;
  /** The console by default. */
  readonly sink?: (level: MessageLevel, message: string, error?: unknown) => void;
}

export interface Log {
  level: LogLevel;
  debug(message: string): void;
  info(message: string): void;
  /** Each distinct warning is passed on once, however often it is given. */
  warn(message: string): void;
  error(message: string, error?: unknown): void;
}

/** Bounds the memory of a game that words each warning differently. */
const REMEMBERED_WARNINGS = 1000;

function toConsole(level: MessageLevel, message: string, error?: unknown): void {
  console[level](error ?? `Craton: ${message}`);
}

export function createLog({ level = 'warn', sink = toConsole }: LogOptions = {}): Log {
  const warned = new Set<string>();
  const passes = (at: MessageLevel): boolean => LOG_LEVELS.indexOf(at) >= LOG_LEVELS.indexOf(log.level);
  const log: Log = {
    level,
    debug: (message) => void (passes('debug') && sink('debug', message)),
    info: (message) => void (passes('info') && sink('info', message)),
    error: (message, error) => void (passes('error') && sink('error', message, error)),
    warn(message) {
      if (warned.has(message) || !passes('warn')) return;
      if (warned.size === REMEMBERED_WARNINGS) warned.clear();
      warned.add(message);
      sink('warn', message);
    },
  };
  return log;
}
