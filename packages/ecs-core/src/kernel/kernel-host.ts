import { canShareMemory } from '@craton/threads';
import { Crew, type CrewTask } from '@craton/threads/internal';
import { check, CratonError, messageOf } from '@craton/timer';
import type { EntityTable } from '../entity/entity-table.ts';
import type { Log } from '../game/log.ts';
import type { Heap } from '../memory/heap.ts';
import type { World } from '../world/world.ts';
import { ArgumentBlock } from './arguments.ts';
import { checkKernelFunction, type DirectKernel, type Kernel, type KernelFunction } from './definition.ts';

type Module = KernelFunction['module'];

/** How a game's kernels have been spread over its threads. */
export interface ThreadStats {
  /** Threads at work, the calling one included. */
  readonly count: number;
  /** Kernel runs that were large enough to split. */
  readonly sharedRuns: number;
  /** The chunks of those that workers did. */
  readonly workerChunks: number;
}

interface Binding extends CrewTask {
  readonly block: ArgumentBlock;
}

const compiled = new WeakMap<Module, WebAssembly.Module>();
const bytesOf = ({ wasm }: Module): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(wasm.match(/../g) ?? [], (byte) => parseInt(byte, 16));
const NO_BYTES = new Uint8Array(0);

/** One world's instances of kernel modules, and the threads that run them. */
export class KernelHost {
  readonly #instances = new Map<Module, WebAssembly.Exports>();
  /** Each module's bytes in the world's memory, where workers find them. */
  readonly #shared = new Map<Module, Uint8Array>();
  readonly #functions = new Map<KernelFunction, DirectKernel>();
  readonly #bindings = new Map<Kernel, Binding>();
  readonly #heap: Heap;
  readonly #entities: EntityTable;
  #crew: Crew | undefined;

  constructor(heap: Heap, entities: EntityTable) {
    this.#heap = heap;
    this.#entities = entities;
  }

  get threadCount(): number {
    return this.#crew?.threads ?? 1;
  }

  get stats(): ThreadStats {
    const { sharedRuns = 0, workerChunks = 0 } = this.#crew ?? {};
    return { count: this.threadCount, sharedRuns, workerChunks };
  }

  /** Where there can be no workers, the game is the same on one thread, so that is only a warning. */
  async startThreads(threads: number, log: Log): Promise<void> {
    if (threads === 1) return;
    const alone = `The game runs on one thread, not ${threads}.`;
    if (!canShareMemory()) {
      return log.warn(
        `${alone} The page is not cross-origin isolated: serve it with "Cross-Origin-Opener-Policy: same-origin" and ` +
          '"Cross-Origin-Embedder-Policy: require-corp".',
      );
    }
    try {
      this.#crew = await Crew.start({ memory: this.#heap.memory, threads });
    } catch (error) {
      log.warn(`${alone} ${messageOf(error)}`);
    }
  }

  stopThreads(): void {
    this.#crew?.dispose();
  }

  functionOf(kernel: KernelFunction): DirectKernel {
    let found = this.#functions.get(kernel);
    if (found) return found;
    checkKernelFunction('world.kernelFunction', kernel);
    if (kernel.loop) check.fail('world.kernelFunction', 'kernel', 'no loop, which needs defineKernel', kernel.name);
    this.#functions.set(kernel, (found = this.#exportsOf(kernel.module)[kernel.name] as DirectKernel));
    return found;
  }

  run(world: World, kernel: Kernel, dt: number, parts: number | undefined): void {
    if (kernel?.kind !== 'kernel') check.fail('world.runKernel', 'kernel', 'from defineKernel', kernel);
    const { loop } = kernel.kernel;
    if (loop === 'Part') check.integer('world.runKernel', 'parts', parts as number, 0);
    if (kernel.query && world.count(kernel.query) === 0) return;
    const binding = this.#bindings.get(kernel) ?? this.#bind(world, kernel);
    const units = loop === 'Part' ? (parts as number) : loop ? this.#entities.words : 1;
    binding.block.refresh(dt);
    try {
      if (this.#crew && !kernel.serial) this.#crew.run(binding, units);
      else binding.run(binding.argument, 0, units);
    } catch (cause) {
      if (cause instanceof CratonError) throw cause;
      throw new CratonError('kernel-failed', `${binding.name} threw: ${messageOf(cause)}`, { cause });
    }
  }

  #bind(world: World, kernel: Kernel): Binding {
    const { module, name, loop } = kernel.kernel;
    const where = `kernel ${name} of ${module.file}`;
    const exports = this.#exportsOf(module);
    const block = new ArgumentBlock(where, kernel, world, this.#heap);
    const binding = {
      name: where,
      module: this.#crew ? this.#share(module) : NO_BYTES,
      exportIndex: Object.keys(exports).indexOf(`${name}$loop`),
      run: loop ? (exports[`${name}$loop`] as CrewTask['run']) : () => block.call(exports[name] as DirectKernel),
      argument: block.address,
      cost: new Float64Array(1),
      block,
    };
    this.#bindings.set(kernel, binding);
    return binding;
  }

  #share(module: Module): Uint8Array {
    let shared = this.#shared.get(module);
    if (shared) return shared;
    const bytes = bytesOf(module);
    (shared = this.#heap.allocate(Uint8Array, bytes.length)).set(bytes);
    this.#shared.set(module, shared);
    return shared;
  }

  #exportsOf(module: Module): WebAssembly.Exports {
    if (!this.#instances.has(module)) {
      if (!compiled.has(module)) compiled.set(module, new WebAssembly.Module(bytesOf(module)));
      const imports = { env: { memory: this.#heap.memory } };
      this.#instances.set(
        module,
        new WebAssembly.Instance(compiled.get(module) as WebAssembly.Module, imports).exports,
      );
    }
    return this.#instances.get(module) as WebAssembly.Exports;
  }
}
