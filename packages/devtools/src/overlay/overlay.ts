import { check, CratonError, type Entity, type Game, type Plugin } from '@craton/ecs-core';
import { checkGame, createProfiler } from '../profiler/profiler.ts';
import { overlayWindow } from './window.ts';

export interface OverlayOptions {
  /** The `code` or the `key` of the keyboard event that shows and hides it; `Backquote` by default. */
  readonly key?: string;
  /** Whether it starts shown. */
  readonly open?: boolean;
  /** An element for it to sit in. By default it floats over the page's top right corner. */
  readonly parent?: HTMLElement;
  /** How many ticks the timeline keeps, each as a snapshot; 300 by default, which is five seconds at the usual rate. */
  readonly timelineTicks?: number;
}

export interface Overlay {
  /** While it is not, it costs nothing, unless its user has left the timeline recording. */
  open: boolean;
  /** Opens the inspector at this entity. */
  inspect(entity: Entity): void;
  dispose(): void;
}

/** In milliseconds: often enough to look live, and seldom enough to read. */
const REFRESH_INTERVAL = 200;
const HISTORY = 300;

function checkOptions(
  where: string,
  options: OverlayOptions,
): OverlayOptions & Required<Omit<OverlayOptions, 'parent'>> {
  check.options(where, options, ['key', 'open', 'parent', 'timelineTicks']);
  const { key = 'Backquote', open = false, parent, timelineTicks = 300 } = options;
  check.text(where, 'key', key);
  check.oneOf(where, 'open', open, [true, false]);
  if (parent !== undefined && typeof parent?.append !== 'function') check.fail(where, 'parent', 'an element', parent);
  check.integer(where, 'timelineTicks', timelineTicks, 1);
  return { key, open, parent, timelineTicks };
}

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const takesText = target instanceof HTMLElement && target.matches(':read-write');
  return takesText && (event.key.length === 1 || event.key === 'Dead');
}

/** Puts the overlay on a game that exists already. It changes the world only when its user edits, steps or scrubs. */
export function attachOverlay(game: Game, options: OverlayOptions = {}): Overlay {
  checkGame('attachOverlay', game);
  const { key, open, parent, timelineTicks } = checkOptions('attachOverlay', options);
  if (typeof document === 'undefined') {
    const message = 'attachOverlay: there is no page here. Use the overlay() plugin, which does nothing without one.';
    throw new CratonError('unsupported-platform', message);
  }
  const profiler = createProfiler(game, { history: HISTORY });
  const view = overlayWindow(game, profiler, timelineTicks);
  view.element.classList.toggle('docked', parent !== undefined);
  let refreshing: ReturnType<typeof setInterval> | undefined;

  // Only what is inside a full-screen element can be seen.
  const place = (): void => {
    const { fullscreenElement, body, documentElement } = document;
    const fullscreen = fullscreenElement instanceof HTMLCanvasElement ? null : fullscreenElement;
    if (profiler.enabled) (parent ?? fullscreen ?? body ?? documentElement).append(view.element);
  };

  function setOpen(wanted: boolean): void {
    check.oneOf('overlay.open', 'the value', wanted, [true, false]);
    clearInterval(refreshing);
    if (wanted && !profiler.enabled) profiler.reset();
    profiler.enabled = wanted;
    if (!wanted) return view.element.remove();
    place();
    view.refresh();
    refreshing = setInterval(view.refresh, REFRESH_INTERVAL);
  }

  function onKey(event: KeyboardEvent): void {
    if ((event.code !== key && event.key !== key) || event.repeat || isTyping(event)) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    setOpen(!profiler.enabled);
  }

  const listeners = new AbortController();
  addEventListener('keydown', onKey, { capture: true, signal: listeners.signal });
  addEventListener('fullscreenchange', place, { signal: listeners.signal });
  setOpen(open);
  return {
    get open() {
      return profiler.enabled;
    },
    set open(wanted) {
      setOpen(wanted);
    },
    inspect(entity) {
      game.world.expect('overlay.inspect', entity);
      setOpen(true);
      view.inspect(entity);
    },
    dispose() {
      listeners.abort();
      view.dispose();
      setOpen(false);
    },
  };
}

/** Frame graphs, the table of systems, an entity inspector and a timeline, behind a key. Without a page it does nothing. */
export function overlay(options: OverlayOptions = {}): Plugin {
  checkOptions('overlay', options);
  return {
    name: 'overlay',
    setup: (game) => (typeof document === 'undefined' ? undefined : attachOverlay(game, options)),
  };
}
