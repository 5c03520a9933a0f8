/** A WebAssembly module that works in a world's memory. `world.kernel` gives its exports. */
export interface Kernel<Exports> {
  instantiate(memory: WebAssembly.Memory): Exports;
}

/** Wraps a module, given in base64, that imports `env.memory` as shared and has no heap or static data. */
export function defineKernel<Exports>(base64: string): Kernel<Exports> {
  let compiled: WebAssembly.Module | undefined;
  return {
    instantiate(memory) {
      compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
      return new WebAssembly.Instance(compiled, { env: { memory } }).exports as Exports;
    },
  };
}
