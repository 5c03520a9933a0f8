import type { World } from '@craton/ecs-core';
import { keepRunning } from '../keep-running.ts';
import { Context, dummyContext, getContext, setContext } from './tone.ts';

/** Seconds that a one-shot may wait, for its clip or for the context to start, before it is too late to play. */
export const PATIENCE = 0.25;

/** Nothing here is scheduled ahead, so Tone's timer only tidies up and needs no worker. */
const SETTINGS = { lookAhead: 0, updateInterval: 0.1, clockSource: 'timeout' } as const;

/** Wraps the caller's context, and gives back the handler that Tone takes over. */
function borrow(given: AudioContext | OfflineAudioContext): Context {
  const callersHandler = given.onstatechange;
  const context = new Context({ ...SETTINGS, context: given as AudioContext });
  // Effects wait for this event to finish building themselves, unless the context is offline.
  given.addEventListener('statechange', () => context.emit('statechange', given.state));
  given.onstatechange = callersHandler;
  return Object.assign(context, { isOffline: 'startRendering' in given });
}

/** The Tone context, and since when it could be heard. */
export class Engine {
  readonly context: Context;
  running = false;
  /** One-shots from before this tick happened while nothing could be heard. */
  audibleFrom = Infinity;
  readonly #world: World;
  readonly #ownsContext: boolean;
  readonly #stopResuming: (() => void) | undefined;
  #secondsWaking = 0;
  /** NaN until this frame asks for it. */
  #now = NaN;

  constructor(world: World, given: AudioContext | OfflineAudioContext | undefined) {
    this.context = given ? borrow(given) : new Context(SETTINGS);
    this.#world = world;
    this.#ownsContext = !given;
    this.makeDefault();
    if (this.context.isOffline || this.context.state === 'running') this.audibleFrom = 0;
    if (this.context.isOffline) return;
    const raw = this.context.rawContext as AudioContext;
    this.#stopResuming = keepRunning(raw, {
      onGesture: () => this.#wake(),
      onStateChange: () => (raw.state === 'running' ? this.#wake() : void (this.audibleFrom = Infinity)),
    });
  }

  /** The context's time, the same all through a frame. The browser boxes each reading, so it is read only if needed. */
  get now(): number {
    if (Number.isNaN(this.#now)) this.#now = this.context.currentTime;
    return this.#now;
  }

  /** Makes it the context of Tone objects that name none. */
  makeDefault(): void {
    setContext(this.context);
  }

  beginFrame(dt: number): void {
    this.#now = NaN;
    this.running = this.context.isOffline || this.context.state === 'running';
    if (this.running) this.#wake();
    // A gesture that the browser did not accept.
    else if ((this.#secondsWaking += dt) > PATIENCE) this.audibleFrom = Infinity;
  }

  endFrame(): void {
    // A restore can take the tick back, and all that follows is audible.
    if (this.running) this.audibleFrom = 0;
  }

  dispose(): void {
    this.#stopResuming?.();
    if (getContext() === this.context) setContext(dummyContext);
    if (this.#ownsContext) this.context.dispose();
    // Disposing would close the caller's context; this only stops Tone's timer.
    else this.context.clockSource = 'offline';
  }

  #wake(): void {
    this.#secondsWaking = 0;
    if (this.audibleFrom === Infinity) this.audibleFrom = this.#world.tick;
  }
}
