import type { AssetType } from '@craton/ecs-core';
import { checkMap, checkTemplate, checkTileset } from '../tiled/check-nodes.ts';
import { declaredBlocks, decodeCells, type LayerCells } from '../tiled/decode-cells.ts';
import { describePart, malformed, MAP_LIMITS, overLimit, type Place, validate } from '../tiled/faults.ts';
import {
  type LayerNode,
  type MapNode,
  type TemplateNode,
  type TilesetNode,
  type WorldNode,
  worldSchema,
} from '../tiled/nodes.ts';
import { expectKind, parseAs, parseFile } from '../tiled/parse.ts';

export interface MapFile {
  readonly kind: 'map';
  /** With no cells in it. */
  readonly node: MapNode;
  readonly cells: ReadonlyMap<LayerNode, LayerCells>;
}

export interface WorldFile {
  readonly kind: 'world';
  readonly node: WorldNode;
}

/** Every layer, depth first, with the way to it. */
export function placedLayers(layers: readonly LayerNode[] = [], above: Place = []): [LayerNode, Place][] {
  return layers.flatMap((layer, index) => {
    const place = [...above, describePart('layer', layer, index)];
    return [[layer, place], ...(layer.type === 'group' ? placedLayers(layer.layers, place) : [])];
  });
}

/** A copy shares no text with the file, which engines would otherwise keep whole for the sake of one name in it. */
function detached<T>(node: T): T {
  return JSON.parse(JSON.stringify(node));
}

function readMap(root: unknown): MapFile {
  const checked = checkMap(root);
  const tileLayers = (node: MapNode): [LayerNode, Place][] =>
    placedLayers(node.layers).filter(([{ type }]) => type === 'tilelayer');
  let total = 0;
  const declared = tileLayers(checked).map(([layer, place]) => {
    const blocks = declaredBlocks(layer, checked, place);
    const size =
      checked.infinite || layer.chunks ? 0 : (layer.width ?? checked.width) * (layer.height ?? checked.height);
    total += Math.max(
      size,
      blocks.reduce((sum, { width, height }) => sum + width * height, 0),
    );
    if (total > MAP_LIMITS.cells) overLimit(place, `the layers so far have ${total} cells`, MAP_LIMITS.cells);
    return { layer, place, blocks };
  });
  const decoded = declared.map(({ layer, place, blocks }) => {
    if (
      blocks.length === 0 &&
      !checked.infinite &&
      layer.encoding &&
      (layer.width ?? checked.width) * (layer.height ?? checked.height) > 0
    ) {
      malformed(place, 'the data is empty');
    }
    const cells = decodeCells(layer, blocks, place);
    layer.data = layer.chunks = undefined;
    return cells;
  });
  const node = detached(checked);
  return { kind: 'map', node, cells: new Map(tileLayers(node).map(([layer], index) => [layer, decoded[index]])) };
}

/** A file is taken for what it holds, so one loader serves both. */
export const mapAsset: AssetType<MapFile | WorldFile> = {
  name: 'map',
  decode(bytes) {
    const { kind, root } = parseFile(bytes);
    if (kind === 'world') {
      validate(worldSchema, root, []);
      return { kind, node: root };
    }
    expectKind(kind, 'map');
    return readMap(root);
  },
};

export const tilesetAsset: AssetType<TilesetNode> = {
  name: 'tileset',
  decode: (bytes) => detached(checkTileset({ ...parseAs(bytes, 'tileset'), type: undefined, source: undefined }, [])),
};

export const templateAsset: AssetType<TemplateNode> = {
  name: 'template',
  decode: (bytes) => detached(checkTemplate(parseAs(bytes, 'template'))),
};
