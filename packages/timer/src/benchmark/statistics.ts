import { check } from '../check.ts';

/** In the samples' own unit. With no samples, every figure is 0. */
export interface Statistics {
  readonly count: number;
  readonly total: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly median: number;
  /** Of a sample, so divided by `count - 1`. */
  readonly standardDeviation: number;
  /** Percentiles are interpolated between the two nearest samples. */
  readonly p95: number;
  readonly p99: number;
}

function quantile(sorted: Float64Array, fraction: number): number {
  if (sorted.length === 0) return 0;
  const rank = (sorted.length - 1) * fraction;
  const below = Math.floor(rank);
  return sorted[below] + (sorted[Math.ceil(rank)] - sorted[below]) * (rank - below);
}

export function statistics(samples: ArrayLike<number>): Statistics {
  if (!Array.isArray(samples) && !ArrayBuffer.isView(samples)) check.fail('statistics', 'samples', 'an array', samples);
  const count = samples.length;
  for (let at = 0; at < count; at++) {
    if (!Number.isFinite(samples[at])) check.number('statistics', `samples[${at}]`, samples[at]);
  }
  const sorted = Float64Array.from(samples).sort();
  const total = sorted.reduce((sum, value) => sum + value, 0);
  const mean = total / Math.max(1, count);
  const squares = sorted.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return {
    count,
    total,
    min: quantile(sorted, 0),
    max: quantile(sorted, 1),
    mean,
    median: quantile(sorted, 0.5),
    standardDeviation: Math.sqrt(squares / Math.max(1, count - 1)),
    p95: quantile(sorted, 0.95),
    p99: quantile(sorted, 0.99),
  };
}

/** A measured figure to three significant digits, or with all its whole digits if it has more. */
export function formatFigure(value: number): string {
  if (value === 0) return '0';
  const rounded = Number(value.toPrecision(3));
  return Math.abs(rounded) >= 1000 ? Math.round(value).toLocaleString('en') : rounded.toPrecision(3);
}
