import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/files.ts';
import { createNameChecker } from './name-checker.ts';

const faultOf = createNameChecker();

test('every name in the Craton column of the capabilities page is in the public API', () => {
  const lines = readFileSync(join(ROOT, 'docs/capabilities.md'), 'utf8').split('\n');
  const rows = lines.filter((line) => line.startsWith('|')).map((line) => line.split('|').slice(1, -1));
  const spans = rows.flatMap(([, api]) => Array.from(api.matchAll(/`([^`]+)`/g), ([, code]) => code));
  expect(rows.filter((cells) => cells.length !== 3)).toEqual([]);
  expect(spans.length).toBeGreaterThan(300);
  expect(spans.map((code) => [code, faultOf(code)]).filter(([, fault]) => fault)).toEqual([]);
});

test.each([
  ['panKamera', 'panKamera'],
  ['settleCamera', 'settleCamera'],
  ['Camera.zooom', 'zooom'],
  ['game.stats.tocks', 'tocks'],
  ['stream.link', 'link'],
  ['world.get(Kursor)', 'Kursor'],
  ['panCamera({ speed })', 'speed'],
  ["panCamera({ align: 'middle' })", 'middle'],
  ["selectCursor('arrow')", 'arrow'],
  ['1 + 1', '1 + 1'],
])('%s would be caught', (code, name) => {
  expect(faultOf(code)).toBe(name);
});
