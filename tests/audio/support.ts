import { bundle, useBrowser } from '../support/browser.ts';

/** As `useBrowser`, with the helpers of page.ts as the global `audio`. */
export function useAudioBrowser(flags = []) {
  const browser = useBrowser(flags);
  let helpers;
  beforeAll(async () => {
    helpers = await bundle(`import * as audio from './tests/audio/page.ts'; globalThis.audio = audio;`);
    browser.folder.write('audio.js', helpers);
    const scripts = ['craton', 'audio'].map((name) => `<script type="module" src="${name}.js"></script>`);
    browser.folder.write('audio.html', `<!doctype html><link rel="icon" href="data:,">${scripts.join('')}`);
  });
  const open = () => browser.open('audio.html');
  return {
    ...browser,
    openFile: browser.open,
    open,
    run: async (script, given) => (await open()).evaluate(script, given),
  };
}

export const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
