// The datasets of the five cases that github.com/noctjs/ecs-benchmark defines.

export const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
export const COMPONENT_NAMES = [...LETTERS, 'Data'];
/** Above the most entities that any case has at once. */
export const CAPACITY = 8192;

export type CaseName = 'packed' | 'simple' | 'fragmented' | 'cycle' | 'addRemove';

/** An entity: the value of each of its components, by name. */
export type Row = Readonly<Record<string, number>>;

export interface Case {
  readonly title: string;
  readonly kind: 'iteration' | 'structural';
  /** The ticks in one timing. */
  readonly batch: number;
  readonly rows: readonly Row[];
}

/**
 * `count` entities for each set of components. No two values are alike, so a mix-up shows. The sets take turns, since
 * a component first given to a high id would turn koota's array into a slow dictionary.
 */
function rowsOf(count: number, sets: readonly Iterable<string>[]): Row[] {
  let value = 0;
  return Array.from({ length: count * sets.length }, (_, index) =>
    Object.fromEntries(Array.from(sets[index % sets.length], (name) => [name, ++value])),
  );
}

// Odd, so that swaps do not cancel out, and few enough doublings for a 32-bit float.
const ITERATION = { kind: 'iteration', batch: 99 } as const;
const STRUCTURAL = { kind: 'structural', batch: 10, rows: rowsOf(1000, ['A']) } as const;

export const CASES: Record<CaseName, Case> = {
  packed: { ...ITERATION, title: 'Packed iteration: 5 queries of 1,000 entities', rows: rowsOf(1000, ['ABCDE']) },
  simple: {
    ...ITERATION,
    title: 'Simple iteration: 3 swapping systems, 4,000 entities',
    rows: rowsOf(1000, ['AB', 'ABC', 'ABCD', 'ABCE']),
  },
  fragmented: {
    ...ITERATION,
    title: 'Fragmented iteration: 26 kinds of 100 entities',
    rows: rowsOf(
      100,
      LETTERS.map((letter) => [letter, 'Data']),
    ),
  },
  cycle: { ...STRUCTURAL, title: 'Entity cycle: spawn and despawn 1,000 entities' },
  addRemove: { ...STRUCTURAL, title: 'Add and remove a component on 1,000 entities' },
};

export function byName<T>(make: (name: string) => T): Record<string, T> {
  return Object.fromEntries(COMPONENT_NAMES.map((name) => [name, make(name)]));
}
