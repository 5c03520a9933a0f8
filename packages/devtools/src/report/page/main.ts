import { drawChart } from './draw-chart.ts';
import { makeSortable } from './sort-table.ts';

declare const CHART_STYLE: string;

document.head.prepend(Object.assign(document.createElement('style'), { textContent: CHART_STYLE }));
document.querySelectorAll('table').forEach(makeSortable);
document.querySelectorAll('figure').forEach(drawChart);
