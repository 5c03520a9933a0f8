import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SHEET } from '../../packages/tilemap/src/test-support/maps.ts';
import { useBrowser } from '../support/browser.ts';
import { useCraton } from './craton.ts';
import { expectStarterDrawn, hostPlainly } from './project.ts';

const { folder, craton, succeed, pathOf } = useCraton();
const browser = useBrowser();
const read = (name) => readFileSync(pathOf(name), 'utf8');
const scriptsOf = (dist) => readdirSync(pathOf(`${dist}/scripts`)).map((name) => read(`${dist}/scripts/${name}`));
const packagesIn = (dist) => read(`${dist}/THIRD-PARTY-LICENSES.txt`).match(/^\S+(?= \S+\nLicence: )/gm);
const PAGE = '<!doctype html><link rel="icon" href="data:,"><SCRIPT TYPE=module SRC=/main.ts></SCRIPT>';

test('the starter is at most 235 kB gzipped, has the licences of what it ships, and runs from a sub-path', async () => {
  await succeed('new starter');
  await succeed('build starter');
  const scripts = scriptsOf('starter/dist');
  expect(scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)).toBeLessThanOrEqual(235_000);
  expect(packagesIn('starter/dist')).toEqual(expect.arrayContaining(['bitecs', 'craton', 'pixi.js']));
  expect(read('starter/dist/THIRD-PARTY-LICENSES.txt')).toContain('Mozilla Public License');
  for (const unused of [
    'AudioContext',
    'indexedDB',
    'findPath',
    'craton:FlowField',
    'craton:runNavigation',
    'cratonDev',
  ])
    expect(scripts.join()).not.toContain(unused);
  await expectStarterDrawn(await browser.open(await hostPlainly(pathOf('starter/dist'))));
});

test('pages, styles, lazy code, kernels, threads and files named by URL all arrive, and unused packages do not', async () => {
  const files = {
    'index.html': `\uFEFF${PAGE}<p>é &amp; $& 日本</p><a href="near.png"></a>`,
    'other.html':
      '<link rel="icon" href="data:,"><link rel="stylesheet" href="look.css"><script type="module" src="sub/main.ts"></script>',
    'look.css': 'body { margin: 3px; background: url(/dot.png), url(./near.png) }',
    'public/dot.png': SHEET,
    'near.png': SHEET,
    'public/broken.tmx': '<map',
    'imported.css': 'p { margin: 5px }',
    'real/main.ts': `import { createGame } from 'craton'; document.title = 'other ' + (await createGame()).world.tick;`,
    'main.ts': `import './imported.css'; import { createGame } from 'craton'; import { startThread } from 'craton/threads';
      import kernels from './twice.as';
      const doubled = (await createGame()).world.kernelFunction(kernels.twice)(21);
      const thread = startThread(new URL('body.ts', import.meta.url), { data: 4 });
      const note = await (await fetch(new URL(\`./my note.txt\`, import.meta.url,))).text();
      document.title = [doubled, await thread.joinAsync(), (await import('./lazy.ts')).word, note].join();`,
    'twice.as': 'export function twice(n: i32): i32 { return 2 * n; }',
    'body.ts': `import { threadMain } from 'craton/threads'; threadMain((n: number) => n + 1);`,
    'lazy.ts': `export const word = 'lazy';`,
    'my note.txt': 'note',
    'public/.secret': '',
  };
  for (const [name, text] of Object.entries(files)) folder.write(`many/${name}`, text);
  symlinkSync(pathOf('many/real'), pathOf('many/sub'));
  symlinkSync(pathOf('simple.tmx'), pathOf('many/public/outside.tmx'));
  expect(await craton('build many')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/near\.png.*Move it to public[^]*public\/outside\.tmx is left out[^]*broken\.tmx/),
  });
  expect(readdirSync(pathOf('many/dist')).sort()).toEqual([
    '.craton-build',
    'THIRD-PARTY-LICENSES.txt',
    'broken.tmx',
    'dot.png',
    'index.html',
    'other.html',
    'scripts',
  ]);
  expect(read('many/dist/index.html')).toContain('<p>é &amp; $& 日本</p>');
  expect(packagesIn('many/dist').filter((name) => ['pixi.js', 'tone', 'idb', 'saxes'].includes(name))).toEqual([]);

  const url = await hostPlainly(pathOf('many/dist'));
  for (const [name, title, tag, margin] of [
    ['', '42,5,lazy,note', 'p', '5px'],
    ['other.html', 'other 0', 'body', '3px'],
  ]) {
    const page = await browser.open(url + name);
    await page.waitForFunction(() => document.title);
    expect([await page.title(), await page.$eval(tag, (element) => getComputedStyle(element).marginTop)]).toEqual([
      title,
      margin,
    ]);
  }
  const page = await browser.open(`${url}other.html`);
  const pictures = await page.evaluate(() => getComputedStyle(document.body).backgroundImage.match(/http[^"]+/g));
  expect(await Promise.all(pictures.map(async (picture) => (await fetch(picture)).status))).toEqual([200, 200]);
});

test('a build replaces an earlier one, but never other files, and one that fails leaves the last', async () => {
  folder.write('small/index.html', PAGE);
  for (const word of ['first', 'second']) {
    folder.write('small/main.ts', `console.log('${word}');`);
    folder.write('small/dist/CNAME', 'mine');
    await succeed('build small');
  }
  expect(scriptsOf('small/dist')).toEqual([expect.stringContaining('second')]);

  folder.write('notes/index.html', 'mine');
  symlinkSync(pathOf('small'), pathOf('alias'));
  const refusal = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) });
  expect(await craton('build small -o notes')).toEqual(refusal('index.html that `craton build` did not write'));
  expect(await craton('build alias -o alias')).toEqual(refusal("the project's own files"));
  expect(await craton('build small -o .')).toEqual(refusal("the project's own files"));
  folder.write('small/main.ts', "import './missing.ts';");
  expect(await craton('build small')).toEqual(refusal('main.ts:1:7'));
  folder.write('small/index.html', PAGE.replace('main', 'mian'));
  expect(await craton('build small')).toEqual(refusal('index.html:1 names "/mian.ts"'));
  expect([read('notes/index.html'), read('small/dist/CNAME'), scriptsOf('small/dist').length]).toEqual([
    'mine',
    'mine',
    1,
  ]);
});
