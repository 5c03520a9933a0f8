import { CratonError, messageOf } from '@craton/timer';
import type { FrameMoment } from '@craton/timer/internal';
import { assertParanoid } from '../assertion/assert.ts';
import { findFault } from '../assertion/world-faults.ts';
import { sweepStrings } from '../state/string-ids.ts';
import type { WorldState } from '../world/state.ts';
import type { World } from '../world/world.ts';
import { BoxedTimes } from './boxed-times.ts';
import { orderSystems } from './order.ts';
import { type System, TICK_PHASES } from './system.ts';
import type { ScheduleWatcher } from './watcher.ts';

/** The length of a stepped tick when the logic rate is 0. */
const UNLIMITED_STEP = 1 / 60;

/** A `live` tick is the loop's, and is drawn between. A `repeated` one runs again after a restore. */
type TickKind = 'live' | 'stepped' | 'repeated';

/** Runs a world's systems, a tick or a frame at a time. */
export class Schedule {
  readonly systems: readonly System[];
  readonly #tickSystems: readonly System[];
  readonly #frameSystems: readonly System[];
  readonly #state: WorldState;
  readonly #world: World;
  readonly #times = new BoxedTimes();
  /** Replaced, never changed, so that each pass keeps the watchers that it began with. */
  #watchers: readonly ScheduleWatcher[] = [];
  // Made once, since a closure for each system that runs would be garbage.
  readonly #isSound = (): boolean => findFault(this.#state) === undefined;
  readonly #fault = (): string => `afterwards, ${findFault(this.#state)}`;

  constructor(state: WorldState, world: World, systems: readonly System[]) {
    const inTick = ({ phase }: System): boolean => (TICK_PHASES as readonly string[]).includes(phase);
    this.systems = Object.freeze(orderSystems(systems));
    this.#tickSystems = this.systems.filter(inTick);
    this.#frameSystems = this.systems.filter((system) => !inTick(system));
    this.#state = state;
    this.#world = world;
  }

  watch(watcher: ScheduleWatcher): () => void {
    if (!this.#watchers.includes(watcher)) this.#watchers = [...this.#watchers, watcher];
    return () => void (this.#watchers = this.#watchers.filter((other) => other !== watcher));
  }

  /** `length` is for a logic rate of 0, which gives none. */
  tick(kind: TickKind, length = UNLIMITED_STEP): void {
    const state = this.#state;
    const dt = state.time.logicRate === 0 ? length : this.#times.tickLength(state.time.logicRate);
    const { events } = state.registry;
    const watchers = this.#watchers;
    const { restores } = state;
    for (let at = 0; at < watchers.length; at++) watchers[at].begin('tick');
    state.settled();
    // While a rewind goes back, drawing each tick's way forward would flicker.
    if (kind === 'live' && restores === state.restores) state.interpolation.capture();
    state.isRepeating = kind === 'repeated';
    state.leases.outside++;
    state.entities.beginTick();
    for (let index = 0; index < events.length; index++) events[index].beginTick();
    this.#run(this.#tickSystems, 0, watchers, dt);
    for (let index = 0; index < events.length; index++) events[index].endTick(kind !== 'repeated');
    state.isRepeating = false;
    state.time.advance(dt);
    if (state.strings.needsSweep) sweepStrings(state);
    state.waitingSaves.write(state);
    for (let at = 0; at < watchers.length; at++) watchers[at].end('tick');
  }

  frame(moment: FrameMoment): void {
    const state = this.#state;
    const dt = this.#times.frameLength(Math.round(moment.elapsed * 1e6));
    const { events } = state.registry;
    const watchers = this.#watchers;
    for (let at = 0; at < watchers.length; at++) watchers[at].begin('frame');
    state.settled().interpolation.beginFrame(moment);
    for (let index = 0; index < events.length; index++) events[index].beginFrame();
    state.inFrame = true;
    try {
      this.#run(this.#frameSystems, this.#tickSystems.length, watchers, dt);
    } finally {
      state.inFrame = false;
    }
    for (let index = 0; index < events.length; index++) events[index].endFrame();
    for (let at = 0; at < watchers.length; at++) watchers[at].end('frame');
  }

  #run(systems: readonly System[], firstIndex: number, watchers: readonly ScheduleWatcher[], dt: number): void {
    const state = this.#state;
    const { leases } = state;
    for (let at = 0; at < watchers.length; at++) watchers[at].beforeSystems();
    leases.inSystem = true;
    try {
      for (let index = 0; index < systems.length; index++) {
        const system = (state.system = systems[index]);
        const runs = !system.when || Boolean(system.when(this.#world));
        if (runs) system.run(this.#world, dt);
        state.settled();
        assertParanoid(this.#isSound, this.#fault);
        for (let at = 0; at < watchers.length; at++) watchers[at].afterSystem(firstIndex + index, runs);
        leases.system++;
      }
    } catch (cause) {
      const { name, phase } = state.system as System;
      const message = `System "${name}" threw in phase ${phase} of tick ${state.time.tick}: ${messageOf(cause)}`;
      const error = new CratonError('system-failed', message, { cause });
      state.waitingSaves.fail(error);
      throw error;
    } finally {
      state.system = undefined;
      leases.inSystem = false;
    }
  }
}
