import type { KernelHost } from '../kernel/kernel-host.ts';
import kernels from './bulk.as';

export interface Bulk {
  copy(to: number, from: number, bytes: number): void;
  digest(out: number, column: number, members: number, words: number, shift: number, isFloat: number): void;
}

export function bulkOf(host: KernelHost): Bulk {
  return { copy: host.functionOf(kernels.copy), digest: host.functionOf(kernels.digest) };
}
