import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';

/** Whether a real path is `root` or below it, with nothing hidden on the way. */
export function isVisibleIn(root: string, path: string): boolean {
  const fromRoot = relative(root, path);
  return !isAbsolute(fromRoot) && !fromRoot.split(sep).some((step) => step.startsWith('.'));
}

/**
 * The real path of a file or folder of `public/`, given by its address. What is hidden, or leads out of the project
 * through a link, is not public.
 */
export async function publicPath(root: string, address: string): Promise<string | undefined> {
  const steps = address.split('/');
  if (steps.some((step) => step.startsWith('.') || /[\\:]/.test(step))) return undefined;
  const path = await realpath(join(root, 'public', ...steps)).catch(() => undefined);
  return path && relative(root, path) !== '' && isVisibleIn(root, path) ? path : undefined;
}

/** Each public file's real path, by address. `onRefused` is told of links that are not followed. */
export async function publicFiles(root: string, onRefused: (address: string) => void): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  async function visit(address: string, above: readonly string[]): Promise<void> {
    const path = await publicPath(root, address);
    if (!path || above.includes(path)) return address ? onRefused(address) : undefined;
    if (!(await stat(path)).isDirectory()) return void files.set(address, path);
    for (const name of await readdir(path)) {
      // Tiled keeps its user's own paths in a session file.
      if (!/^\.|\.tiled-session$/.test(name)) await visit(address ? `${address}/${name}` : name, [...above, path]);
    }
  }
  await visit('', []);
  return files;
}
