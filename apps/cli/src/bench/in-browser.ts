import { readFile, realpath } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CratonError, messageOf } from 'craton';
import { launchBrowser } from '../browser.ts';
import { html } from '../map-server.ts';
import type { BenchPage } from '../pages/bench-page.ts';
import { isVisibleIn } from '../project/public-files.ts';
import { fileReply, type Reply, serveLocally } from '../server.ts';
import { printable } from '../terminal.ts';
import { bundleForPage } from './bundle-game.ts';
import type { Runner } from './in-node.ts';
import type { Measurement } from './measure.ts';

declare const benchPage: BenchPage;

const VIEWPORT = { width: 1280, height: 720 };
const SCRIPT = '/.craton-bench.js';
const PAGE = html(`<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:100vh">
<canvas width="${VIEWPORT.width}" height="${VIEWPORT.height}"></canvas><script type="module" src="${SCRIPT}"></script>`);

/** A file below one of the roots, unless it or a folder on the way to it is hidden. */
async function projectFile(address: string, roots: readonly string[]): Promise<Reply | undefined> {
  try {
    const path = await realpath(fileURLToPath(`file://${address}`));
    if (!roots.some((root) => isVisibleIn(root, path))) return undefined;
    return fileReply(path, await readFile(path));
  } catch {
    return undefined;
  }
}

/** Addresses mirror paths, and the page is the working directory, so a game finds its files as it does in Node. */
export async function runInBrowser(path: string): Promise<Runner> {
  const roots = await Promise.all([process.cwd(), dirname(path)].map((folder) => realpath(folder)));
  const home = pathToFileURL(process.cwd() + sep).pathname;
  let script = '';
  const server = await serveLocally((address) => {
    if (address === SCRIPT) return { type: 'text/javascript', body: script };
    return address === home ? PAGE : projectFile(address, roots);
  });
  try {
    const page = fileURLToPath(new URL('../pages/bench-page.js', import.meta.url));
    script = await bundleForPage(path, page, (file) => new URL(pathToFileURL(file).pathname, server.url).href);
    const browser = await launchBrowser();
    return {
      platform: `Chromium ${browser.version()}, software WebGL`,
      async measure(plan, onProgress) {
        const tab = await browser.newPage({ viewport: VIEWPORT });
        tab.on('console', (message) => console.error(printable(message.text())));
        tab.on('pageerror', (error) => console.error(printable(error.message)));
        await tab.exposeFunction('reportProgress', onProgress);
        await tab.goto(new URL(home, server.url).href, { timeout: 0 });
        const { json, error } = await tab.evaluate((given) => benchPage.measure(given), plan);
        await tab.close();
        if (json === undefined) throw new CratonError('invalid-state', messageOf(error));
        return JSON.parse(json) as Measurement;
      },
      async close() {
        server.close();
        await browser.close();
      },
    };
  } catch (error) {
    server.close();
    throw error;
  }
}
