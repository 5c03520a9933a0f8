import Table from 'cli-table3';
import type { PassProfile } from 'craton/devtools';
import { printable } from '../terminal.ts';
import { type BenchResult, describeChange, factsOf, formatShare } from './result.ts';

const BORDERS =
  'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid middle';

function timeCells({ count, median, p99, max, share }: PassProfile): string[] {
  return [...[median, p99, max].map((time) => (count === 0 ? '-' : time.toFixed(4))), formatShare(share)];
}

export function toText(result: BenchResult): string {
  const { game, platform, ticks, warmUp, systems, tick, frame, note } = result;
  const hasBaseline = systems.some(({ baseline }) => baseline);
  const table = new Table({
    head: ['system', 'phase', 'median ms', 'p99 ms', 'max ms', 'budget', 'entities', hasBaseline ? 'vs baseline' : ''],
    colAligns: ['left', 'left', 'right', 'right', 'right', 'right', 'right', 'left'],
    chars: Object.fromEntries(BORDERS.split(' ').map((border) => [border, ''])),
    style: { head: [], border: [], 'padding-left': 2, 'padding-right': 0 },
  });
  for (const system of systems) {
    const entities = system.entities?.last.toLocaleString('en') ?? '-';
    table.push([printable(system.name), system.phase, ...timeCells(system), entities, describeChange(system)]);
  }
  for (const [name, pass] of Object.entries({ tick, frame })) {
    if (pass.count > 0) table.push([`(whole ${name})`, '', ...timeCells(pass), '', '']);
  }
  return [
    `${printable(game)}: ${ticks.toLocaleString('en')} ticks after ${warmUp.toLocaleString('en')} of warm-up, in ${platform}`,
    table.toString().replace(/ +$/gm, ''),
    Object.entries(factsOf(result))
      .map(([label, value]) => `${label}: ${value}.`)
      .join(' ') + (note ? `\n${note}` : ''),
  ].join('\n\n');
}
