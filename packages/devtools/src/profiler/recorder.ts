import type { Game, Pass, ScheduleWatcher, System, World } from '@craton/ecs-core';
import { RenderStats } from '@craton/systems-render';
import type { Clock } from '@craton/timer';
import { ClockReader } from '@craton/timer/internal';
import {
  BEGAN,
  DRAW_CALLS,
  ENDED,
  ENTITIES,
  History,
  NO_QUERY,
  SKIPPED,
  systemField,
  SYSTEMS_BEGAN,
  TICK,
  UPLOADED_BYTES,
  WORLD_BYTES,
} from './history.ts';

export const passOf = ({ phase }: System): Pass => (phase === 'frame' || phase === 'render' ? 'frame' : 'tick');

/** Writes each tick and frame into its history. */
export class Recorder implements ScheduleWatcher {
  readonly tick: History;
  readonly frame: History;
  readonly hasRenderer: boolean;
  readonly #world: World;
  readonly #reader: ClockReader;
  #current: History;
  /** The place in `game.systems` of the current pass's first system. */
  #firstIndex = 0;

  constructor({ world, systems }: Game, room: number, clock: Pick<Clock, 'now'> | undefined) {
    const systemsOf = (pass: Pass): System[] => systems.filter((system) => passOf(system) === pass);
    this.tick = this.#current = new History(systemsOf('tick'), room);
    this.frame = new History(systemsOf('frame'), room);
    this.hasRenderer = world.lookUp('resource', RenderStats.name) === RenderStats;
    this.#world = world;
    this.#reader = new ClockReader(clock);
  }

  begin(pass: Pass): void {
    const { data, writing } = (this.#current = pass === 'tick' ? this.tick : this.frame);
    this.#firstIndex = pass === 'tick' ? 0 : this.tick.systems.length;
    data[writing + TICK] = this.#world.tick;
    this.#stamp(BEGAN);
  }

  beforeSystems(): void {
    this.#stamp(SYSTEMS_BEGAN);
  }

  afterSystem(index: number, ran: boolean): void {
    const { data, writing, systems } = this.#current;
    const field = systemField(index - this.#firstIndex);
    const { query } = systems[index - this.#firstIndex];
    data[writing + field + 1] = !ran ? SKIPPED : query ? this.#world.count(query) : NO_QUERY;
    this.#stamp(field);
  }

  end(pass: Pass): void {
    this.#stamp(ENDED);
    const { data, writing } = this.#current;
    data[writing + ENTITIES] = this.#world.entityCount;
    data[writing + WORLD_BYTES] = this.#world.memory.used;
    if (pass === 'frame' && this.hasRenderer) {
      const { drawCalls, uploadedBytes } = this.#world.columns(RenderStats);
      data[writing + DRAW_CALLS] = drawCalls[0];
      data[writing + UPLOADED_BYTES] = uploadedBytes[0];
    }
    this.#current.commit();
  }

  #stamp(field: number): void {
    this.#reader.read(this.#current.data, this.#current.writing + field);
  }
}
