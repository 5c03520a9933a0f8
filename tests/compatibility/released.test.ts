import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ASSET_ROOT } from '../support/examples.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { runScript } from '../support/run-script.ts';

const RELEASED = join(ROOT, 'tests/fixtures/released');
const filesOf = (extension) => readdirSync(RELEASED).filter((name) => name.endsWith(extension));
const folder = scratchFolder();
let faults;

beforeAll(async () => {
  const lines = await runScript(folder, 'tests/compatibility/check-fixtures.ts', { args: [ASSET_ROOT, RELEASED] });
  faults = new Map(lines);
});

test.each(filesOf('.save'))('the released %s loads, and goes on to the recorded hashes', (file) => {
  expect(faults.get(file)).toBeNull();
});

test.each(filesOf('.replay'))('the released %s matches tick for tick', (file) => {
  expect(faults.get(file)).toBeNull();
});
