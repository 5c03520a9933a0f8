import uPlot from 'uplot';
import type { ChartData } from '../chart-data.ts';

const HEIGHT = 250;
const LOGARITHMIC = 3;
/** More would hide each other. The legend brings in the rest. */
const LINES_AT_FIRST = 8;

const figures = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, notation: 'compact' });
const themed = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(name);

/** As many of a logarithmic axis's marks as there is room to label. */
const thinned: uPlot.Axis.Filter = (_, splits) => {
  const leadingDigits = splits.length > 28 ? '1' : splits.length > 9 ? '125' : '123456789';
  return splits.map((value) => (leadingDigits.includes(value.toExponential(3).replace(/\.000e.*/, '')) ? value : null));
};

function axis(suffix: string, isLogarithmic: boolean): uPlot.Axis {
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
        y: logY ? { distr: LOGARITHMIC, range: (_, min, max) => [min / 1.2, max * 1.2] } : { range: fromZero },
      },
      axes: [
        { ...axis('', logX), size: 28, space: 70 },
        { ...axis(isSeries ? '' : '%', logY), size: 56 },
      ],
      legend: { markers: { width: 0, fill: (_, index) => lines[index - 1].color } },
      series: [
        isSeries ? { label: 'sample', value: withSuffix('') } : { label: 'about', value: withSuffix(` ${unit}`) },
        ...lines.map(({ name, color }, index): uPlot.Series => ({
          label: name,
          show: index < LINES_AT_FIRST,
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
  new ResizeObserver(() => chart.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => chart.redraw());
}
