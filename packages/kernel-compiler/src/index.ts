export { type CompiledKernel, compileKernel, type KernelCompilerOptions } from './compile-kernel.ts';
export { esbuildKernels, viteKernels } from './plugins.ts';
