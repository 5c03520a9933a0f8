// The perf build has the ordinary build's API, but ships no types.
declare module '@lastolivegames/becsy/lib/perf.js' {
  export * from '@lastolivegames/becsy';
}
