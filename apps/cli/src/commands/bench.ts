import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { Presets, SingleBar } from 'cli-progress';
import { CratonError, messageOf } from 'craton';
import { writeFileAtomically } from '@craton/ecs-core/internal';
import { formatFigure } from '@craton/timer/internal';
import { compareWithBaseline, readBaseline, type Timing } from '../bench/baseline.ts';
import { runInBrowser } from '../bench/in-browser.ts';
import { runInNode, type Runner } from '../bench/in-node.ts';
import type { Measurement, Plan } from '../bench/measure.ts';
import { type BenchResult, type SystemResult, systemResults } from '../bench/result.ts';
import { toHtml } from '../bench/to-html.ts';
import { toText } from '../bench/to-text.ts';
import { checkIsFile, hostGame } from '../host-game.ts';
import { printable, warn } from '../terminal.ts';

interface BenchOptions {
  readonly ticks: number;
  readonly warmUp?: number;
  readonly json?: boolean;
  readonly html?: string;
  readonly trace?: string;
  readonly browser?: boolean;
  readonly baseline?: string;
  /** In per cent. */
  readonly threshold: number;
}

/** In ticks. With 120, V8 often had yet to optimise a system that takes 0.1 ms. */
const USUAL_WARM_UP = 600;
/** A busy machine or a late compiler can slow a whole run, so a regression must show in this many more. */
const CONFIRMATIONS = 2;

const isSlower = ({ baseline }: SystemResult): boolean => baseline?.verdict === 'slower';

/** The bar is drawn on stderr, and only if that is a terminal. */
async function measureWithBar(runner: Runner, plan: Plan, label: string): Promise<Measurement> {
  const format = '{stage} {bar} {percentage}%  {value}/{total} ticks';
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
  const stageAt = (ticks: number): object => ({ stage: ticks < plan.warmUp ? 'warming up' : label });
  bar.start(plan.warmUp + plan.ticks, 0, stageAt(0));
  try {
    return await runner.measure(plan, (ticks) => bar.update(ticks, stageAt(ticks)));
  } finally {
    bar.stop();
  }
}

async function run(
  game: string,
  { ticks, warmUp = Math.min(ticks, USUAL_WARM_UP), trace, browser = false, threshold }: BenchOptions,
  baseline: readonly Timing[] | undefined,
): Promise<[BenchResult, Measurement]> {
  const runner = await (browser ? runInBrowser : runInNode)(resolve(game));
  const plan = { ticks, warmUp, wantsTrace: trace !== undefined };
  const judge = (measurement: Measurement): SystemResult[] =>
    systemResults(measurement, browser).map((system) => ({
      ...system,
      baseline: baseline && compareWithBaseline(system, baseline, threshold / 100),
    }));
  try {
    const measurement = await measureWithBar(runner, plan, 'measuring');
    let systems = judge(measurement);
    for (let count = 0; count < CONFIRMATIONS && systems.some(isSlower); count++) {
      const again = judge(await measureWithBar(runner, { ...plan, wantsTrace: false }, 'confirming')).filter(isSlower);
      systems = systems.map((system) =>
        isSlower(system) && !again.some(({ name }) => name === system.name)
          ? { ...system, baseline: { ...system.baseline, verdict: 'same' } }
          : system,
      );
    }
    const machine = `${cpus().length} × ${cpus()[0]?.model.trim() ?? process.arch}`;
    const about = { game, mode: browser ? 'browser' : 'node', platform: runner.platform, machine } as const;
    return [{ ...about, ticks, warmUp, ...measurement.profile, systems }, measurement];
  } finally {
    await runner.close?.();
  }
}

async function checkFiles(game: string, { html, trace, baseline }: BenchOptions): Promise<void> {
  await checkIsFile(game);
  const paths = [game, baseline, html, trace].filter((path) => path !== undefined);
  const repeated = paths.find((path, at) => paths.findIndex((other) => resolve(other) === resolve(path)) < at);
  if (repeated) throw new CratonError('invalid-argument', `"${repeated}" is given for two files. Choose another name.`);
}

async function benchAndReport(game: string, options: BenchOptions, print: (text: string) => void): Promise<void> {
  await checkFiles(game, options);
  const mode = options.browser ? 'browser' : 'node';
  const baseline = options.baseline === undefined ? undefined : await readBaseline(options.baseline, mode);
  const [result, measurement] = await run(game, options, baseline).catch((cause: unknown) => {
    throw new CratonError('invalid-state', `Cannot bench "${game}": ${messageOf(cause)}`, { cause });
  });

  const write = (path: string, text = ''): Promise<void> => writeFileAtomically(resolve(path), Buffer.from(text));
  print(options.json ? JSON.stringify(result, undefined, 2) : toText(result));
  if (options.html !== undefined) await write(options.html, toHtml(result, measurement));
  if (options.trace !== undefined) await write(options.trace, measurement.trace);

  if (options.browser && !result.render) warn('the game has no renderer. Its function is given a canvas for one.');
  for (const { name } of baseline ?? []) {
    if (!result.systems.some((system) => system.name === name)) warn(`the baseline's system "${name}" is gone.`);
  }
  for (const { name, median, baseline: before } of result.systems.filter(isSlower)) {
    const times = `${formatFigure(median)} ms, up from ${formatFigure(before?.median ?? 0)} ms`;
    console.error(`craton: regression: system "${printable(name)}" takes ${times}.`);
    process.exitCode = 1;
  }
}

export function bench(game: string, options: BenchOptions): Promise<void> {
  return hostGame((print) => benchAndReport(game, options, print));
}
