import { CratonError, type FrameMoment, messageOf } from '@craton/timer';
import { sweepStrings } from '../state/string-ids.ts';
import type { WorldState } from '../world/state.ts';
import type { World } from '../world/world.ts';
import { BoxedTimes } from './boxed-times.ts';
import { orderSystems } from './order.ts';
import { type System, TICK_PHASES } from './system.ts';

/** The length of a stepped tick when the logic rate is 0. */
const UNLIMITED_STEP = 1 / 60;

/** Runs a world's systems, a tick or a frame at a time. */
export class Schedule {
  readonly systems: readonly System[];
  readonly #tickSystems: readonly System[];
  readonly #frameSystems: readonly System[];
  readonly #state: WorldState;
  readonly #world: World;
  readonly #times = new BoxedTimes();

  constructor(state: WorldState, world: World, systems: readonly System[]) {
    const inTick = ({ phase }: System): boolean => (TICK_PHASES as readonly string[]).includes(phase);
    this.systems = Object.freeze(orderSystems(systems));
    this.#tickSystems = this.systems.filter(inTick);
    this.#frameSystems = this.systems.filter((system) => !inTick(system));
    this.#state = state;
    this.#world = world;
  }

  /** `length` is for a logic rate of 0, which gives none. */
  tick(feedsFrames: boolean, length = UNLIMITED_STEP): void {
    const state = this.#state;
    const dt = state.time.logicRate === 0 ? length : this.#times.tickLength(state.time.logicRate);
    const { events } = state.registry;
    state.leases.outside++;
    state.entities.beginTick();
    for (let index = 0; index < events.length; index++) events[index].beginTick();
    this.#run(this.#tickSystems, dt);
    for (let index = 0; index < events.length; index++) events[index].endTick(feedsFrames);
    state.time.advance(dt);
    if (state.strings.needsSweep) sweepStrings(state);
  }

  frame(moment: FrameMoment): void {
    const state = this.#state;
    const dt = this.#times.frameLength(Math.round(moment.elapsed * 1e6));
    const { events } = state.registry;
    state.interpolation.beginFrame(moment);
    for (let index = 0; index < events.length; index++) events[index].beginFrame();
    state.inFrame = true;
    try {
      this.#run(this.#frameSystems, dt);
    } finally {
      state.inFrame = false;
    }
    for (let index = 0; index < events.length; index++) events[index].endFrame();
  }

  #run(systems: readonly System[], dt: number): void {
    const state = this.#state;
    const { leases } = state;
    leases.inSystem = true;
    try {
      for (let index = 0; index < systems.length; index++) {
        const system = (state.system = systems[index]);
        if (!system.when || system.when(this.#world)) system.run(this.#world, dt);
        leases.system++;
      }
    } catch (cause) {
      const { name, phase } = state.system as System;
      const message = `System "${name}" threw in phase ${phase} of tick ${state.time.tick}: ${messageOf(cause)}`;
      throw new CratonError('system-failed', message, { cause });
    } finally {
      state.system = undefined;
      leases.inSystem = false;
    }
  }
}
