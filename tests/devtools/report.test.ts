import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { htmlReport, saveReport } from 'craton/devtools';
import { createBenchmarks, manualClock } from 'craton/timer';
import { useBrowser } from '../support/browser.ts';
import { keepShot } from '../support/examples.ts';

const browser = useBrowser();
const series = (name, samples, more = {}) => ({ name, unit: 'ms', metric: 'latency', samples, ...more });
const column = (page, index) => page.locator(`tbody tr:not(.u-series) > :nth-child(${index})`).allTextContents();

async function openReport(measured, options) {
  const file = await saveReport(measured, { ...options, file: join(browser.folder.path, 'report.html') });
  return browser.open(pathToFileURL(file).href, { offline: true });
}

test('a report works offline: deltas against the first, sorting, and charts that are drawn', async () => {
  const clock = manualClock();
  const benchmarks = createBenchmarks({ clock });
  for (const [name, median] of Object.entries({ quicksort: 10, 'radix sort': 4, 'bubble sort': 120, heapsort: 12.5 })) {
    const benchmark = benchmarks.create(name);
    for (let run = -100; run <= 100; run++) {
      benchmark.start();
      clock.advance((median * (1 + 0.2 * Math.sin(run) * Math.cos(run * run))) / 1000);
      benchmark.stop();
    }
  }
  const page = await openReport(benchmarks.all, { title: 'Sorting', details: { Commit: 'abc123' } });
  await keepShot(page, 'report');
  expect(await page.locator('dl').textContent()).toMatch('Commitabc123');
  expect(await column(page, 2)).toEqual(['10.0 ms', '4.00 ms', '120 ms', '12.5 ms']);
  expect(await column(page, 3)).toEqual(['baseline', '−60.0%', '12.0×', '+25.0%']);
  expect(await page.locator('.better').allTextContents()).toEqual(['−60.0%']);
  expect(await page.getByRole('alert').count()).toBe(0);

  const sortedBy = async (name) => (await page.getByRole('button', { name }).click(), column(page, 1));
  expect(await sortedBy('Median')).toEqual(['radix sort', 'quicksort', 'heapsort', 'bubble sort']);
  expect(await sortedBy('Median')).toEqual(['bubble sort', 'heapsort', 'quicksort', 'radix sort']);
  expect(await sortedBy('Name')).toEqual(['bubble sort', 'heapsort', 'quicksort', 'radix sort']);

  const orangePixels = await page.$$eval('figure canvas', (canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, at) => at % 4 === 0 && red > 220 && data[at + 2] < 60).length;
    }),
  );
  expect(orangePixels.map((count) => count > 200)).toEqual([true, true]);
  expect(await page.evaluate(() => performance.getEntriesByType('resource').length)).toBe(0);
});

test('mixed units give a warning, no delta and charts of their own; more throughput is better', async () => {
  const rate = { unit: 'MB/s', metric: 'throughput' };
  const warnings = [];
  const all = [
    series('read', [100], rate),
    series('mapped', [150], rate),
    series('seek', [2]),
    series('idle', [], rate),
  ];
  const page = await openReport(all, { warn: (message) => warnings.push(message) });
  expect(warnings).toEqual([
    expect.stringMatching(/mixed: "seek" \(latency in ms\) .* "read" \(throughput in MB\/s\)/),
  ]);
  expect(await page.getByRole('alert').allTextContents()).toEqual(warnings);
  expect(await column(page, 3)).toEqual(['baseline', '+50.0%', '–', '–']);
  expect(await page.locator('.better').allTextContents()).toEqual(['+50.0%']);
  expect(await page.locator('canvas').count()).toBe(4);
});

test('names stay text everywhere in the page', async () => {
  const odd = `</script></title>"'><marquee>&amp; $& <!--`;
  const more = { unit: odd, group: odd, note: odd, columns: { [odd]: odd } };
  const page = await openReport(series(odd, [1, 2], more), { title: odd, details: { [odd]: odd } });
  expect(await page.title()).toBe(odd);
  expect(await page.locator('marquee').count()).toBe(0);
  for (const place of ['h1', 'h2', 'dt', 'dd', 'thead button', 'th[scope=row]', '.u-label']) {
    expect(await page.locator(place).last().textContent()).toBe(odd);
  }
});

test("in a page, it is downloaded under a safe name, and says when the page's clock is too coarse", async () => {
  const page = await browser.open();
  const downloading = page.waitForEvent('download');
  const name = await page.evaluate(() => {
    const nothing = craton.createBenchmarks().create('nothing');
    for (let run = 0; run < 100; run++) {
      nothing.start();
      nothing.stop();
    }
    let readings = 0;
    performance.now = () => Math.floor(readings++ / 3) * 100;
    return craton.saveReport(nothing, { title: '../Größe: <1>/a\\b?' });
  });
  const download = await downloading;
  expect(name).toMatch(/^craton-Größe-1-a-b-\d{8}-\d{6}\.html$/);
  expect(readFileSync(await download.path(), 'utf8')).toMatch('nothing: The clock moves in steps of 100 ms');
});

test('a page has the counter, and is told that it may not block', async () => {
  const page = await browser.open();
  const [seconds, code] = await page.evaluate(async () => {
    const start = craton.performanceCounter();
    await craton.delayPrecise(0.01);
    const waited = craton.toSeconds(craton.performanceCounter() - start);
    return [waited, await (async () => craton.delayBlocking(0.01))().catch((error) => error.code)];
  });
  expect([seconds > 0.00999, code]).toEqual([true, 'unsupported-platform']);
});

test('mistakes are named', () => {
  expect(() => htmlReport([])).toFailWith('invalid-argument', 'one benchmark or more');
  expect(() => htmlReport(['sort'])).toFailWith('invalid-argument', 'a benchmark, or');
  expect(() => htmlReport(series('a', [1, Infinity]))).toFailWith('invalid-argument', 'sample 1 of "a"');
  expect(() => htmlReport(series('a', [1], { metric: 'speed' }))).toFailWith('invalid-argument', '"speed"');
  expect(() => htmlReport(series('a', [1]), { name: 'x' })).toFailWith('invalid-option', '"name"');
});
