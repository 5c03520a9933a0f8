import type { Layout } from '../component/layout.ts';

/** The most events of one type that wait for the next frame; older ones are dropped. */
export const FRAME_QUEUE_LIMIT = 4096;
/** Nor need one wait more ticks than this, or a headless game's rare events would pile up for hours. */
const FRAME_QUEUE_TICKS = 4096;
const NONE: readonly never[] = Object.freeze([]);

export interface EventRowsImage {
  readonly data: Float64Array;
  readonly first: number;
  readonly end: number;
  readonly cursors: ReadonlyMap<string, number>;
}

/** Events as rows of numbers. Each has a serial number, and each reader a cursor: the next one it has not seen. */
export class EventRows {
  data = new Float64Array(0);
  /** The serial numbers of the oldest event held, and of the next to come. */
  first = 0;
  end = 0;
  readonly layout: Layout;
  #cursors = new Map<string, number>();
  readonly #stride: number;

  constructor(layout: Layout) {
    this.layout = layout;
    this.#stride = layout.slots.length;
  }

  get count(): number {
    return this.end - this.first;
  }

  /** Makes room for `events` more, and returns where the first goes in `data`. */
  reserve(events: number): number {
    const at = this.count * this.#stride;
    const needed = at + events * this.#stride;
    if (needed > this.data.length) {
      const grown = new Float64Array(needed * 2);
      grown.set(this.data);
      this.data = grown;
    }
    return at;
  }

  append(source: EventRows, fromSerial: number): void {
    const events = source.end - fromSerial;
    const to = this.reserve(events);
    const from = (fromSerial - source.first) * this.#stride;
    for (let index = 0; index < events * this.#stride; index++) this.data[to + index] = source.data[from + index];
    this.end += events;
  }

  dropBefore(serial: number): void {
    if (serial <= this.first) return;
    this.data.copyWithin(0, (serial - this.first) * this.#stride, this.count * this.#stride);
    this.first = serial;
  }

  read(reader: string): readonly Record<string, unknown>[] {
    if (this.count === 0) return NONE;
    const start = Math.max(this.first, this.#cursors.get(reader) ?? 0);
    if (start === this.end) return NONE;
    this.#cursors.set(reader, this.end);
    const events: Record<string, unknown>[] = [];
    for (let row = start - this.first; row < this.count; row++) {
      const event: Record<string, unknown> = {};
      for (const slot of this.layout.slots) {
        event[slot.name] = this.layout.decode(slot, this.data[row * this.#stride + slot.index]);
      }
      events.push(event);
    }
    return events;
  }

  /** Replaces each string id by what `visit` returns for it. */
  mapStrings(visit: (id: number) => number): void {
    for (const slot of this.layout.slots) {
      if (!slot.holdsStrings) continue;
      for (let at = slot.index; at < this.count * this.#stride; at += this.#stride)
        this.data[at] = visit(this.data[at]);
    }
  }

  capture(): EventRowsImage {
    const { first, end } = this;
    return { data: this.data.slice(0, this.count * this.#stride), first, end, cursors: new Map(this.#cursors) };
  }

  restore(image: EventRowsImage | undefined): void {
    this.first = this.end = image?.first ?? 0;
    this.#cursors = new Map(image?.cursors);
    if (!image) return;
    this.reserve(image.end - image.first);
    this.data.set(image.data);
    this.end = image.end;
  }
}

/** One event type in one world: the queue that ticks read, which is state, and the transient one that frames read. */
export class EventQueue {
  readonly name: string;
  readonly forTicks: EventRows;
  readonly forFrames: EventRows;
  /** Events before this serial number expire when the running tick ends. */
  #tickStart = 0;
  /** The same for the running frame. */
  #frameStart = 0;
  /** Events before this serial number were passed on to frames, or withheld from them. */
  #forwarded = 0;
  /** Frames' events before this serial number have waited at least `#waited` ticks. */
  #stale = 0;
  #waited = 0;

  constructor(layout: Layout) {
    this.name = layout.name;
    this.forTicks = new EventRows(layout);
    this.forFrames = new EventRows(layout);
  }

  emit(values: object | undefined, inFrame: boolean): void {
    const rows = inFrame ? this.forFrames : this.forTicks;
    const { layout } = rows;
    const at = rows.reserve(1);
    for (let index = 0; index < layout.slots.length; index++) rows.data[at + index] = layout.slots[index].initial;
    if (values !== undefined) layout.checkValues('world.emit', values);
    for (const name in values) {
      const value = (values as Record<string, unknown>)[name];
      const slot = layout.slotFor('world.emit', name, value);
      if (!slot) continue;
      const raw = layout.encode('world.emit', slot, value);
      rows.data[at + slot.index] = slot.field.column === Float32Array ? Math.fround(raw) : raw;
    }
    rows.end++;
  }

  emitNumbers(numbers: Float64Array, inFrame: boolean): void {
    const rows = inFrame ? this.forFrames : this.forTicks;
    const at = rows.reserve(1);
    for (let index = 0; index < rows.layout.slots.length; index++) rows.data[at + index] = numbers[index];
    rows.end++;
  }

  beginTick(): void {
    this.#forward();
    this.#tickStart = this.forTicks.end;
  }

  endTick(feedsFrames: boolean): void {
    if (feedsFrames) this.#forward();
    this.#forwarded = this.forTicks.end;
    this.forTicks.dropBefore(this.#tickStart);
    if (++this.#waited < FRAME_QUEUE_TICKS) return;
    this.forFrames.dropBefore(this.#stale);
    this.#stale = this.forFrames.end;
    this.#waited = 0;
  }

  beginFrame(): void {
    this.#forward();
    this.forFrames.dropBefore(this.forFrames.end - FRAME_QUEUE_LIMIT);
    this.#frameStart = this.forFrames.end;
  }

  endFrame(): void {
    this.forFrames.dropBefore(this.#frameStart);
  }

  restore(image: EventRowsImage | undefined): void {
    this.#forward();
    this.forTicks.restore(image);
    this.#forwarded = this.forTicks.end;
  }

  #forward(): void {
    const { forTicks, forFrames } = this;
    if (this.#forwarded === forTicks.end) return;
    forFrames.append(forTicks, Math.max(this.#forwarded, forTicks.end - FRAME_QUEUE_LIMIT));
    this.#forwarded = forTicks.end;
    // Trimming only at twice the limit keeps a headless game's cost per event constant.
    if (forFrames.count > 2 * FRAME_QUEUE_LIMIT) forFrames.dropBefore(forFrames.end - FRAME_QUEUE_LIMIT);
  }
}
