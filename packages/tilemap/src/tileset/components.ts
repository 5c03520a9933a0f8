import { defineComponent, json, type Point, string, u32 } from '@craton/ecs-core';
import type { ShapeData } from '../object/shapes.ts';
import type { PropertyValues } from '../object/properties.ts';
import type { ALIGNMENTS } from '../tiled/nodes.ts';
import type { TileAnimation } from './animation.ts';

export interface TileImage {
  readonly key: string;
  readonly width: number;
  readonly height: number;
  /** The colour that is drawn as transparent, or -1. */
  readonly colorKey: number;
}

/** What one tile has beyond its place in a sheet. */
export interface TileData {
  readonly id: number;
  readonly className?: string;
  readonly properties?: PropertyValues;
  readonly animation?: TileAnimation;
  /** Those of Tiled's collision editor, from the tile's top-left corner. */
  readonly shapes?: readonly ShapeData[];
  /** In a collection: the tile's own image, and the part of it to draw. */
  readonly image?: TileImage;
  readonly rect?: readonly [x: number, y: number, width: number, height: number];
  /** What `setTile` has replaced, and so must be saved afresh. */
  readonly edited?: readonly string[];
}

export interface TilesetData {
  readonly className: string;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly margin: number;
  readonly spacing: number;
  readonly offset: Point;
  /** The sheet that tiles are cut from. Without one, the tileset is a collection of images. */
  readonly image?: TileImage;
  readonly objectAlignment: (typeof ALIGNMENTS)[number];
  /** `grid` scales each tile to the cell that it is in. */
  readonly renderSize: 'tile' | 'grid';
  readonly keepsAspect: boolean;
  readonly tiles: readonly TileData[];
}

export const EMPTY_TILESET: TilesetData = {
  className: '',
  tileWidth: 0,
  tileHeight: 0,
  margin: 0,
  spacing: 0,
  offset: { x: 0, y: 0 },
  objectAlignment: 'unspecified',
  renderSize: 'tile',
  keepsAspect: false,
  tiles: [],
};

/** A child of a map. A gid belongs to the map's tileset with the highest `firstGid` that is not above it. */
export const Tileset = defineComponent('Tileset', {
  firstGid: u32(1),
  /** The asset key of its own file; empty if it is saved inside the map's. */
  source: string(),
  data: json<TilesetData>(EMPTY_TILESET),
});

/** Worked out from the image's real size, since what a file says goes stale when the image is edited. */
export function sheetSize({ image, tileWidth, tileHeight, margin, spacing }: TilesetData): {
  columns: number;
  rows: number;
} {
  const fit = (length: number, tile: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
  return image
    ? { columns: fit(image.width, tileWidth), rows: fit(image.height, tileHeight) }
    : { columns: 0, rows: 0 };
}

/** One more than the highest tile id. */
export function idSpan(data: TilesetData): number {
  const { columns, rows } = sheetSize(data);
  return data.tiles.reduce((span, { id }) => Math.max(span, id + 1), columns * rows);
}
