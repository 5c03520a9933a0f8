import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CratonError, messageOf } from 'craton';
import type { Browser } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'msedge',
  'microsoft-edge',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Software WebGL, so that a picture is the same on any machine, and no traffic but the page's own. */
const BROWSER_FLAGS = [
  ...['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  ...[
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--no-first-run',
    '--disable-quic',
  ],
];

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `CHROME_PATH` if it is set, else a Chromium on PATH or in its usual place. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !isRunnable(CHROME_PATH)) {
    throw new CratonError(
      'unsupported-platform',
      `CHROME_PATH is "${CHROME_PATH}", which is not a program. Set it to Chromium, Chrome or Edge.`,
    );
  }
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = NAMES.flatMap((name) =>
    PATH.split(delimiter)
      .filter(Boolean)
      .map((folder) => join(folder, name + suffix)),
  );
  return CHROME_PATH || [...onPath, ...USUAL_PLACES].find(isRunnable);
}

export async function launchBrowser(moreFlags: string[] = []): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) {
    throw new CratonError(
      'unsupported-platform',
      'No browser was found. Install Chromium, Chrome or Edge (on Debian, `apt install chromium`), or set CHROME_PATH to one.',
    );
  }
  const { chromium } = await import('playwright-core');
  // Chromium will not start as root with its sandbox; everyone else keeps it.
  const chromiumSandbox = process.getuid?.() !== 0;
  return chromium
    .launch({ executablePath, args: [...BROWSER_FLAGS, ...moreFlags], chromiumSandbox })
    .catch((cause: unknown) => {
      throw new CratonError(
        'unsupported-platform',
        `"${executablePath}" did not start: ${messageOf(cause).split('\n')[0]}`,
        { cause },
      );
    });
}
