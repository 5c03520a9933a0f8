import { statistics } from '@craton/timer';
import { formatFigure } from '@craton/timer/internal';
import { element, setText } from './dom.ts';

const BARS = 200;
/** In CSS pixels. */
const HEIGHT = 44;
const OVER_BUDGET = '#ff6b7d';

/** The latest times of ticks or frames, as bars. */
export class Graph {
  readonly element: HTMLElement;
  readonly #color: string;
  readonly #canvas = element('canvas');
  readonly #summary = element('span', { className: 'quiet' });

  constructor(title: string, color: string) {
    const heading = element('div', { className: 'row' }, element('b', { className: 'grow' }, title), this.#summary);
    this.element = element('div', {}, heading, this.#canvas);
    this.#color = color;
  }

  /** `all` and `budget` are in milliseconds, and `rate` is per second. */
  draw(all: Float64Array, budget: number, rate: number): void {
    const times = all.subarray(-BARS);
    const { median, max } = statistics(times);
    setText(this.#summary, `${rate.toFixed(0)}/s · median ${formatFigure(median)} ms · max ${formatFigure(max)} ms`);

    const canvas = this.#canvas;
    const width = (canvas.width = Math.round(canvas.clientWidth * devicePixelRatio));
    const height = (canvas.height = Math.round(HEIGHT * devicePixelRatio));
    const context = canvas.getContext('2d');
    if (!context) return;
    const pixelsPerMillisecond = height / (max * 1.1 || 1);
    const edge = (bar: number): number => Math.round(((BARS - times.length + bar) * width) / BARS);
    times.forEach((time, bar) => {
      const tall = Math.max(1, time * pixelsPerMillisecond);
      context.fillStyle = time > budget ? OVER_BUDGET : this.#color;
      context.fillRect(edge(bar), height - tall, edge(bar + 1) - edge(bar), tall);
    });
    context.fillStyle = OVER_BUDGET;
    context.fillRect(0, Math.round(height - budget * pixelsPerMillisecond), width, 1);
  }
}
