import type { WorkerSetup } from './control.ts';

/**
 * A worker's whole life. It is sent as text, so that no bundler has to find a worker's file; so it may use nothing
 * from outside itself, and names no inner function, to which a bundler might add a helper.
 */
export function work({ memory, control, at, number }: WorkerSetup): never {
  // The next kernel of a tick mostly follows within microseconds, and waking from a wait takes tens.
  const spins = 5000;
  const modules = new Map<number, ((argument: number, first: number, end: number) => void)[]>();
  let pages = 0;
  for (;;) {
    const signal = Atomics.load(control, at.signal);
    while (Atomics.load(control, at.unclaimed) > 0 && Atomics.sub(control, at.unclaimed, 1) > 0) {
      try {
        // Growing by nothing tells this thread of the growth on another.
        if (pages !== control[at.memoryPages]) pages = memory.grow(0);
        const address = control[at.moduleAddress];
        let functions = modules.get(address);
        if (!functions) {
          const bytes = new Uint8Array(memory.buffer, address, control[at.moduleLength]).slice();
          const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } });
          modules.set(address, (functions = Object.values(exports) as (() => void)[]));
        }
        const first = (Atomics.sub(control, at.back, 1) - 1) * control[at.chunkUnits];
        const end = Math.min(first + control[at.chunkUnits], control[at.units]);
        functions[control[at.exportIndex]](control[at.argument], first, end);
      } catch (error) {
        if (Atomics.compareExchange(control, at.failedWorker, 0, number) === 0) {
          const message = String((error as Error).message).slice(0, control.length - at.message);
          for (let index = 0; index < message.length; index++) control[at.message + index] = message.charCodeAt(index);
          control[at.messageLength] = message.length;
        }
      }
      Atomics.add(control, at.finished, 1);
    }
    for (let spin = 0; spin < spins && Atomics.load(control, at.signal) === signal;) spin++;
    Atomics.wait(control, at.signal, signal);
  }
}
