import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { SHEET, SIMPLE_TMX } from '../../packages/tilemap/src/test-support/maps.ts';
import { RICH_FILES, RICH_TMX } from '../../packages/tilemap/src/test-support/rich-map.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

export const CLI = join(ROOT, 'dist/cli.js');

/** The built command, run in a scratch folder that has `simple.tmx`, `rich.tmx` and all that they need. */
export function useCraton() {
  const folder = scratchFolder();
  const files = { 'sheet.png': SHEET, 'simple.tmx': SIMPLE_TMX, 'rich.tmx': RICH_TMX, ...RICH_FILES };
  for (const [name, contents] of Object.entries(files)) folder.write(name, contents);
  const craton = (line, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: folder.path, env: { ...process.env, ...env } };
      execFile(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  async function succeed(line) {
    const { code, stdout, stderr } = await craton(line);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    return stdout;
  }
  const inspect = async (map) => JSON.parse(await succeed(`inspect ${map} --json --cells`));
  return { folder, craton, succeed, inspect, pathOf: (name) => join(folder.path, name) };
}
