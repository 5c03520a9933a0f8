/** The words of the block that a crew shares. The job is written before `unclaimed`, and read only after a claim. */
export const CONTROL = {
  /** Chunks that no thread has taken. Subtracting 1 from a value above 0 is a claim. */
  unclaimed: 0,
  /** The last chunk that a worker took. Workers go down from the end, so each thread keeps its part of the cache. */
  back: 1,
  /** Chunks that workers have finished, on a cache line of its own. */
  finished: 16,
  /** The number of the first worker that threw, and the length of its message. */
  failedWorker: 17,
  messageLength: 18,
  /** Rises with each job, to wake the workers. */
  signal: 32,
  moduleAddress: 33,
  moduleLength: 34,
  exportIndex: 35,
  argument: 36,
  units: 37,
  chunkUnits: 38,
  memoryPages: 39,
  /** UTF-16 code units, one to a word, up to the end of the block. */
  message: 48,
};

export const CONTROL_WORDS = 256;

export interface WorkerSetup {
  readonly memory: WebAssembly.Memory;
  readonly control: Int32Array;
  readonly at: typeof CONTROL;
  /** From 1. */
  readonly number: number;
}
