import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { launchBrowser } from '../../apps/cli/src/browser.ts';
import { bundle } from '../support/browser.ts';
import { scratchFolder } from '../support/files.ts';
import { describeWith } from '../support/programs.ts';
import { FIREFOX, showInFirefox } from './firefox.ts';
import { importOutsideSandbox } from './outside-sandbox.ts';

const { createScene, TICKS, trace } = await importOutsideSandbox('scene.ts');

/** Milliseconds. It is less than a test's limit, so that a silent browser is still closed. */
const PATIENCE = 100_000;
const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module">
  const report = await import('./page.js').then((page) => page.run()).catch((error) => ({ error: error + '\\n' + error.stack }));
  await fetch('report', { method: 'POST', body: JSON.stringify(report) });
</script>`;

const folder = scratchFolder();
const agreed = [`Node ${process.versions.node}`];
let files, firstHalf, secondHalf;

beforeAll(async () => {
  const game = await createScene();
  firstHalf = trace(game, TICKS / 2).slice(0, -1);
  const save = game.world.save();
  secondHalf = trace(game);
  files = new Map([
    ['/', ['text/html', PAGE]],
    ['/page.js', ['text/javascript', await bundle(`export * from './tests/determinism/page.ts';`)]],
    ['/halfway.save', ['application/octet-stream', save]],
  ]);
});
afterAll(() => void process.stderr.write(`The same hash after ${TICKS} ticks in: ${agreed.join(', ')}.\n`));

/** Serves the page on loopback, has `show(url, report)` open it, and holds what it posts back against Node. */
async function expectSameAsNode(show) {
  let timer;
  const server = createServer();
  const report = new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Error('The page did not report in time.')), PATIENCE);
    server.on('request', (request, response) => {
      const [type, body] = files.get(request.url) ?? [];
      if (request.url === '/report') resolve(json(request).finally(() => response.end()));
      else if (body) response.writeHead(200, { 'content-type': type }).end(body);
      else response.writeHead(404).end();
    });
  });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { error, engine, fromStart, fromSave } = await show(`http://127.0.0.1:${server.address().port}/`, report);
    expect(error).toBeUndefined();
    expect(fromStart).toEqual([...firstHalf, ...secondHalf]);
    expect(fromSave).toEqual(secondHalf);
    agreed.push(engine);
  } finally {
    clearTimeout(timer);
    server.close();
    server.closeAllConnections();
  }
}

describe('Chromium', () => {
  test("has Node's hashes, from the start and from a save that Node made", () =>
    expectSameAsNode(async (url, report) => {
      const browser = await launchBrowser();
      try {
        await (await browser.newPage()).goto(url, { waitUntil: 'commit' });
        return await report;
      } finally {
        await browser.close();
      }
    }));
});

describeWith(FIREFOX, 'Firefox', () => {
  test("has Node's hashes, from the start and from a save that Node made", () =>
    expectSameAsNode((url, report) => showInFirefox(url, folder, report)));
});
