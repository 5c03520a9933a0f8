/**
 * Tiled's files, layers, grids and tilesets.
 * @module craton/tilemap
 */
export { type CellData, defineCellData, getCellData, setCellData } from './cells/cell-data.ts';
export {
  cellDrawBounds,
  cellOverhang,
  type CellSettings,
  CellState,
  findCell,
  getCellState,
  setCellState,
} from './cells/cell-state.ts';
export { cellsOf, fillCells, getCell, setCell } from './cells/commands.ts';
export { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, ROTATE_120, TILE_MASK } from './cells/gids.ts';
export { type TileCells, tileCells } from './cells/tile-cells.ts';
export { drawnBounds } from './drawn-bounds.ts';
export { describeLayer, describeTileset, type LayerDescription, type TilesetDescription } from './describe.ts';
export {
  cellAt,
  cellCenter,
  cellOutline,
  cellRange,
  containsCell,
  gridBounds,
  gridToWorld,
  neighbor,
  neighbors,
  projectionOf,
  worldToGrid,
  wrapCell,
} from './grid/commands.ts';
export { compareCells } from './grid/draw-order.ts';
export { Grid, type ProjectionName } from './grid/components.ts';
export type { Cell, CellRange, Direction, Edges, GridValues, Projection, Step } from './grid/projection.ts';
export { BLEND_MODES, type BlendMode } from './layer/blend-modes.ts';
export {
  createGroupLayer,
  createImageLayer,
  createMap,
  createObjectLayer,
  createTileLayer,
  reorderLayer,
  resizeLayer,
} from './layer/commands.ts';
export { ImageLayer, Layer, LayerChanged, OnLayer, TileLayer, TileMap } from './layer/components.ts';
export {
  Scroll,
  scrollLayerBy,
  scrollLayerTo,
  type ScrollLayerOptions,
  type ScrollTarget,
  setAutoScroll,
} from './layer/scroll.ts';
export {
  type GridSettings,
  type ImageLayerSettings,
  type LayerSettings,
  setLayer,
  type TileLayerSettings,
} from './layer/settings.ts';
export { findLayer, findMap, layersOf, mapOf } from './layer/tree.ts';
export { type LayerHook, type LayerHooks, setLayerHooks } from './layer/update-layers.ts';
export type { LoadedImage } from './load/images.ts';
export { loadImage, loadMap, loadMapOrWorld, type LoadMapOptions, loadTileset } from './load/load.ts';
export type { LoadedMap, LoadedTileset, LoadedWorld } from './load/map-data.ts';
export { cellShapes, findObject, objectOutline, objectShapes, objectsOf, type PlacedShape } from './object/commands.ts';
export { MapObject, TextObject, TileObject } from './object/components.ts';
export {
  getProperties,
  getProperty,
  Properties,
  type PropertyValue,
  type PropertyValues,
  setProperty,
} from './object/properties.ts';
export type { ShapeData, ShapeName } from './object/shapes.ts';
export { exportPicture } from './picture/export-picture.ts';
export { importPicture } from './picture/import-picture.ts';
export type { PictureFormat } from './picture/picture.ts';
export { tilemap } from './plugin.ts';
export type { CellEncoding } from './save/encode-cells.ts';
export { type ExportedFile, exportMap, saveMap, type SaveMapOptions, saveTileset } from './save/save-map.ts';
export type { ClassMap } from './spawn/classes.ts';
export { reloadMap, type ReloadMapOptions } from './spawn/reload-map.ts';
export { addTiledTileset, spawnMap, type SpawnMapOptions } from './spawn/spawn-map.ts';
export { MAP_LIMITS } from './tiled/faults.ts';
export { frameIndexAt, type TileAnimation, type TileFrame } from './tileset/animation.ts';
export {
  addTileset,
  findTileset,
  getTile,
  removeTileset,
  setTile,
  type TileSettings,
  type TilesetOptions,
} from './tileset/commands.ts';
export { type TileImage, type TileData, Tileset, type TilesetData } from './tileset/components.ts';
export { type Tile, type TileIndex, tileIndex, tilesetsOf } from './tileset/tile-index.ts';
