import { check } from '@craton/timer';
import type { AnyComponent } from '../component/definition.ts';
import type { TypedArray } from '../memory/heap.ts';
import { checkQuery, type Query } from '../query/query.ts';
import { defineSystem, type System, type SystemOptions } from '../schedule/system.ts';
import type { World } from '../world/world.ts';

/** A function that an `.as` file exports, as the compiler describes it. */
export interface KernelFunction {
  readonly kind: 'kernel-function';
  readonly name: string;
  /** The WebAssembly is in hexadecimal, which gzips smaller than base64. */
  readonly module: { readonly file: string; readonly wasm: string };
  /** The type of its first parameter, if that makes it the body of a loop. */
  readonly loop?: 'Entity' | 'Lanes' | 'Block' | 'Part';
  /** The type of each other parameter, in order. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** A kernel function as JavaScript calls it: an array is passed as its `byteOffset`. */
export type DirectKernel = (...args: number[]) => number;

/**
 * By parameter name. A column takes an array in the world's memory. A number takes a number, or an array, such as a
 * resource's column, whose first element is read at each run.
 */
export type KernelArguments = Readonly<Record<string, TypedArray | number>>;

export interface KernelOptions {
  readonly kernel: KernelFunction;
  /** What a loop over entities goes through. A function that is no loop runs once, if anything matches. */
  readonly query?: Query | AnyComponent;
  /** Keeps a loop on one thread, in ascending id, so that it may write what entities share. */
  readonly serial?: boolean;
  /** Called once for each world. A parameter named `dt` needs no argument. */
  readonly args?: (world: World) => KernelArguments;
}

/** A kernel function with its query and its arguments, for `world.runKernel`. */
export interface Kernel extends KernelOptions {
  readonly kind: 'kernel';
}

export function checkKernelFunction(where: string, kernel: KernelFunction): void {
  if (kernel?.kind === 'kernel-function') return;
  check.fail(where, 'kernel', 'a function that an .as file exports, compiled by a plugin of craton/kernels', kernel);
}

function makeKernel(where: string, { kernel, query, serial, args }: KernelOptions): Kernel {
  checkKernelFunction(where, kernel);
  if (args !== undefined) check.callback(where, 'args', args);
  const needsQuery = kernel.loop !== undefined && kernel.loop !== 'Part';
  if (needsQuery || query !== undefined) checkQuery(where, `the query of ${kernel.name}`, query);
  return Object.freeze({ kind: 'kernel', kernel, query, serial, args });
}

export function defineKernel(options: KernelOptions): Kernel {
  check.options('defineKernel', options, ['kernel', 'query', 'serial', 'args']);
  return makeKernel('defineKernel', options);
}

export interface KernelSystemOptions extends KernelOptions, Omit<SystemOptions, 'run'> {}

/** A system that runs one kernel over its query, on as many of the game's threads as the work is worth. */
export function defineKernelSystem(options: KernelSystemOptions): System {
  const known = ['name', 'phase', 'query', 'before', 'after', 'when', 'kernel', 'serial', 'args'];
  check.options('defineKernelSystem', options, known);
  const { kernel, serial, args, ...system } = options;
  const where = `defineKernelSystem "${system.name}"`;
  const bound = makeKernel(where, { kernel, serial, args, query: system.query });
  if (kernel.loop === 'Part')
    check.fail(where, 'kernel', 'no loop over Parts, which needs world.runKernel', kernel.name);
  return defineSystem({ ...system, run: (world, dt) => world.runKernel(bound, dt) });
}
