import { distributionChart, seriesChart } from './chart-data.ts';
import { toSections } from './sections.ts';

const rowsOf = (lists, metric = 'latency') =>
  toSections(lists.map((samples, at) => ({ name: `row ${at}`, unit: 'ms', metric, samples })))[0].rows;
const filledBins = ({ x, lines }, line) =>
  lines[line].values.flatMap((share, bin) => (share > 0 ? [[Number(x[bin].toPrecision(2)), share]] : []));

test('a long series is thinned without losing its worst sample', () => {
  const samples = new Float64Array(100_000).fill(2);
  samples[54_321] = 9;
  samples[7] = 1;
  const [latency, throughput] = ['latency', 'throughput'].map((metric) => seriesChart(rowsOf([samples], metric)));
  expect([latency.x.length, latency.x[543], latency.lines[0].values[543]]).toEqual([1000, 54_301, 9]);
  expect(throughput.lines[0].values.slice(0, 2)).toEqual([1, 2]);
});

test('a shorter series ends early, and a log scale leaves out zeros', () => {
  const { isLogarithmic, lines } = seriesChart(rowsOf([[1, 0, 100], [5]]));
  expect([isLogarithmic, ...lines.map(({ values }) => values)]).toEqual([true, [1, null, 100], [5, null, null]]);
});

test('a distribution gives the percentage of samples near each value', () => {
  const chart = distributionChart(rowsOf([[10, 10, 10, 40], [67]]));
  expect(filledBins(chart, 0)).toEqual([
    [10, 75],
    [40, 25],
  ]);
  expect(filledBins(chart, 1)).toEqual([[67, 100]]);
});

test.each([0, 7])('samples that are all %i fill one bin', (value) => {
  expect(filledBins(distributionChart(rowsOf([[value, value]])), 0)).toEqual([[value, 100]]);
});
