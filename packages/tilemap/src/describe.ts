import { type Entity, type Rect, type Values, type World } from '@craton/ecs-core';
import { tileCells } from './cells/tile-cells.ts';
import { gridBounds } from './grid/commands.ts';
import { Grid } from './grid/components.ts';
import type { GridValues } from './grid/projection.ts';
import { ImageLayer, Layer, TileLayer, TileMap } from './layer/components.ts';
import { childLayers, nameOf } from './layer/tree.ts';
import { objectsOf } from './object/commands.ts';
import { getProperties, type PropertyValues } from './object/properties.ts';
import { sheetSize, Tileset } from './tileset/components.ts';
import { tilesetsOf } from './tileset/tile-index.ts';

export interface TilesetDescription {
  readonly entity: Entity;
  readonly name: string;
  readonly type: 'sheet' | 'collection';
  readonly firstGid: number;
  readonly tiles: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Asset keys: of its own file, if it has one, and of its images. */
  readonly source: string;
  readonly images: readonly string[];
  readonly properties: PropertyValues;
}

export interface LayerDescription extends Values<typeof Layer.fields> {
  readonly entity: Entity;
  readonly name: string;
  readonly properties: PropertyValues;
  /** Of a map or a tile layer. */
  readonly grid?: GridValues;
  readonly bounds?: Rect;
  /** Of a tile layer: how many are not empty. */
  readonly cells?: number;
  readonly objects?: number;
  readonly image?: string;
  /** Of a map or a group, from back to front. */
  readonly layers?: readonly LayerDescription[];
  readonly tilesets?: readonly TilesetDescription[];
}

export function describeTileset(world: World, tileset: Entity): TilesetDescription {
  world.expect('describeTileset', tileset, Tileset);
  const { firstGid, source, data } = world.get(tileset, Tileset);
  const { columns, rows } = sheetSize(data);
  const own = data.tiles.flatMap(({ image }) => (image ? [image.key] : []));
  return {
    ...{ entity: tileset, name: nameOf(world, tileset), type: data.image ? 'sheet' : 'collection', firstGid },
    ...{
      tiles: data.image ? columns * rows : own.length,
      tileWidth: data.tileWidth,
      tileHeight: data.tileHeight,
      source,
    },
    images: [...new Set([...(data.image ? [data.image.key] : []), ...own])],
    properties: getProperties(world, tileset),
  };
}

/** All that there is to say of a layer or a map, as plain data. It counts cells, so it is not for every tick. */
export function describeLayer(world: World, layer: Entity): LayerDescription {
  world.expect('describeLayer', layer, Layer);
  const values = world.get(layer, Layer);
  let cells = 0;
  if (world.has(layer, TileLayer)) tileCells(world, layer).forEach(() => cells++);
  return {
    ...{ entity: layer, name: nameOf(world, layer), ...values, properties: getProperties(world, layer) },
    ...(world.has(layer, Grid) && { grid: world.get(layer, Grid), bounds: gridBounds(world, layer) }),
    ...(world.has(layer, TileLayer) && { cells }),
    ...(values.kind === 'object' && { objects: objectsOf(world, layer).length }),
    ...(world.has(layer, ImageLayer) && { image: world.get(layer, ImageLayer).image }),
    ...((values.kind === 'group' || values.kind === 'map') && {
      layers: childLayers(world, layer).map((child) => describeLayer(world, child)),
    }),
    ...(world.has(layer, TileMap) && {
      tilesets: tilesetsOf(world, layer).map((tileset) => describeTileset(world, tileset)),
    }),
  };
}
