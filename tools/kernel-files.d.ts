/** An AssemblyScript file, which a plugin of `craton/kernels` compiles. It has each exported function by name. */
declare module '*.as' {
  const kernels: Readonly<Record<string, import('craton').KernelFunction>>;
  export default kernels;
}
