import wasm from './bulk.as';
import { defineKernel } from './kernel.ts';

export interface Bulk {
  copy(to: number, from: number, bytes: number): void;
  digest(out: number, column: number, members: number, words: number, shift: number, isFloat: number): void;
}

export const bulkKernel = defineKernel<Bulk>(wasm);
