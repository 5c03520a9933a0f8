import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './browser.ts';
import { ROOT } from './files.ts';

/** The pictures and maps that the examples load. */
export const ASSET_ROOT = join(ROOT, 'apps/demo/public');

/** A page with a canvas, in which the global `game` is an example, loaded but not started. */
export async function openExample(browser, name, { width = 480, height = 320 } = {}) {
  const { folder } = browser;
  cpSync(ASSET_ROOT, join(folder.path, 'examples'), { recursive: true });
  folder.write(
    `examples/${name}.js`,
    await bundle(`
      import * as core from 'craton';
      import * as input from 'craton/input';
      import create, * as example from './examples/${name}.ts';
      const game = await create(document.querySelector('canvas'));
      await game.ready();
      Object.assign(globalThis, { game, example, craton: { ...core, ...input } });`),
  );
  const canvas = `<canvas width="${width}" height="${height}"></canvas>`;
  folder.write(
    `examples/${name}.html`,
    `<!doctype html><body style="margin:0">${canvas}<script type="module" src="${name}.js"></script>`,
  );
  const page = await browser.open(`examples/${name}.html`, { viewport: { width, height } });
  await page.waitForFunction(() => globalThis.game);
  return page;
}

/** With EXAMPLE_SHOTS set to a folder, keeps a screenshot there to look at. */
export async function keepShot(page, name) {
  if (process.env.EXAMPLE_SHOTS) await page.screenshot({ path: join(process.env.EXAMPLE_SHOTS, `${name}.png`) });
}
