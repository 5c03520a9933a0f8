import type { World } from 'craton';

/** The worlds of the games that the page has made and not disposed. */
export const worlds = new Set<World>();
