import { type Case, CASES } from '../ecs-cases/cases.ts';
import { compareIsolated } from '../isolate/compare-isolated.ts';

interface Library {
  readonly name: string;
  readonly file: string;
  readonly onlyIterates?: boolean;
  readonly targets?: Partial<Record<Case['kind'], number>>;
}

const LIBRARIES: readonly Library[] = [
  { name: 'Craton', file: 'craton' },
  { name: 'Craton, with for…of', file: 'craton-for-of', onlyIterates: true },
  { name: 'Craton, with kernels', file: 'craton-kernels', onlyIterates: true },
  { name: 'bitECS', file: 'bitecs', targets: { iteration: 0.5, structural: 0.5 } },
  { name: 'koota', file: 'koota', targets: { iteration: 1 } },
  { name: 'miniplex', file: 'miniplex', targets: { iteration: 1 } },
  { name: 'becsy', file: 'becsy', targets: { iteration: 1 } },
  { name: 'piecs', file: 'piecs' },
];

export async function ecsCases(): Promise<void> {
  for (const [job, { title, kind, batch }] of Object.entries(CASES)) {
    const libraries = LIBRARIES.filter(({ onlyIterates }) => kind === 'iteration' || !onlyIterates);
    const contenders = libraries.map(({ name, file, targets }) => ({
      name,
      target: targets?.[kind],
      module: new URL(`../ecs-cases/${file}.js`, import.meta.url).href,
      job,
    }));
    await compareIsolated({
      title: `${title}; ${batch} ticks`,
      contenders,
      warmUp: 20,
      rounds: 25,
      runs: 3,
      tolerance: 0,
    });
  }
}
