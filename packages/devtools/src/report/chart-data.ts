import type { Row } from './sections.ts';

export interface ChartLine {
  readonly name: string;
  readonly color: string;
  /** One for each x; null where there is nothing to draw. */
  readonly values: readonly (number | null)[];
}

/** All that the page's script needs to draw one chart. */
export interface ChartData {
  readonly kind: 'series' | 'distribution';
  readonly unit: string;
  /** Whether the axis of measured values is logarithmic. */
  readonly isLogarithmic: boolean;
  readonly x: readonly number[];
  readonly lines: readonly ChartLine[];
}

/** About one for each pixel, so that a report of a million samples is as small as one of a thousand. */
const MOST_POINTS = 1000;
const BINS = 60;
/** Past this ratio, a linear axis flattens all but the largest values. */
const WIDEST_LINEAR = 20;

const shortened = (value: number): number => Number(value.toPrecision(5));

function leastPositive(rows: readonly Row[]): number {
  let least = Infinity;
  for (const { samples } of rows) {
    for (let at = 0; at < samples.length; at++) if (samples[at] > 0) least = Math.min(least, samples[at]);
  }
  return least;
}

/** Where samples outnumber points, each point is the worst of its samples, so that no spike is lost. */
export function seriesChart(rows: readonly Row[]): ChartData {
  const longest = Math.max(...rows.map(({ samples }) => samples.length));
  const step = Math.ceil(longest / MOST_POINTS);
  const x = Array.from({ length: Math.ceil(longest / step) }, (_, point) => point * step + 1);
  const isLogarithmic = Math.max(...rows.map(({ stats }) => stats.max)) > WIDEST_LINEAR * leastPositive(rows);
  const lines = rows.map(({ name, color, samples, metric }) => {
    const worse = metric === 'latency' ? Math.max : Math.min;
    const values = x.map((first) => {
      if (first > samples.length) return null;
      let worst = samples[first - 1];
      for (let at = first; at < Math.min(samples.length, first - 1 + step); at++) worst = worse(worst, samples[at]);
      return isLogarithmic && worst <= 0 ? null : shortened(worst);
    });
    return { name, color, values };
  });
  return { kind: 'series', unit: rows[0].unit, isLogarithmic, x, lines };
}

/** The percentage of each row's samples in each bin. Those past the highest 99th percentile count in the last. */
export function distributionChart(rows: readonly Row[]): ChartData {
  const highest = Math.max(...rows.map(({ stats }) => stats.p99));
  const least = leastPositive(rows);
  const isLogarithmic = highest > WIDEST_LINEAR * least;
  const [scale, unscale] = isLogarithmic ? [Math.log, Math.exp] : [Number, Number];
  let low = scale(isLogarithmic ? least : Math.min(...rows.map(({ stats }) => stats.min)));
  let width = (scale(highest) - low) / (BINS - 3);
  if (width <= Math.abs(low) * 1e-9) {
    width = low === 0 ? 1 : Math.abs(low) / BINS;
    low -= (width * BINS) / 2;
  }
  // An empty bin at each end keeps the outer bars whole.
  low -= width;
  const lines = rows.map(({ name, color, samples }) => {
    const counts = new Array<number>(BINS).fill(0);
    for (let at = 0; at < samples.length; at++) {
      counts[Math.min(BINS - 2, Math.max(1, Math.round((scale(samples[at]) - low) / width) || 0))]++;
    }
    return { name, color, values: counts.map((count) => shortened((100 * count) / samples.length)) };
  });
  const x = Array.from({ length: BINS }, (_, bin) => unscale(low + bin * width));
  return { kind: 'distribution', unit: rows[0].unit, isLogarithmic, x, lines };
}
