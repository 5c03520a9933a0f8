import { type Entity, type Game, messageOf } from '@craton/ecs-core';
import { datedFileName, download } from '../files.ts';
import type { Profiler } from '../profiler/profiler.ts';
import { element, type Panel, setText } from './dom.ts';
import { inspectorPanel } from './inspector-panel.ts';
import { STYLE } from './style.ts';
import { systemsPanel } from './systems-panel.ts';
import { timelinePanel } from './timeline-panel.ts';

export interface OverlayWindow extends Panel {
  inspect(entity: Entity): void;
  dispose(): void;
}

/** Releases are let through, so that the game sees the end of a press that began on it. */
const KEPT_FROM_GAME = ['keydown', 'keypress', 'pointerdown', 'mousedown', 'touchstart', 'click', 'wheel'];

/** In a shadow root, the page's styles and the overlay's leave each other alone. */
function isolated(content: HTMLElement): HTMLElement {
  const host = element('div', { className: 'craton-overlay' });
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  root.append(content);
  for (const type of KEPT_FROM_GAME) host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  return host;
}

/** The overlay's controls, and a tab for each of its panels. */
export function overlayWindow(game: Game, profiler: Profiler, timelineTicks: number): OverlayWindow {
  let problem = '';
  function attempt(change: () => void): void {
    problem = '';
    try {
      change();
      // A game that is not running would not show the change.
      if (!game.running) game.draw();
    } catch (error) {
      problem = messageOf(error);
    }
    refresh();
  }

  const button = (label: string, action: () => void): HTMLButtonElement => {
    const made = element('button', { onclick: () => attempt(action) }, label);
    // A click leaves the keyboard with the game.
    made.onmousedown = (event) => event.preventDefault();
    return made;
  };
  const pause = button('Pause', () => (game.paused ? game.resume() : game.pause()));
  const step = button('Step', () => {
    game.pause();
    game.step();
  });
  const saveTrace = button('Save trace', () =>
    download(datedFileName('trace', 'json'), 'application/json', JSON.stringify(profiler.trace())),
  );
  const status = element('b', { className: 'grow' });
  const alert = element('p', { className: 'error', role: 'alert' });

  const inspector = inspectorPanel(game.world, attempt);
  const timeline = timelinePanel(game, timelineTicks, attempt);
  const panels = Object.entries({ Systems: systemsPanel(game, profiler), Entities: inspector, Timeline: timeline });
  let shown: Panel = panels[0][1];
  const tabs = panels.map(([label, panel]) =>
    Object.assign(
      button(label, () => (shown = panel)),
      { role: 'tab' },
    ),
  );

  function refresh(): void {
    const state = !game.running ? ' · stopped' : game.paused ? ' · paused' : '';
    setText(status, `Tick ${game.world.tick.toLocaleString('en')}${state}`);
    setText(pause, game.paused ? 'Resume' : 'Pause');
    setText(alert, problem || (game.error?.message ?? ''));
    panels.forEach(([, panel], at) => {
      panel.element.hidden = panel !== shown;
      tabs[at].ariaSelected = String(panel === shown);
    });
    shown.refresh();
  }

  const content = element(
    'aside',
    { className: 'overlay', ariaLabel: 'Craton overlay' },
    element('div', { className: 'row' }, status, pause, step, saveTrace),
    alert,
    element('div', { className: 'row tabs', role: 'tablist' }, ...tabs),
    ...panels.map(([, panel]) => panel.element),
  );
  return {
    element: isolated(content),
    refresh,
    dispose: timeline.dispose,
    inspect(entity) {
      shown = inspector;
      inspector.select(entity);
      refresh();
    },
  };
}
