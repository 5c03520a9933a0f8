import type { Profile, SystemProfile } from 'craton/devtools';
import { formatFigure } from '@craton/timer/internal';
import { type Comparison, type Mode, noiseOf } from './baseline.ts';
import type { Measurement } from './measure.ts';

export interface SystemResult extends SystemProfile {
  readonly noise: number;
  readonly baseline?: Comparison;
}

/** What `--json` prints. Times are in milliseconds. */
export interface BenchResult extends Profile {
  readonly game: string;
  readonly mode: Mode;
  readonly platform: string;
  readonly machine: string;
  readonly ticks: number;
  readonly warmUp: number;
  readonly systems: readonly SystemResult[];
}

export function samplesOf({ systems }: Measurement, name: string): number[] {
  return systems.find((system) => system.name === name)?.samples ?? [];
}

/** Without `draws`, frame systems never ran, and are left out. */
export function systemResults(measurement: Measurement, draws: boolean): SystemResult[] {
  return measurement.profile.systems
    .filter(({ phase }) => draws || (phase !== 'frame' && phase !== 'render'))
    .map((system) => ({ ...system, noise: noiseOf(samplesOf(measurement, system.name)) }));
}

export const formatShare = (share: number): string => `${(share * 100).toFixed(1)}%`;

export function describeChange({ median, baseline }: SystemResult): string {
  if (baseline?.median === undefined) return baseline?.verdict ?? '';
  const percent = Math.round((median / baseline.median - 1) * 100);
  const change = Number.isFinite(percent) ? `${percent < 0 ? '' : '+'}${percent}% ` : '';
  return change + (baseline.verdict === 'same' ? '(noise)' : baseline.verdict);
}

/** What there is to say beside the times, by label. */
export function factsOf({ entities, render, memory, frameBudget }: BenchResult): Record<string, string> {
  const megabytes = (bytes: number): string => `${formatFigure(bytes / 1e6)} MB`;
  return {
    Entities: entities.toLocaleString('en'),
    'Frame budget': `${frameBudget.toFixed(1)} ms`,
    'World memory': megabytes(memory.world),
    ...(memory.heap !== undefined && { 'Script heap': megabytes(memory.heap) }),
    ...(render && {
      Textures: megabytes(memory.textures ?? 0),
      'Draw calls a frame': String(render.drawCalls.median),
      'Uploaded a frame': `${formatFigure(render.uploadedBytes.mean / 1e3)} kB`,
    }),
  };
}
