import uPlot from 'uplot';
import type { ChartData } from '../chart-data.ts';

const HEIGHT = 250;
const LOGARITHMIC = 3;

const figures = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, notation: 'compact' });
const themed = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(name);

function axis(suffix: string, isLogarithmic: boolean): uPlot.Axis {
  const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;
  const thinned: uPlot.Axis.Filter = (_, splits) =>
    splits.filter(isPowerOfTen).length < 2 ? splits : splits.map((value) => (isPowerOfTen(value) ? value : null));
  return {
    stroke: themed('--quiet'),
    grid: { stroke: themed('--rule'), width: 1, ...(isLogarithmic && { filter: thinned }) },
    ticks: { show: false },
    values: (_, splits) =>
      splits.map((value) => (value === null ? '' : (value >= 1e5 ? compact : figures).format(value) + suffix)),
    ...(isLogarithmic && { filter: thinned }),
  };
}

export function drawChart(figure: HTMLElement): void {
  const { kind, unit, isLogarithmic, x, lines } = JSON.parse(figure.dataset.chart as string) as ChartData;
  const isSeries = kind === 'series';
  const [logX, logY] = [isLogarithmic && !isSeries, isLogarithmic && isSeries];
  const withSuffix = (suffix: string) => (_: uPlot, value: number | null) =>
    value === null ? '' : figures.format(value) + suffix;
  const fromZero: uPlot.Range.Function = (_, min, max) => [Math.min(0, min), max * 1.08 || 1];
  const chart = new uPlot(
    {
      width: figure.clientWidth,
      height: HEIGHT,
      scales: {
        x: { time: false, ...(logX && { distr: LOGARITHMIC, range: (_, min, max) => [min, max] }) },
        y: logY ? { distr: LOGARITHMIC } : { range: fromZero },
      },
      axes: [
        { ...axis('', logX), size: 28, space: 70 },
        { ...axis(isSeries ? '' : '%', logY), size: 56 },
      ],
      legend: { markers: { width: 0, fill: (_, index) => lines[index - 1].color } },
      series: [
        isSeries ? { label: 'sample', value: withSuffix('') } : { label: 'about', value: withSuffix(` ${unit}`) },
        ...lines.map(({ name, color }): uPlot.Series => ({
          label: name,
          stroke: color,
          value: withSuffix(isSeries ? ` ${unit}` : '%'),
          ...(isSeries
            ? { width: 1.25, spanGaps: true }
            : { width: 0, fill: `${color}b0`, points: { show: false }, paths: uPlot.paths.bars?.({ size: [0.9] }) }),
        })),
      ],
    },
    [[...x], ...lines.map(({ values }) => [...values])],
    figure,
  );
  // The legend would set its labels to the colours of the lines.
  for (const label of Array.from(figure.querySelectorAll<HTMLElement>('.u-label'))) label.style.color = '';
  new ResizeObserver(() => chart.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => chart.redraw());
}
