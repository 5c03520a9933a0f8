import { formatFigure } from '@craton/timer/internal';
import { type Markup, markup } from './markup.ts';
import { measureOf, type Row } from './sections.ts';

const FIGURES = { mean: 'Mean', standardDeviation: 'Std dev', min: 'Min', p95: 'p95', p99: 'p99', max: 'Max' } as const;
const NOTHING = markup`<td class="quiet">–</td>`;

function figureCell({ stats }: Row, figure: keyof typeof FIGURES): Markup {
  return stats.count === 0 ? NOTHING : markup`<td data-value="${stats[figure]}">${formatFigure(stats[figure])}</td>`;
}

function medianCell(row: Row, rows: readonly Row[]): Markup {
  const { stats, unit, color } = row;
  if (stats.count === 0) return NOTHING;
  const alike = rows.filter((other) => measureOf(other) === measureOf(row));
  const percent = (100 * stats.median) / Math.max(...alike.map((other) => other.stats.median)) || 0;
  return markup`<td class="median" data-value="${stats.median}"><b>${formatFigure(stats.median)}</b> ${unit}<span class="bar"><i style="width:${percent.toFixed(1)}%;background:${color}"></i></span></td>`;
}

function deltaCell({ delta, metric }: Row, isFirst: boolean): Markup {
  if (isFirst) return markup`<td class="quiet" data-value="0">baseline</td>`;
  if (delta === undefined) return NOTHING;
  const percent = (Math.abs(delta) * 100).toFixed(1);
  if (percent === '0.0') return markup`<td data-value="0">same</td>`;
  const verdict = delta < 0 === (metric === 'latency') ? 'better' : 'worse';
  const text = delta >= 1 ? `${formatFigure(delta + 1)}×` : `${delta < 0 ? '−' : '+'}${percent}%`;
  return markup`<td data-value="${delta}"><span class="${verdict}" title="${verdict} than the first">${text}</span></td>`;
}

function ownCell(value: string | number | undefined): Markup {
  if (value === undefined) return NOTHING;
  if (typeof value === 'string') return markup`<td>${value}</td>`;
  const text = Number.isInteger(value) ? value.toLocaleString('en') : formatFigure(value);
  return markup`<td data-value="${value}">${text}</td>`;
}

/** It is whole without the page's script, which only adds sorting. */
export function table(rows: readonly Row[]): Markup {
  const hasDeltas = rows.length > 1;
  const ownHeadings = [...new Set(rows.flatMap(({ columns = {} }) => Object.keys(columns)))];
  const figures = Object.keys(FIGURES) as (keyof typeof FIGURES)[];
  const headings = ['Name', 'Median', ...(hasDeltas ? ['vs first'] : []), ...Object.values(FIGURES), 'Samples'];
  const body = rows.map((row, index) => {
    const cells = [
      medianCell(row, rows),
      hasDeltas && deltaCell(row, index === 0),
      figures.map((figure) => figureCell(row, figure)),
      ownCell(row.stats.count),
      ownHeadings.map((heading) => ownCell(row.columns?.[heading])),
    ];
    return markup`<tr><th scope="row"><i class="dot" style="background:${row.color}"></i>${row.name}</th>${cells}</tr>\n`;
  });
  const head = [...headings, ...ownHeadings].map((heading) => markup`<th scope="col"><button>${heading}</button></th>`);
  return markup`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}
