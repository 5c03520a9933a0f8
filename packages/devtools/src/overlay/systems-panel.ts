import type { Game } from '@craton/ecs-core';
import { formatFigure } from '@craton/timer/internal';
import type { Profile, SystemProfile } from '../profiler/profile.ts';
import type { Profiler } from '../profiler/profiler.ts';
import { element, type Panel, setText } from './dom.ts';
import { Graph } from './graph.ts';

const HEADINGS = ['System', 'Phase', 'Median', 'p99', 'Entities', 'Budget'];

function formatBytes(bytes: number | undefined): string {
  if (bytes === undefined) return '–';
  if (bytes < 1000) return `${Math.round(bytes)} B`;
  return bytes < 1e6 ? `${formatFigure(bytes / 1e3)} kB` : `${formatFigure(bytes / 1e6)} MB`;
}

function facts({ entities, render, memory }: Profile): HTMLElement[] {
  return Object.entries({
    Entities: entities.toLocaleString('en'),
    'Draw calls': render ? render.drawCalls.median.toFixed(0) : '–',
    'Uploaded a frame': formatBytes(render?.uploadedBytes.mean),
    'World memory': formatBytes(memory.world),
    Textures: formatBytes(memory.textures),
    'Script heap': formatBytes(memory.heap),
  }).map(([label, value]) => element('div', {}, element('dt', {}, label), element('dd', {}, value)));
}

function systemRow({ name, phase, count, median, p99, entities, share }: SystemProfile): HTMLElement {
  const times = [median, p99].map((time) => (count === 0 ? '–' : time.toFixed(time < 10 ? 3 : time < 100 ? 1 : 0)));
  const percent = `${(share * 100).toFixed(share < 1 ? 1 : 0)}%`;
  const cells = [name, phase, ...times, entities?.last.toLocaleString('en') ?? '–', percent];
  const row = element('tr', { title: name }, ...cells.map((text) => element('td', {}, text)));
  row.style.setProperty('--share', percent);
  return row;
}

/** Graphs of ticks and frames, what they cost, and the table of systems. */
export function systemsPanel(game: Game, profiler: Profiler): Panel {
  const ticks = new Graph('Ticks', '#5b9cf5');
  const frames = new Graph('Frames', '#43c493');
  const list = element('dl');
  const rows = element('tbody');
  const note = element('p', { className: 'quiet' });
  const head = element('thead', {}, element('tr', {}, ...HEADINGS.map((heading) => element('th', {}, heading))));
  const table = element('table', {}, head, rows);
  return {
    element: element('div', { className: 'stack' }, ticks.element, frames.element, list, table, note),
    refresh() {
      const profile = profiler.profile();
      const { logicRate, running, stats } = game;
      ticks.draw(
        profiler.times('tick'),
        logicRate ? 1000 / logicRate : profile.frameBudget,
        running ? stats.logicRate : 0,
      );
      frames.draw(profiler.times('frame'), profile.frameBudget, running ? stats.renderRate : 0);
      list.replaceChildren(...facts(profile));
      rows.replaceChildren(...profile.systems.map(systemRow));
      setText(
        note,
        `Times are in ms, and a frame's budget is ${profile.frameBudget.toFixed(1)}. ${profile.note ?? ''}`,
      );
    },
  };
}
