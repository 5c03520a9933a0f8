import type { ReportSeries } from 'craton/devtools';
import { statistics } from 'craton/timer';
import { formatFigure as digits } from '@craton/timer/internal';
import { checkAgreement, type Figure, type Result } from './agreement.ts';

export type Suite = () => Promise<void>;

/** One run of the work, in milliseconds. */
export interface Timing {
  readonly time: number;
  /** For a frame: the time until its pixels are drawn as well. */
  readonly withRaster?: number;
}

export interface Contender {
  readonly name: string;
  /** Does the work once. */
  run(): Timing | Promise<Timing>;
  /** Numbers that sum up what the work has produced. Only a yardstick may have none. */
  result?(): number[] | Promise<number[]>;
  /** It does other work than the first contender, so only its time is compared. */
  readonly isYardstick?: boolean;
  /** How many times the first contender's time this one should take, at least. */
  readonly target?: number;
  readonly rasterTarget?: number;
}

export interface Comparison {
  readonly title: string;
  /** Craton first. */
  readonly contenders: readonly Contender[];
  readonly warmUp: number;
  /** Each round gives each contender `runs` runs in turn, so that the machine's noise falls on all alike. */
  readonly rounds: number;
  readonly runs: number;
  /** How far any number of two results may differ, or a figure that describes each number in turn. */
  readonly tolerance: number | readonly Figure[];
}

export function timed(work: () => void): () => Timing {
  return () => {
    const start = performance.now();
    work();
    return { time: performance.now() - start };
  };
}

export function median(values: readonly number[]): number {
  return statistics(values).median;
}

/** What the suites have measured so far, for the HTML report. */
export const measured: ReportSeries[] = [];

/** Adds milliseconds to the report, in the section that `group` names. */
export function record(
  group: string,
  name: string,
  samples: ArrayLike<number>,
  columns?: ReportSeries['columns'],
): void {
  measured.push({ group, name, unit: 'ms', metric: 'latency', samples, columns });
}

export const verdict = (target: string, isMet: boolean): string => `target ${target}: ${isMet ? 'met' : 'MISSED'}`;

function cell(time: number, ours: number, isOurs: boolean, target: number | undefined): string {
  const ratio = isOurs ? '' : `${digits(time / ours)}×`;
  return `${digits(time).padStart(8)} ms ${ratio.padStart(7)}  ${target === undefined ? '' : verdict(`${target}×`, time / ours >= target)}`.padEnd(
    42,
  );
}

function printFigures(figures: readonly Figure[], results: readonly Result[]): void {
  figures.forEach(({ name }, index) => {
    const cells = results.map(({ values }) => values[index].toFixed(3).padStart(9));
    console.log(`    ${name.padEnd(42)}${cells.join('')}`);
  });
}

/** Times the contenders in turn, checks that they agree, and prints each one's time as a multiple of the first's. */
export async function compare(comparison: Comparison): Promise<number[]> {
  const { title, contenders, warmUp, rounds, runs, tolerance } = comparison;
  const timings = contenders.map((): Timing[] => []);
  for (const contender of contenders) for (let run = 0; run < warmUp; run++) await contender.run();
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      for (let run = 0; run < runs; run++) timings[index].push(await contender.run());
    }
  }
  const results = await checkAgreement(comparison);

  const medians = (group: string, field: keyof Timing, goal: 'target' | 'rasterTarget'): number[] => {
    const samples = timings.map((list) => list.flatMap((timing) => timing[field] ?? []));
    const all = samples.map((list) => (list.length > 0 ? median(list) : NaN));
    contenders.forEach(({ name, [goal]: target }, index) => {
      const columns = target === undefined ? undefined : { Goal: verdict(`${target}×`, all[index] / all[0] >= target) };
      if (samples[index].length > 0) record(group, name, samples[index], columns);
    });
    return all;
  };
  const times = medians(title, 'time', 'target');
  const totals = medians(`${title}; with rasterising`, 'withRaster', 'rasterTarget');
  console.log(`\n${title}`);
  contenders.forEach(({ name, target, rasterTarget }, index) => {
    const raster = Number.isNaN(totals[index])
      ? ''
      : `with rasterising ${cell(totals[index], totals[0], index === 0, rasterTarget)}`;
    console.log(`  ${name.padEnd(28)}${cell(times[index], times[0], index === 0, target)}${raster}`.trimEnd());
  });
  if (typeof tolerance !== 'number') printFigures(tolerance, results);
  return times;
}
