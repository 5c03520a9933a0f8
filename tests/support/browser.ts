import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../../apps/cli/src/browser.ts';
import { serveLocally } from '../../apps/cli/src/server.ts';
import { esbuildKernels } from '../../dist/kernel-compiler/index.js';
import { PACKAGES, specifierOf } from '../../tools/packages.mjs';
import { ROOT, scratchFolder } from './files.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** Bundles a module for a page, against the built package as a user would. */
export async function bundle(contents, { external = [] } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT, loader: 'ts' },
    bundle: true,
    format: 'esm',
    external,
    write: false,
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [esbuildKernels()],
  });
  return outputFiles[0].text;
}

const subpaths = PACKAGES.filter(({ nodeOnly }) => !nodeOnly).map(({ subpath }) => specifierOf(subpath));
const EVERYTHING = `
  ${subpaths.map((subpath, index) => `import * as part${index} from '${subpath}';`).join('\n')}
  import * as helpers from './tests/support/page-helpers.ts';
  globalThis.craton = Object.assign({}, ${subpaths.map((_, index) => `part${index}`).join(', ')}, helpers);`;

/**
 * A real Chromium for the calling file's tests, and a scratch folder that it is served.
 * In a page from `open()`, the global `craton` has every export of the built package, and those of page-helpers.ts.
 */
export function useBrowser(flags = []) {
  const folder = scratchFolder();
  const pages = [];
  let browser, server;

  beforeAll(async () => {
    folder.write('craton.js', await bundle(EVERYTHING));
    folder.write(
      'index.html',
      '<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><script type="module" src="craton.js"></script>',
    );
    server = await serveLocally(async (path) => {
      const body = await readFile(join(folder.path, decodeURIComponent(path))).catch(() => undefined);
      return body && { type: TYPES[extname(path)] ?? 'application/octet-stream', body };
    });
    browser = await launchBrowser(flags);
  });
  afterEach(async () => {
    const problems = pages.flatMap((opened) => opened.problems);
    await Promise.all(pages.splice(0).map(({ page }) => page.context().close()));
    expect(problems).toEqual([]);
  });
  afterAll(async () => {
    server?.close();
    await browser?.close();
  });

  return {
    folder,
    /** Uncaught errors and WebGL's complaints fail the test. `address` may be a file in the folder or a URL. */
    async open(address = 'index.html', contextOptions = {}) {
      const page = await (await browser.newContext(contextOptions)).newPage();
      // Software drawing on a busy machine can outlast the usual 30 s. This is still less than a test's limit.
      page.setDefaultTimeout(100_000);
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
      page.on(
        'console',
        (message) => /INVALID_|PixiJS (Error|Warning)/.test(message.text()) && problems.push(message.text()),
      );
      pages.push({ page, problems });
      await page.goto(new URL(address, server.url).href);
      return page;
    },
  };
}
