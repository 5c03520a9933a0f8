import type { Game } from '@craton/ecs-core';
import { createRewind, type Rewind } from '@craton/systems-input';
import { element, type Panel, setText } from './dom.ts';

export interface TimelinePanel extends Panel {
  dispose(): void;
}

/** A slider over the recent ticks. Nothing is kept, or watched, until its user turns recording on. */
export function timelinePanel(game: Game, ticks: number, attempt: (change: () => void) => void): TimelinePanel {
  let rewind: Rewind | undefined;

  function stop(): void {
    rewind?.dispose();
    rewind = undefined;
  }

  function seek(tick: number): void {
    attempt(() => {
      game.pause();
      // The ring may have moved on since the slider was last brought up to date.
      rewind?.seek(Math.min(Math.max(tick, rewind.oldest), rewind.newest));
    });
  }

  // A click leaves the keyboard with the game.
  const onmousedown = (event: Event): void => event.preventDefault();
  const record = element('input', { type: 'checkbox' });
  record.onchange = () => attempt(() => (record.checked ? (rewind = createRewind(game, { ticks })) : stop()));
  record.onclick = (event) => void (event.detail > 0 && record.blur());
  const back = element('button', { onmousedown, onclick: () => seek(game.world.tick - 1) }, 'Back');
  const forward = element('button', { onmousedown, onclick: () => seek(game.world.tick + 1) }, 'Forward');
  const slider = element('input', { type: 'range', className: 'grow', ariaLabel: 'Tick' });
  slider.oninput = () => seek(slider.valueAsNumber);
  // The range must hold still under the pointer.
  slider.onpointerdown = () => attempt(() => game.pause());
  slider.onpointerup = () => slider.blur();
  const [oldest, newest] = [element('span', { className: 'quiet' }), element('span', { className: 'quiet' })];
  const scrubber = element('div', { className: 'row' }, oldest, slider, newest);
  const hint = element('p', { className: 'quiet' });
  const toggle = element('label', { className: 'row grow' }, record, 'Record');

  return {
    element: element(
      'div',
      { className: 'stack' },
      element('div', { className: 'row' }, toggle, back, forward),
      scrubber,
      hint,
    ),
    refresh() {
      const { tick } = game.world;
      record.checked = rewind !== undefined;
      scrubber.hidden = back.hidden = forward.hidden = !rewind;
      if (!rewind) return setText(hint, `Record keeps the last ${ticks} ticks, at the cost of a snapshot each tick.`);
      Object.assign(slider, { min: rewind.oldest, max: rewind.newest, value: tick });
      setText(oldest, rewind.oldest.toLocaleString('en'));
      setText(newest, rewind.newest.toLocaleString('en'));
      back.disabled = tick <= rewind.oldest;
      forward.disabled = tick >= rewind.newest;
      setText(
        hint,
        tick < rewind.newest
          ? 'Resume goes on from this tick, and drops the later ones.'
          : 'Drag to see an earlier tick.',
      );
    },
    dispose: stop,
  };
}
