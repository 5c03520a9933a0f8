// For Craton's other packages. Games cannot import it, so it may change freely.
export { describeLocation, relativePath, resolvePath, resolveSource, splitAtArchive } from './assets/locations.ts';
export { writeFileAtomically } from './assets/write-file.ts';
export { decodeText } from './assets/text.ts';
export { defineUnhashedResource } from './component/definition.ts';
export { unmetExpectation } from './component/fields.ts';
export { flattenParts } from './component/flatten.ts';
export { fieldIndex } from './kernel/struct.ts';
export { hasBit, lowestBit, setBit } from './memory/bits.ts';
export { editedPages } from './memory/entity-buffer.ts';
export { type FileKind, packFile, unpackFile } from './save/container.ts';
