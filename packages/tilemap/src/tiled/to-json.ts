import type { LayerNode, MapNode, ObjectNode, PropertyNode, TilesetNode } from './nodes.ts';
import { writeProperty } from './property-nodes.ts';

// Tiled's JSON reader takes a missing `visible` or `opacity` as false and 0, so the defaults of XML are spelled out.

function completeObject(object: ObjectNode): ObjectNode {
  const defaults = { name: '', type: '', width: 0, height: 0, rotation: 0, visible: true };
  return { x: 0, y: 0, ...(object.template ? {} : defaults), ...defined(object) };
}

function completeLayer(layer: LayerNode): LayerNode {
  return {
    ...{ name: '', x: 0, y: 0, opacity: 1, visible: true },
    ...defined(layer),
    ...(layer.encoding === 'csv' && { encoding: undefined }),
    ...(layer.type === 'imagelayer' && { image: layer.image ?? '' }),
    ...(layer.type === 'objectgroup' && {
      draworder: layer.draworder ?? 'topdown',
      objects: (layer.objects ?? []).map(completeObject),
    }),
    ...(layer.type === 'group' && { layers: ((layer.layers ?? []) as LayerNode[]).map(completeLayer) }),
  };
}

function completeTileset(tileset: TilesetNode): TilesetNode {
  if (tileset.source) return tileset;
  const tiles = tileset.tiles?.map((tile) => ({
    ...tile,
    objectgroup: tile.objectgroup && completeLayer(tile.objectgroup),
  }));
  return { margin: 0, spacing: 0, ...defined(tileset), tiles };
}

function defined<T extends object>(node: T): T {
  return Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined)) as T;
}

const isPropertyList = (value: unknown): value is PropertyNode[] =>
  Array.isArray(value) &&
  value.every((item) => typeof item?.type === 'string' && item.value !== undefined && item.value !== null);

/** Indented JSON, with each list of cells on one line. */
function print(value: unknown, indent: string): string {
  if (value instanceof Uint32Array) return `[${value.join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent} `;
  const lines = Array.isArray(value)
    ? value.map((item) => print(item, inner))
    : Object.entries(defined(value)).map(([key, item]) => {
        const isUnwritten = key === 'properties' && isPropertyList(item);
        return `${JSON.stringify(key)}: ${print(isUnwritten ? item.map(writeProperty) : item, inner)}`;
      });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}

export function printMapJson(map: MapNode): string {
  const parts = { tilesets: (map.tilesets ?? []).map(completeTileset), layers: (map.layers ?? []).map(completeLayer) };
  return `${print({ ...map, type: 'map', infinite: map.infinite ?? false, ...parts }, '')}\n`;
}

export function printTilesetJson(tileset: TilesetNode): string {
  return `${print({ ...completeTileset(tileset), type: 'tileset' }, '')}\n`;
}
