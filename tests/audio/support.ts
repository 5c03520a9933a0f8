import { bundle, useBrowser } from '../support/browser.ts';

// Only the parts that sound needs, since each test opens a page of its own.
const SCRIPT = `
  import * as core from 'craton';
  import * as sound from 'craton/audio';
  import * as timer from 'craton/timer';
  import * as audio from './tests/audio/page.ts';
  Object.assign(globalThis, { audio, craton: { ...core, ...sound, ...timer } });`;

/** As `useBrowser`, with the helpers of page.ts as the global `audio`. */
export function useAudioBrowser(flags = []) {
  const { folder, open: openFile } = useBrowser(flags);
  beforeAll(async () => {
    folder.write('audio.js', await bundle(SCRIPT));
    folder.write('audio.html', '<link rel="icon" href="data:,"><script type="module" src="audio.js"></script>');
  });
  const open = () => openFile('audio.html');
  return { folder, openFile, open, run: async (script, given) => (await open()).evaluate(script, given) };
}

export const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
