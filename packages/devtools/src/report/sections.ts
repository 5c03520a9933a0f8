import { type Series, type Statistics, statistics } from '@craton/timer';

export interface ReportSeries extends Series {
  /** Series of one group share a table and charts, and are compared with the first of them. */
  readonly group?: string;
  /** More cells for its row of the table, by heading. */
  readonly columns?: Readonly<Record<string, string | number>>;
}

export interface Row extends ReportSeries {
  readonly stats: Statistics;
  readonly color: string;
  /** Its median over the first row's, less 1. Absent from the first, and where the two cannot be compared. */
  readonly delta: number | undefined;
}

export interface Section {
  readonly title: string | undefined;
  readonly rows: readonly Row[];
  readonly warning: string | undefined;
}

/** Each can be seen on white and on near-black. */
const COLORS = '#3b7dd8 #e8762c #2aa876 #d9475c #8e66d1 #c9a012 #21a6bd #d464b0 #7f9a2f #8a8f98'.split(' ');

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export const measureOf = ({ metric, unit }: Series): string => `${metric} in ${unit}`;

function toSection(title: string | undefined, members: readonly ReportSeries[]): Section {
  const [first] = members;
  const base = statistics(first.samples).median;
  const rows = members.map((series, index) => {
    const stats = statistics(series.samples);
    const isComparable = index > 0 && measureOf(series) === measureOf(first) && base > 0 && stats.count > 0;
    const delta = isComparable ? stats.median / base - 1 : undefined;
    return { ...series, stats, color: COLORS[index % COLORS.length], delta };
  });
  const unlike = members.filter((series) => measureOf(series) !== measureOf(first));
  const others = unlike.map((series) => `"${series.name}" (${measureOf(series)})`).join(', ');
  const warning = `The units are mixed: ${others} cannot be compared with "${first.name}" (${measureOf(first)}).`;
  return { title, rows, warning: unlike.length > 0 ? warning : undefined };
}

export function toSections(all: readonly ReportSeries[]): Section[] {
  return Array.from(
    groupBy(all, ({ group }) => group),
    ([title, members]) => toSection(title, members),
  );
}
