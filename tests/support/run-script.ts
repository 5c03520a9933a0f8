import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { bundle } from './browser.ts';

/**
 * Runs a script on the built package, in a Node of its own, and gives the JSON of each line that it prints.
 * `path` is from the repository's root. `flags` are for Node, and `args` for the script.
 */
export async function runScript(folder, path, { flags = [], args = [] } = {}) {
  const script = folder.write('script.mjs', await bundle(`import './${path}';`, { external: ['node:*'] }));
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, script, ...args], { maxBuffer: 1 << 26 });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
