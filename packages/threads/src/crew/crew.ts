import { check, CratonError } from '@craton/timer';
import { ClockReader } from '@craton/timer/internal';
import { CONTROL as at, CONTROL_WORDS } from './control.ts';
import { type CrewWorker, startWorker, workerName } from './start-worker.ts';

/** A WebAssembly function `(argument, first, end)` whose units of work can be done in any order, on any thread. */
export interface CrewTask {
  /** For errors. */
  readonly name: string;
  /** The module's bytes, in the crew's memory for as long as the crew lasts. It imports only `env.memory`. */
  readonly module: Uint8Array;
  /** The function's place among the module's exports. */
  readonly exportIndex: number;
  /** The function, as the calling thread has it. */
  readonly run: (argument: number, first: number, end: number) => void;
  readonly argument: number;
  /** One number, kept by the crew: the milliseconds that a unit took last time. */
  readonly cost: Float64Array;
}

export interface CrewOptions {
  readonly memory: WebAssembly.Memory;
  /** The calling one included. */
  readonly threads: number;
  /** Seconds that a worker may take to start, or over one chunk, before it counts as dead; 10 by default. */
  readonly deadline?: number;
}

/** Milliseconds. Less work than this is over by the time that a worker has woken and fetched its data. */
const LEAST_SHARED = 0.1;
/** Enough that a thread that starts late, or has the costly part, leaves the others little to wait for. */
const CHUNKS_A_THREAD = 16;
const SPINS_BETWEEN_CLOCKS = 1024;
/** Milliseconds. A longer gap between two looks at the clock was a sleep or a breakpoint, and is no worker's fault. */
const LONGEST_GAP = 100;
const WASM_PAGE = 65_536;
const [BEGUN, NOW, WAITED] = [0, 1, 2];

/** Workers that share each task with the calling thread, which works too and waits only for chunks already taken. */
export class Crew {
  /** Tasks that were split, and the chunks of them that workers did. */
  sharedRuns = 0;
  workerChunks = 0;
  readonly #workers: CrewWorker[] = [];
  readonly #control = new Int32Array(new SharedArrayBuffer(4 * CONTROL_WORDS));
  readonly #clock = new ClockReader();
  readonly #times = new Float64Array(3);
  readonly #memory: WebAssembly.Memory;
  readonly #deadline: number;
  #death: CratonError | undefined;

  private constructor(memory: WebAssembly.Memory, deadline: number) {
    this.#memory = memory;
    this.#deadline = deadline;
  }

  /** Resolves once every worker is waiting for work. In Node they do not keep the process alive. */
  static async start({ memory, threads, deadline = 10 }: CrewOptions): Promise<Crew> {
    check.integer('Crew.start', 'threads', threads, 1);
    check.positive('Crew.start', 'deadline', deadline);
    const crew = new Crew(memory, deadline);
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      await new Promise((resolve, reject) => {
        for (let number = 1; number < threads; number++) {
          const onEnd = (reason: string): void => {
            if (crew.threads > 1) reject((crew.#death = crew.#fail(`${workerName(number)} died: ${reason}`)));
          };
          crew.#workers.push(startWorker({ memory, control: crew.#control, at, number }, onEnd));
        }
        timer = setTimeout(() => reject(crew.#fail(`no worker started in ${deadline} s`)), 1000 * deadline);
        void Promise.all(crew.#workers.map(({ ready }) => ready)).then(resolve);
      });
    } catch (error) {
      crew.dispose();
      throw error;
    } finally {
      clearTimeout(timer);
    }
    return crew;
  }

  /** The calling one included. It is 1 once a worker has died, or the crew is disposed. */
  get threads(): number {
    return this.#workers.length + 1;
  }

  /** Does units 0 to `units` of a task, and returns when all are done. A worker's death is thrown once. */
  run(task: CrewTask, units: number): void {
    const death = this.#death;
    this.#death = undefined;
    if (death) throw death;
    if (this.threads === 1 || units < 2) return task.run(task.argument, 0, units);

    const times = this.#times;
    this.#clock.read(times, BEGUN);
    if (task.cost[0] * units >= LEAST_SHARED) return this.#share(task, units);
    task.run(task.argument, 0, units);
    this.#measure(task, units);
  }

  dispose(): void {
    for (const worker of this.#workers.splice(0)) worker.stop();
  }

  #measure(task: CrewTask, units: number): void {
    this.#clock.read(this.#times, NOW);
    if (units > 0) task.cost[0] = (this.#times[NOW] - this.#times[BEGUN]) / units;
  }

  #share(task: CrewTask, units: number): void {
    const control = this.#control;
    const chunkUnits = Math.ceil(units / (CHUNKS_A_THREAD * this.threads));
    const chunks = Math.ceil(units / chunkUnits);
    control[at.moduleAddress] = task.module.byteOffset;
    control[at.moduleLength] = task.module.length;
    control[at.exportIndex] = task.exportIndex;
    control[at.argument] = task.argument;
    control[at.units] = units;
    control[at.chunkUnits] = chunkUnits;
    control[at.memoryPages] = this.#memory.buffer.byteLength / WASM_PAGE;
    control[at.back] = chunks;
    control[at.finished] = control[at.failedWorker] = 0;
    Atomics.store(control, at.unclaimed, chunks);
    Atomics.add(control, at.signal, 1);
    Atomics.notify(control, at.signal);
    this.sharedRuns++;

    let own = 0;
    try {
      while (Atomics.sub(control, at.unclaimed, 1) > 0) {
        const first = own++ * chunkUnits;
        task.run(task.argument, first, Math.min(first + chunkUnits, units));
      }
      this.#measure(task, Math.min(own * chunkUnits, units));
    } finally {
      // After a throw here, too, no worker may still be writing when the caller goes on.
      this.#await(task, chunks - own - Math.max(0, Atomics.exchange(control, at.unclaimed, 0)));
    }
    if (control[at.failedWorker] === 0) return;
    const message = String.fromCharCode(...control.subarray(at.message, at.message + control[at.messageLength]));
    throw new CratonError('thread-failed', `${task.name} threw on ${workerName(control[at.failedWorker])}: ${message}`);
  }

  /** It spins, since a page's main thread may not block, and the wait is at most one chunk. */
  #await(task: CrewTask, claimed: number): void {
    const times = this.#times;
    times[WAITED] = 0;
    for (let spin = 1; Atomics.load(this.#control, at.finished) < claimed; spin++) {
      if (spin < SPINS_BETWEEN_CLOCKS) continue;
      spin = 0;
      times[BEGUN] = times[NOW];
      this.#clock.read(times, NOW);
      times[WAITED] += Math.min(times[NOW] - times[BEGUN], LONGEST_GAP);
      if (times[WAITED] < 1000 * this.#deadline) continue;
      throw this.#fail(`a worker did not finish its part of ${task.name} in ${this.#deadline} s: it died, or is stuck`);
    }
    this.workerChunks += claimed;
  }

  #fail(reason: string): CratonError {
    this.dispose();
    return new CratonError('thread-failed', `The worker threads have stopped, because ${reason}.`);
  }
}
