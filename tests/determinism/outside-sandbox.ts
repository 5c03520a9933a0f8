import { runInThisContext } from 'node:vm';
import { bundle } from '../support/browser.ts';

/**
 * The exports of a module in this folder, bundled with the built package and run as plain Node would run them.
 * Inside Jest's sandbox each use of a global such as `Math` is intercepted, which makes a tick over ten times slower.
 */
export async function importOutsideSandbox(file) {
  const code = await bundle(`import * as all from './tests/determinism/${file}'; give(all);`);
  return new Promise((resolve) => runInThisContext(`(give) => { 'use strict';${code}}`, { filename: file })(resolve));
}
