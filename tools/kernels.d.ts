/** An AssemblyScript kernel, which the build compiles to WebAssembly and embeds as base64. */
declare module '*.as' {
  const base64: string;
  export default base64;
}
