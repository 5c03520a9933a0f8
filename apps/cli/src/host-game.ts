import { stat } from 'node:fs/promises';
import { CratonError } from 'craton';

export async function checkIsFile(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile()) return;
  throw new CratonError(
    'file-unreadable',
    `Cannot read "${path}": ${found ? 'it is not a' : 'there is no such'} file.`,
  );
}

/** Runs a command that loads a user's game, and then ends the process. Only `print` reaches stdout. */
export async function hostGame(command: (print: (text: string) => void) => Promise<void>): Promise<void> {
  const { stdout, stderr } = process;
  const writeOut = stdout.write.bind(stdout);
  // What the game prints goes to stderr, so that stdout holds only the result.
  stdout.write = stderr.write.bind(stderr);
  try {
    await command((text) => writeOut(`${text}\n`));
  } finally {
    // A timer or a socket that the game left open must not keep the command alive.
    setImmediate(() => writeOut('', () => stderr.write('', () => process.exit())));
  }
}
