import { check, type Clock, CratonError, type LoopStats, messageOf } from '@craton/timer';
import { FrameMoment, Loop, MAX_LOGIC_RATE } from '@craton/timer/internal';
import type { Assets } from '../assets/assets.ts';
import type { ThreadStats } from '../kernel/kernel-host.ts';
import type { Schedule } from '../schedule/schedule.ts';
import type { System } from '../schedule/system.ts';
import type { ScheduleWatcher } from '../schedule/watcher.ts';
import type { WorldState } from '../world/state.ts';
import type { World } from '../world/world.ts';
import type { PluginHandle } from './plugin.ts';

/** @internal */
export interface GameParts {
  readonly state: WorldState;
  readonly world: World;
  readonly schedule: Schedule;
  readonly clock: Clock;
  readonly handles: PluginHandle[];
  readonly onError: ((error: CratonError) => void) | undefined;
}

export interface StepOptions {
  /**
   * A repeated tick gives frames no events, so it sets off no sounds or particles.
   * By default a tick is repeated if it has run before, as after a restore.
   */
  readonly repeat?: boolean;
}

/** A world, its systems and the loop that runs them. */
export class Game {
  readonly world: World;
  readonly #parts: GameParts;
  readonly #loop: Loop;
  readonly #atRest = new FrameMoment();
  #error: CratonError | undefined;
  #disposed = false;

  /** @internal */
  constructor(parts: GameParts) {
    const { state, schedule } = parts;
    this.world = parts.world;
    this.#parts = parts;
    this.#loop = new Loop(parts.clock, {
      get logicRate() {
        return state.time.logicRate;
      },
      tick: (elapsed) => {
        schedule.tick('live', elapsed);
        state.firstNewTick = state.time.tick;
      },
      frame: (moment) => schedule.frame(moment),
      fail: (error) => this.#fail(error),
    });
  }

  get assets(): Assets {
    return this.world.assets;
  }

  /** In the order that they run. */
  get systems(): readonly System[] {
    return this.#parts.schedule.systems;
  }

  get running(): boolean {
    return this.#loop.running;
  }

  /** What stopped the loop, until it is started again. */
  get error(): CratonError | undefined {
    return this.#error;
  }

  get stats(): LoopStats {
    return this.#loop.stats;
  }

  get threads(): ThreadStats {
    return this.#parts.state.kernels.stats;
  }

  /** As `stats.time`, but read from the clock at this moment. Logic that must replay uses `world.time`. */
  get timeNow(): number {
    return this.#loop.timeNow;
  }

  /** Zeroes `stats` and `timeNow`. The rates that are set, and the world, stay as they are. */
  resetStats(): void {
    this.#loop.resetStats();
  }

  /** Tells `watcher` of each tick and frame from the next one on. Returns the way to stop. */
  watch(watcher: ScheduleWatcher): () => void {
    for (const step of ['begin', 'beforeSystems', 'afterSystem', 'end'] as const) {
      check.callback('game.watch', `watcher.${step}`, watcher?.[step]);
    }
    return this.#parts.schedule.watch(watcher);
  }

  /** Ticks per second. It is part of the world's state. */
  get logicRate(): number {
    return this.world.logicRate;
  }

  set logicRate(rate: number) {
    check.number('game.logicRate', 'the rate', rate, 0, MAX_LOGIC_RATE);
    this.#parts.state.time.logicRate = rate;
  }

  /** The most frames per second, or 0 for the display's rate. */
  get renderRate(): number {
    return this.#loop.renderRate;
  }

  set renderRate(rate: number) {
    this.#loop.renderRate = rate;
  }

  /** Multiplies how often ticks run; `dt` stays the same. */
  get timeScale(): number {
    return this.#loop.timeScale;
  }

  set timeScale(scale: number) {
    this.#loop.timeScale = scale;
  }

  get paused(): boolean {
    return this.#loop.paused;
  }

  /** Stops ticks; frames are still drawn. */
  pause(): void {
    this.#loop.paused = true;
    this.#parts.state.interpolation.invalidate();
  }

  resume(): void {
    this.#loop.paused = false;
  }

  /** Runs in real time until `stop`, `dispose` or an error. */
  start(): void {
    this.#checkNotDisposed('game.start');
    this.#error = undefined;
    this.#loop.start();
  }

  stop(): void {
    this.#loop.stop();
    this.#parts.state.interpolation.invalidate();
  }

  /** Runs exactly this many ticks now, even when paused, and draws nothing. */
  step(ticks = 1, options?: StepOptions): void {
    check.integer('game.step', 'ticks', ticks, 0);
    if (options !== undefined) check.options('game.step', options, ['repeat']);
    this.#checkIdle('game.step');
    const { state, schedule } = this.#parts;
    state.interpolation.invalidate();
    for (let count = 0; count < ticks && !this.#disposed; count++) {
      const { tick } = state.time;
      schedule.tick((options?.repeat ?? tick < state.firstNewTick) ? 'repeated' : 'stepped');
      state.firstNewTick = Math.max(state.firstNewTick, tick + 1);
    }
  }

  /** Runs one frame now, which shows the last tick as it ended. Its systems are given `elapsed` as their `dt`. */
  draw(elapsed = 0): void {
    check.number('game.draw', 'elapsed', elapsed, 0);
    this.#checkIdle('game.draw');
    this.#atRest.elapsed = elapsed;
    this.#parts.schedule.frame(this.#atRest);
  }

  /** Waits until all that the world refers to is loaded, so that the next frame is complete. */
  async ready(): Promise<void> {
    this.#checkNotDisposed('game.ready');
    await Promise.all(this.#parts.handles.map((handle) => handle.ready?.()));
  }

  /** Stops the game for good, and frees its threads and what its plugins hold. The world can still be read. */
  dispose(): void {
    this.#disposed = true;
    this.stop();
    this.#parts.state.kernels.stopThreads();
    for (const handle of this.#parts.handles.splice(0).reverse()) handle.dispose?.();
  }

  #fail(cause: unknown): void {
    const error = cause instanceof CratonError ? cause : new CratonError('invalid-state', messageOf(cause), { cause });
    this.#error = error;
    this.world.log.error(error.message, error);
    this.#parts.onError?.(error);
  }

  #checkIdle(where: string): void {
    const { system } = this.#parts.state;
    this.#checkNotDisposed(where);
    if (system) throw new CratonError('invalid-state', `${where}: system "${system.name}" is still running.`);
  }

  #checkNotDisposed(where: string): void {
    if (this.#disposed) throw new CratonError('invalid-state', `${where}: the game is disposed. Create a new one.`);
  }
}
