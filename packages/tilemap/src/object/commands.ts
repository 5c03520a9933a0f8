import { type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { placeCell } from '../cells/cell-state.ts';
import { checkReadable } from '../cells/check-cell.ts';
import { getCell } from '../cells/commands.ts';
import { projectionOf } from '../grid/commands.ts';
import type { Cell } from '../grid/projection.ts';
import { Layer, OnLayer } from '../layer/components.ts';
import { layersOf, mapOf, nameOf } from '../layer/tree.ts';
import { getTile } from '../tileset/commands.ts';
import { Placement } from '../tileset/placement.ts';
import type { Tile } from '../tileset/tile-index.ts';
import { MapObject, TileObject } from './components.ts';
import { objectToScreen } from './object-space.ts';
import { placePoints, shapeCorners, type ShapeData } from './shapes.ts';

/** A collision shape of a tile, as it lies in the world. */
export interface PlacedShape {
  readonly source: ShapeData;
  readonly points: readonly Point[];
}

/** The anchor of each alignment, as fractions of an object's size. */
const ANCHORS = {
  topleft: [0, 0],
  top: [0.5, 0],
  topright: [1, 0],
  left: [0, 0.5],
  center: [0.5, 0.5],
  right: [1, 0.5],
  bottomleft: [0, 1],
  bottom: [0.5, 1],
  bottomright: [1, 1],
};

function layerOfObject(world: World, object: Entity): Entity | undefined {
  return world.has(object, OnLayer) ? world.deref(world.columns(OnLayer).layer[object]) : undefined;
}

/** The objects on a layer, or on all the layers of a group or a map, in the order that they were spawned. */
export function objectsOf(world: World, layer: Entity): Entity[] {
  world.expect('objectsOf', layer, Layer);
  const layers = new Set<Entity | undefined>([layer, ...layersOf(world, layer)]);
  const { spawnOrder } = world;
  return Array.from(world.query(MapObject))
    .filter((object) => layers.has(layerOfObject(world, object)))
    .sort((a, b) => spawnOrder[a] - spawnOrder[b]);
}

/** The first object with this Tiled id, or this name, on a layer or in a map. */
export function findObject(world: World, within: Entity, idOrName: number | string): Entity | undefined {
  const { id } = world.columns(MapObject);
  return objectsOf(world, within).find((object) =>
    typeof idOrName === 'string' ? nameOf(world, object) === idOrName : idOrName !== 0 && id[object] === idOrName,
  );
}

/** Sets `out` to where a tile object is drawn, from its `Position`. `shown` is its tile, or that tile's frame. */
export function placeTileObject(world: World, object: Entity, map: Entity, shown: Tile, out: Placement): Placement {
  const { width, height, rotation } = world.columns(MapObject);
  const { projection } = projectionOf(world, map).grid;
  const { objectAlignment } = shown.tileset;
  const anchor =
    ANCHORS[objectAlignment !== 'unspecified' ? objectAlignment : projection === 'isometric' ? 'bottom' : 'bottomleft'];
  const across = width[object] || shown.width;
  const down = height[object] || shown.height;
  return out
    .inBox(shown, world.columns(TileObject).gid[object], across, down, projection === 'hexagonal')
    .moveBy(-anchor[0] * across, -anchor[1] * down)
    .rotate(rotation[object]);
}

function placedTileOf(world: World, object: Entity, at: Point): { tile: Tile; placement: Placement } | undefined {
  if (!world.has(object, TileObject)) return undefined;
  const { map, gid } = world.get(object, TileObject);
  const tile = map === undefined ? undefined : getTile(world, map, gid);
  if (map === undefined || !tile) return undefined;
  return { tile, placement: placeTileObject(world, object, map, tile, new Placement()).moveBy(at.x, at.y) };
}

/** An object's corners in the world, projected and turned as Tiled shows them. Curves become straight edges. */
export function objectOutline(world: World, object: Entity, at?: Point): Point[] {
  world.expect('objectOutline', object, MapObject);
  const anchor = at ?? world.get(object, Position);
  const placement = placedTileOf(world, object, anchor)?.placement;
  if (placement)
    return [placement.pointAt(0, 0), placement.pointAt(1, 0), placement.pointAt(1, 1), placement.pointAt(0, 1)];
  const shape = world.get(object, MapObject);
  const layer = layerOfObject(world, object);
  const grid =
    layer === undefined || shape.shape === 'text' ? undefined : projectionOf(world, mapOf(world, layer)).grid;
  const corners = shapeCorners(shape).map((corner) => (grid ? objectToScreen(grid, corner) : corner));
  return placePoints(corners, shape.rotation, anchor);
}

/** A tile's collision shapes, flipped, scaled and moved as its picture is. */
export function placeShapes(tile: Tile, placement: Placement): PlacedShape[] {
  return tile.shapes.map((source) => ({
    source,
    points: placePoints(shapeCorners(source), source.rotation ?? 0, source).map(({ x, y }) =>
      placement.pointAt(x / tile.width, y / tile.height),
    ),
  }));
}

/** The collision shapes of the tile in a cell, in the world. */
export function cellShapes(world: World, layer: Entity, cell: Cell): PlacedShape[] {
  checkReadable(world, 'cellShapes', layer, cell);
  const tile = getTile(world, layer, getCell(world, layer, cell));
  return tile ? placeShapes(tile, placeCell(world, layer, cell) as Placement) : [];
}

/** The collision shapes of a tile object's tile, in the world. */
export function objectShapes(world: World, object: Entity, at?: Point): PlacedShape[] {
  world.expect('objectShapes', object, MapObject);
  const placed = placedTileOf(world, object, at ?? world.get(object, Position));
  return placed ? placeShapes(placed.tile, placed.placement) : [];
}
