// Jest's global set-up. With no Chromium installed, it unpacks the one inside an npm package; failing that, it throws,
// so that browser tests never skip.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

async function findInstalled() {
  const outfile = fileURLToPath(new URL('../../.cache/find-browser.mjs', import.meta.url));
  const entry = fileURLToPath(new URL('../../apps/cli/src/browser.ts', import.meta.url));
  await build({ entryPoints: [entry], outfile, format: 'esm' });
  return (await import(outfile)).findBrowser();
}

async function unpackBundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chromium. Install it, or set CHROME_PATH.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const binaries = fileURLToPath(new URL('../../bin/', entry));
  const libraries = join(await inflate(join(binaries, 'al2023.tar.br')), 'lib');
  process.env.LD_LIBRARY_PATH = [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  const path = await chromium.executablePath();
  process.env.FONTCONFIG_PATH ??= join(path, '../fonts');
  return path;
}

export default async function ensureBrowser() {
  process.env.CHROME_PATH =
    (process.env.CRATON_BUNDLED_BROWSER ? undefined : await findInstalled()) ?? (await unpackBundled());
}
