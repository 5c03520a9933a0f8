import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { ROOT } from '../support/files.ts';

async function productionBuild(contents, define = {}) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {}, define };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles[0].text;
}

/** Runs a module against the built package, and returns what it prints. */
const run = (input, env = {}) =>
  execFileSync(process.execPath, ['--input-type=module'], { input, cwd: ROOT, env, encoding: 'utf8' }).trim();

const ASSERTIONS = `
  import { assert, assertAlways, assertParanoid, assertRelease } from 'craton';
  const seen = [];
  assertAlways(() => seen.push('is-always'));
  assertRelease(() => seen.push('is-release'));
  assert(() => seen.push('is-debug'), 'a message');
  assertParanoid(() => seen.push('is-paranoid'));
  console.log(seen.join());`;
const upTo = (level) => ['is-always', 'is-release', 'is-debug', 'is-paranoid'].slice(0, level + 1);

test.each([0, 1, 2, 3])('a build at assertion level %i holds and runs only the enabled conditions', async (level) => {
  const script = await productionBuild(ASSERTIONS, { CRATON_ASSERT_LEVEL: String(level) });
  expect(script.match(/is-\w+/g)).toEqual(upTo(level));
  expect(script.includes('a message')).toBe(level >= 2);
  expect(run(script)).toBe(upTo(level).join());
});

test('with no level in the build, the environment decides', async () => {
  expect(run(ASSERTIONS)).toBe(upTo(2).join());
  expect(run(ASSERTIONS, { NODE_ENV: 'production' })).toBe(upTo(1).join());
  expect(run(ASSERTIONS, { CRATON_ASSERT_LEVEL: '3' })).toBe(upTo(3).join());
  expect(run(await productionBuild(ASSERTIONS))).toBe(upTo(1).join());
});

test('the break outcome and triggerBreakpoint pause in a debugger, and then go on', () => {
  const pauses = run(`
    import { Session } from 'node:inspector';
    import { assert, setAssertionHandler, triggerBreakpoint } from 'craton';
    const session = new Session();
    session.connect();
    const isOurs = ({ functionName }) => /checking|byHand/.test(functionName);
    session.on('Debugger.paused', ({ params }) => console.log(params.callFrames.find(isOurs).functionName));
    session.post('Debugger.enable');
    for (const outcome of ['ignore', 'break']) {
      setAssertionHandler(() => outcome);
      (function checking() { assert(() => false); })();
    }
    (function byHand() { triggerBreakpoint(); })();`);
  expect(pauses.split('\n')).toEqual(['checking', 'byHand']);
});

test.each([
  ['createProfiler', []],
  ['overlay', ['craton-overlay']],
  ['htmlReport', ['uPlot']],
])('a build that imports only %s holds %j of the overlay and the chart library', async (name, expected) => {
  const script = await productionBuild(
    `import { createGame } from 'craton'; import { ${name} } from 'craton/devtools'; console.log(createGame, ${name});`,
  );
  expect(['craton-overlay', 'uPlot', 'pixi'].filter((word) => script.includes(word))).toEqual(expected);
});

test('in plain Node, devtools adds no globals, and a worker can take samples for a report', () => {
  const output = run(`
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    import 'craton';
    const globals = Object.getOwnPropertyNames(globalThis).length;
    const { htmlReport } = await import('craton/devtools');
    const added = Object.getOwnPropertyNames(globalThis).length - globals;
    const source = \`
      import { parentPort } from 'node:worker_threads';
      import { createBenchmarks, delayBlocking } from '\${import.meta.resolve('craton/timer')}';
      const nap = createBenchmarks().create('nap');
      for (let run = 0; run < 3; run++) { nap.start(); delayBlocking(0.002); nap.stop(); }
      parentPort.postMessage(nap.series());\`;
    const [series] = await once(new Worker(new URL('data:text/javascript,' + encodeURIComponent(source))), 'message');
    console.log(added, series.samples.filter((time) => time >= 1.999).length, htmlReport(series).includes('</i>nap</th>'));`);
  expect(output).toBe('0 3 true');
});
