import type { System } from '@craton/ecs-core';

// A row holds these, and then a pair for each system.
export const BEGAN = 0;
export const ENDED = 1;
export const SYSTEMS_BEGAN = 2;
export const TICK = 3;
export const ENTITIES = 4;
export const WORLD_BYTES = 5;
export const DRAW_CALLS = 6;
export const UPLOADED_BYTES = 7;
const FIRST_SYSTEM = 8;

/** What a row holds in place of a system's entity count. */
export const SKIPPED = -2;
export const NO_QUERY = -1;

/** Where in a row a system's end time is. Its entity count follows. */
export const systemField = (system: number): number => FIRST_SYSTEM + 2 * system;

/** The last so many ticks, or frames, in a ring of fixed size. Times are the clock's, in milliseconds. */
export class History {
  readonly systems: readonly System[];
  readonly data: Float64Array;
  /** Where in `data` the pass in progress is written. It is a spare row, so a pass that never ends spoils nothing. */
  writing = 0;
  length = 0;
  readonly #room: number;
  readonly #stride: number;

  constructor(systems: readonly System[], room: number) {
    this.systems = systems;
    this.#room = room;
    this.#stride = systemField(systems.length);
    this.data = new Float64Array((room + 1) * this.#stride);
  }

  commit(): void {
    this.writing += this.#stride;
    if (this.writing === this.data.length) this.writing = 0;
    if (this.length < this.#room) this.length++;
  }

  /** Row 0 is the oldest. */
  read(row: number, field: number): number {
    const { data } = this;
    return data[((this.writing + (row - this.length) * this.#stride + data.length) % data.length) + field];
  }

  map(value: (row: number) => number): Float64Array {
    return new Float64Array(this.length).map((_, row) => value(row));
  }

  passTimes(): Float64Array {
    return this.map((row) => this.read(row, ENDED) - this.read(row, BEGAN));
  }

  /** One reading of the clock ends a system and starts the next. */
  systemBegan(row: number, system: number): number {
    return this.read(row, system === 0 ? SYSTEMS_BEGAN : systemField(system - 1));
  }

  systemEnded(row: number, system: number): number {
    return this.read(row, systemField(system));
  }

  systemEntities(row: number, system: number): number {
    return this.read(row, systemField(system) + 1);
  }

  /** For every pass, with the time of a `when` that skipped the system. */
  systemTimes(system: number): Float64Array {
    return this.map((row) => this.systemEnded(row, system) - this.systemBegan(row, system));
  }

  /** Of one value for each pass, those of the passes in which the system ran. */
  whereRan(system: number, values: Float64Array): Float64Array {
    return values.filter((_, row) => this.systemEntities(row, system) !== SKIPPED);
  }
}
