import type { Comparison, Contender } from './compare.ts';

/** One number of a result that has a meaning of its own. */
export interface Figure {
  readonly name: string;
  /** The least and the most that it may be, so that contenders cannot pass by being wrong in the same way. */
  readonly range: readonly [number, number];
  /** How far it may differ between two contenders. */
  readonly tolerance: number;
}

export interface Result {
  /** The contender's. */
  readonly name: string;
  readonly values: readonly number[];
}

async function resultOf(title: string, { name, result }: Contender): Promise<Result> {
  const values = await result?.();
  if (!values?.length) throw new Error(`${title}: ${name} has no result to compare, and is not marked as a yardstick.`);
  return { name, values };
}

function checkLength(title: string, { name, values }: Result, length: number): void {
  if (values.length !== length)
    throw new Error(`${title}: the result of ${name} has a length of ${values.length}, and should have ${length}.`);
}

function checkRanges(title: string, { name, values }: Result, figures: readonly Figure[]): void {
  const faults = figures.flatMap((figure, index) => {
    const [least, most] = figure.range;
    const value = values[index];
    return value >= least && value <= most ? [] : `"${figure.name}" is ${value}, outside ${least} to ${most}`;
  });
  if (faults.length > 0) throw new Error(`${title}: in ${name}, ${faults.join('; ')}.`);
}

function checkAlike(title: string, actual: Result, expected: Result, tolerance: Comparison['tolerance']): void {
  expected.values.forEach((value, index) => {
    const allowed = typeof tolerance === 'number' ? tolerance : tolerance[index].tolerance;
    if (Math.abs(value - actual.values[index]) <= allowed) return;
    const what = typeof tolerance === 'number' ? `result ${index}` : `"${tolerance[index].name}"`;
    throw new Error(
      `${title}: ${what} is ${actual.values[index]} in ${actual.name}, but ${value} in ${expected.name}.`,
    );
  });
}

/** Throws unless every contender that is not a yardstick has the first one's result. Returns the results it read. */
export async function checkAgreement({
  title,
  contenders,
  tolerance,
}: Pick<Comparison, 'title' | 'contenders' | 'tolerance'>): Promise<Result[]> {
  const peers = contenders.slice(1).filter(({ isYardstick }) => !isYardstick);
  const hasFigures = typeof tolerance !== 'number';
  if (peers.length === 0 && !hasFigures) return [];

  const results: Result[] = [];
  for (const contender of [contenders[0], ...peers]) results.push(await resultOf(title, contender));
  const [expected] = results;
  // A blank picture, for one, would agree with any other blank picture.
  if (!hasFigures && expected.values.length > 1 && expected.values.every((value) => value === expected.values[0]))
    throw new Error(`${title}: ${expected.name} has no result to compare.`);

  for (const result of results) {
    checkLength(title, result, hasFigures ? tolerance.length : expected.values.length);
    if (hasFigures) checkRanges(title, result, tolerance);
    checkAlike(title, result, expected, tolerance);
  }
  return results;
}
