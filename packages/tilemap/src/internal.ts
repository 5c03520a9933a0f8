// For Craton's other packages. Games cannot import it, so it may change freely.
export { cellDataBuffer, cellDataChunks } from './cells/cell-data.ts';
export { CHUNK_CELLS, CHUNK_SHIFT, CHUNK_SIZE, type ChunkIndex } from './cells/chunks.ts';
export { gridOriginX, gridOriginY, wrapIndex } from './grid/commands.ts';
export { runLayerHook } from './layer/update-layers.ts';
export { PACK_MANIFEST } from './load/load.ts';
export { placeShapes, placeTileObject } from './object/commands.ts';
export { objectAxes } from './object/object-space.ts';
export { indexClasses } from './spawn/classes.ts';
export { sheetSize } from './tileset/components.ts';
export { Placement, turnsBySixths } from './tileset/placement.ts';
