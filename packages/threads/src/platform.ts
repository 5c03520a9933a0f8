/**
 * Node's module, or undefined in a browser. A bundler does not see this as an import.
 * @internal Its type would make every user install Node's types.
 */
export function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads');
}

/** Whether threads can share memory: always in Node, and in a browser only on a cross-origin isolated page. */
export function canShareMemory(): boolean {
  return typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
}
