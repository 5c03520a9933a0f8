// Tone's index cannot be tree-shaken below 63 kB gzipped, and makes a context of its own on import.
export { Context } from 'tone/build/esm/core/context/Context.js';
export { dummyContext, getContext, setContext } from 'tone/build/esm/core/context/GlobalContext.js';
export { connectSeries, type ToneAudioNode } from 'tone/build/esm/core/context/ToneAudioNode.js';
