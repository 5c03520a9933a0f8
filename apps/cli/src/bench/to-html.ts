import { basename } from 'node:path';
import { htmlReport, type ReportSeries } from 'craton/devtools';
import type { Measurement } from './measure.ts';
import { type BenchResult, describeChange, factsOf, formatShare, samplesOf } from './result.ts';

const TIME = { unit: 'ms', metric: 'latency' } as const;

export function toHtml(result: BenchResult, measurement: Measurement): string {
  const systems = result.systems.map((system): ReportSeries => ({
    ...TIME,
    group: 'Systems, slowest first',
    name: system.name,
    samples: samplesOf(measurement, system.name),
    columns: {
      Phase: system.phase,
      Budget: formatShare(system.share),
      ...(system.entities && { Entities: system.entities.last }),
      ...(system.baseline && { 'vs baseline': describeChange(system) }),
    },
  }));
  const passes = (['tick', 'frame'] as const)
    .filter((pass) => result[pass].count > 0)
    .map((pass): ReportSeries => ({
      ...TIME,
      group: 'In all',
      name: `whole ${pass}`,
      samples: measurement.passes[pass],
      columns: { Budget: formatShare(result[pass].share) },
    }));
  const { game, platform, machine, ticks, warmUp, note } = result;
  const details = {
    Machine: machine,
    Platform: platform,
    Ticks: `${ticks.toLocaleString('en')} after ${warmUp.toLocaleString('en')} of warm-up`,
    ...factsOf(result),
    ...(note && { Clock: note }),
  };
  return htmlReport([...systems, ...passes], { title: `Profile of ${basename(game)}`, details });
}
