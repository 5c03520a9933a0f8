import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { encode } from 'fast-png';
import type { Browser, Page } from 'playwright-core';
import type { LocalServer, Reply } from '../../apps/cli/src/server.ts';
import type { Contender } from './compare.ts';
import type { BenchPage } from './pages/scene.ts';

declare const bench: BenchPage;

// The command's own browser and server, which the package does not export.
const built = (name: string): string => new URL(`../../dist/cli/${name}.js`, import.meta.url).href;
const { launchBrowser }: typeof import('../../apps/cli/src/browser.ts') = await import(built('browser'));
const { serveLocally }: typeof import('../../apps/cli/src/server.ts') = await import(built('server'));

const files = new Map<string, Reply>();
let running: Promise<[Browser, LocalServer]> | undefined;

const start = (): Promise<[Browser, LocalServer]> =>
  (running ??= Promise.all([launchBrowser(['--js-flags=--expose-gc']), serveLocally((path) => files.get(path))]));

export function serveFile(name: string, body: string | Uint8Array, type = 'application/octet-stream'): void {
  files.set(`/${name}`, { type, body });
}

export function servePng(
  name: string,
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number[],
): void {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  serveFile(name, encode({ width, height, data, channels: 4, depth: 8 }), 'image/png');
}

/** Opens one scene of a module in `pages/` in a tab of its own, with a heap and a compiler of its own. */
export async function openScene(
  module: string,
  scene: string,
  settings: object = {},
): Promise<{ page: Page; script: string }> {
  const [browser, server] = await start();
  const contents = `import { ${scene} } from './${module}'; import { expose } from './scene'; expose(${scene});`;
  const resolveDir = fileURLToPath(new URL('../src/pages', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  serveFile(`${scene}.js`, outputFiles[0].text, 'text/javascript');
  serveFile(`${scene}.html`, `<!doctype html><body><script type="module" src="${scene}.js"></script>`, 'text/html');
  const page = await (await browser.newContext()).newPage();
  page.on('pageerror', (error) => console.error(`${scene}: ${error.stack}`));
  await page.goto(`${server.url}${scene}.html`);
  await page.evaluate((given) => bench.open(given), settings);
  return { page, script: outputFiles[0].text };
}

export async function sceneContender(
  name: string,
  module: string,
  scene: string,
  settings: object = {},
): Promise<Contender & { page: Page }> {
  const { page } = await openScene(module, scene, settings);
  return { name, page, run: () => page.evaluate(() => bench.run()), result: () => page.evaluate(() => bench.result()) };
}

export async function closeScenes(): Promise<void> {
  const [browser] = await start();
  for (const context of browser.contexts()) await context.close();
}

export async function closeBrowser(): Promise<void> {
  const [browser, server] = (await running) ?? [];
  server?.close();
  await browser?.close();
}
