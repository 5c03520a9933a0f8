/** An AssemblyScript file, which a plugin of `craton/kernels` compiles. It has each exported function by name. */
declare module '*.as' {
  const kernels: Readonly<Record<string, import('craton').KernelFunction>>;
  export default kernels;
  /** The layout of each unmanaged class by name, for a `KernelStruct`. */
  export const layouts: Readonly<Record<string, import('craton').StructLayout>>;
}
