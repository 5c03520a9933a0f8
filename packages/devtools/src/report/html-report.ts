import { type Benchmark, check } from '@craton/timer';
import { type ChartData, distributionChart, seriesChart } from './chart-data.ts';
import { Markup, markup } from './markup.ts';
import pageScript from './page-script.mjs';
import { groupBy, measureOf, type ReportSeries, type Row, type Section, toSections } from './sections.ts';
import { STYLE } from './style.ts';
import { table } from './table.ts';

/** What a report shows: a benchmark, or samples from anywhere. */
export type Measured = Benchmark | ReportSeries;

export interface ReportOptions {
  /** `Benchmark report` by default. */
  readonly title?: string;
  /** Facts to show below the title, by label: the machine, the commit. */
  readonly details?: Readonly<Record<string, string | number>>;
  /** Is told of mixed units, as the page is. The console by default. */
  readonly warn?: (message: string) => void;
}

export const DEFAULT_TITLE = 'Benchmark report';
export const REPORT_OPTIONS = ['title', 'details', 'warn'];
/** The page can reach nothing outside itself. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

function toSeries(measured: Measured): ReportSeries {
  const where = 'htmlReport';
  if (typeof measured !== 'object' || measured === null) {
    check.fail(where, 'each item', 'a benchmark, or {name, unit, metric, samples}', measured);
  }
  const series = 'series' in measured ? measured.series() : measured;
  const { name, unit, metric, samples } = series;
  check.text(where, 'the name of each series', name);
  check.text(where, `the unit of "${name}"`, unit);
  check.oneOf(where, `the metric of "${name}"`, metric, ['latency', 'throughput']);
  if (!(Array.isArray(samples) || ArrayBuffer.isView(samples))) {
    check.fail(where, `the samples of "${name}"`, 'an array', samples);
  }
  for (let at = 0; at < samples.length; at++) {
    if (!Number.isFinite(samples[at])) check.number(where, `sample ${at} of "${name}"`, samples[at]);
  }
  return series;
}

function figure(title: string, subtitle: string, data: ChartData): Markup {
  const scale = data.isLogarithmic && ', log scale';
  return markup`<figure data-chart="${JSON.stringify(data)}"><figcaption>${title} <span>${subtitle}${scale}</span></figcaption></figure>`;
}

function charts(rows: readonly Row[]): Markup {
  const [{ unit, metric }] = rows;
  const series = seriesChart(rows);
  const step = (series.x[1] ?? 2) - 1;
  const sampling = step > 1 ? `the worst of each ${step.toLocaleString('en')} samples` : 'each sample';
  const better = metric === 'latency' ? 'lower' : 'higher';
  return markup`<div class="charts">
${figure('Over time', `${unit} for ${sampling}, ${better} is better`, series)}
${figure('Distribution', `share of samples by ${unit}`, distributionChart(rows))}
</div>`;
}

function section({ title, rows, warning }: Section): Markup {
  const doubted = groupBy(
    rows.filter(({ note }) => note),
    ({ note }) => note,
  );
  const notes = Array.from(doubted, ([note, about]) => `${about.map(({ name }) => name).join(', ')}: ${note}`);
  const drawn = rows.filter(({ stats }) => stats.count > 0);
  return markup`<section>
${title !== undefined && markup`<h2>${title}</h2>`}
${warning && markup`<p class="note" role="alert">${warning}</p>`}
${table(rows)}
${notes.map((note) => markup`<p class="note">${note}</p>`)}
${Array.from(groupBy(drawn, measureOf).values(), charts)}
</section>
`;
}

/** One page that needs no network: a sortable table with deltas against the first, time series and distributions. */
export function htmlReport(measured: Measured | readonly Measured[], options: ReportOptions = {}): string {
  check.options('htmlReport', options, REPORT_OPTIONS);
  const { title = DEFAULT_TITLE, details = {}, warn = (message) => console.warn(`Craton: ${message}`) } = options;
  check.text('htmlReport', 'title', title);
  check.callback('htmlReport', 'warn', warn);
  if (typeof details !== 'object' || details === null) check.fail('htmlReport', 'details', 'an object', details);
  const series = [measured].flat().map(toSeries);
  if (series.length === 0) check.fail('htmlReport', 'what is measured', 'one benchmark or more', measured);
  const sections = toSections(series);
  for (const { warning } of sections) if (warning) warn(warning);

  const facts = { Written: `${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC`, ...details };
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
<dl>${Object.entries(facts).map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
${sections.map(section)}
<footer>Click a heading to sort, or a name under a chart to hide or show it. Drag across a chart to zoom, and double-click to go back. Measured with Craton.</footer>
<script>${new Markup(pageScript)}</script>
</html>
`.text;
}
