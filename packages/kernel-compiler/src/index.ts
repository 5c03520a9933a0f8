/**
 * The kernel compiler and its bundler plugins, for Node.
 * @module craton/kernels
 */
export { type CompiledKernel, compileKernel, type KernelCompilerOptions } from './compile-kernel.ts';
export { esbuildKernels, viteKernels } from './plugins.ts';
