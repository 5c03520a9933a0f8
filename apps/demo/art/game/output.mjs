import { writeFileSync } from 'node:fs';

/** Writes one of the game's files. @type {(name: string, contents: string | Uint8Array) => void} */
export const write = (name, contents) => writeFileSync(new URL(`../../public/game/${name}`, import.meta.url), contents);
