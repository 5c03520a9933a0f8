import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, useBrowser } from '../../support/browser.ts';
import { ROOT } from '../../support/files.ts';
import { createKit } from './kit.mjs';

export const BODY = pathToFileURL(join(ROOT, 'tests/threads/support/run-task.mjs')).href;

/**
 * Node and Chromium, each with `run(scenario, argument)`, which calls `scenario(kit, argument)` on the main thread.
 * On both, the body has a copy of the package that is not its parent's.
 */
export function usePlatforms() {
  const browser = useBrowser();
  const problems = [];
  let sharedPage;
  beforeAll(async () => {
    browser.folder.write('run-task.js', await bundle(`import './tests/threads/support/run-task.mjs';`));
    browser.folder.write('kit.js', await bundle(`export * from './tests/threads/support/kit.mjs';`));
    browser.folder.write('package.json', { type: 'module' });
    browser.folder.write('blank.html', '<!doctype html><link rel="icon" href="data:,">');
    // A page from `open` lasts for one test, and opening it takes longer than most of these tests do.
    const opened = await browser.open('blank.html');
    sharedPage = await opened.context().browser().newPage();
    sharedPage.on('pageerror', (error) => problems.push(error.message));
    await sharedPage.goto(opened.url());
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  const runOn = (page, scenario, argument) =>
    page.evaluate(`import('./kit.js').then(({ createKit }) =>
      (${scenario})(createKit(new URL('run-task.js', location).href), ${JSON.stringify(argument)}))`);

  const node = {
    name: 'Node',
    run: async (scenario, argument) => scenario(createKit(BODY), argument),
    write: (name, code) => pathToFileURL(browser.folder.write(name, code)).href,
  };
  const chromium = {
    name: 'Chromium',
    run: (scenario, argument) => runOn(sharedPage, scenario, argument),
    write: (name, code) => (browser.folder.write(name, code), name),
    /** As `run`, on a page that is served with these headers and no others. */
    async runWithHeaders(headers, scenario) {
      const page = await browser.open('blank.html');
      await page.route('**/plain.html', (route) => route.fulfill({ contentType: 'text/html', headers, body: '' }));
      await page.goto(new URL('plain.html', page.url()).href);
      return runOn(page, scenario);
    },
  };
  return { node, chromium, both: [node, chromium] };
}
