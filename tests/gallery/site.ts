import { execFile } from 'node:child_process';
import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { decode } from 'fast-png';
import { hostPlainly, startServer } from '../cli/project.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT } from '../support/examples.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const CLI = join(ROOT, 'dist/cli.js');
const DEMO = join(ROOT, 'apps/demo');

/** Keeps each WebGL and audio context that the page makes, for `held` to count. */
function watchContexts() {
  const made = (globalThis.made = { gl: new Set(), audio: [] });
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === 'webgl2') made.gl.add(context);
    return context;
  };
  globalThis.AudioContext = class extends AudioContext {
    constructor(...options) {
      made.audio.push(super(...options));
    }
  };
}

/** What the page's games hold now. */
export async function held(page) {
  const counts = await page.evaluate(({ made } = globalThis) => ({
    gl: [...made.gl].filter((gl) => !gl.isContextLost()).length,
    audio: made.audio.filter(({ state }) => state !== 'closed').length,
    overlays: document.querySelectorAll('.craton-overlay').length,
  }));
  return { ...counts, workers: page.workers().length };
}

/** The canvas's RGBA. It is read in an animation frame after the game's own, while the canvas still has its picture. */
export async function picture(page) {
  const address = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return document.querySelector('main canvas').toDataURL();
  });
  return decode(Buffer.from(address.split(',')[1], 'base64')).data;
}

export const arrived = (page, name) =>
  page.waitForSelector(`body:has(a[aria-current][href="#${name}"]) main[aria-busy=false]`);

export async function visit(page, name) {
  await page.click(`nav a[href="#${name}"]`);
  await arrived(page, name);
}

/** The gallery without the game beside it: under `craton dev`, or from `craton build` on a plain host's sub-path. */
export function useGallery(command) {
  const browser = useBrowser();
  const project = scratchFolder();
  let server, url;

  beforeAll(async () => {
    const source = relative(realpathSync(project.path), join(DEMO, 'src'));
    project.write(
      'gallery.html',
      readFileSync(join(DEMO, 'gallery.html'), 'utf8').replaceAll('="src/', `="${source}/`),
    );
    project.write('index.html', '<!doctype html><title>The game</title>');
    for (const name of ['folk.png', 'bird.png', 'maps'])
      cpSync(join(ASSET_ROOT, name), join(project.path, 'public', name), { recursive: true });
    if (command === 'dev') {
      server = await startServer(process.execPath, [CLI, 'dev', project.path, '--no-open', '--port=0']);
      url = server.url;
    } else {
      await promisify(execFile)(process.execPath, [CLI, 'build', project.path]);
      url = await hostPlainly(join(project.path, 'dist'));
    }
  });
  afterAll(() => server?.stop());

  return {
    folder: browser.folder,
    /** The page's `requests` are its addresses, less the site's own. The window is small, since it is drawn in software. */
    async open(name, options = {}) {
      const page = await browser.open('about:blank', { viewport: { width: 1000, height: 480 }, ...options });
      page.requests = [];
      page.on(
        'request',
        (request) => /^http/.test(request.url()) && page.requests.push(request.url().replace(url, '')),
      );
      await page.addInitScript(watchContexts);
      await page.goto(`${url}gallery.html#${name}`);
      await arrived(page, name);
      return page;
    },
  };
}
