// Checks a parsed file part by part, and brings what older versions of Tiled wrote up to date.
import { describePart, malformed, MAP_LIMITS, overLimit, type Place, validate } from './faults.ts';
import {
  layerSchema,
  type LayerNode,
  type MapNode,
  mapSchema,
  type ObjectNode,
  objectSchema,
  type TemplateNode,
  templateSchema,
  type TileNode,
  tileSchema,
  type TilesetNode,
  tilesetSchema,
} from './nodes.ts';
import { readProperties } from './property-nodes.ts';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A copy with its properties read, nulls dropped, and 0 and 1 taken as the flags that some exporters write so. */
function modernise(raw: unknown, place: Place): Json {
  if (!isObject(raw)) malformed(place, 'it must be an object');
  const { propertytypes, ...node } = raw;
  for (const key of Object.keys(node)) if (node[key] === null) node[key] = undefined;
  for (const key of ['visible', 'infinite']) if (node[key] === 0 || node[key] === 1) node[key] = node[key] === 1;
  if (node.properties !== undefined) node.properties = readProperties(node.properties, propertytypes, place);
  return node;
}

/** Tiled 1.9 wrote `class` for the `type` of a tile or an object. */
function classAsType({ class: className, ...node }: Json): Json {
  return className === undefined ? node : { ...node, type: className || node.type };
}

function checkEach<T>(
  kind: string,
  parts: unknown[] | undefined,
  place: Place,
  checkPart: (raw: unknown, place: Place) => T,
): T[] | undefined {
  return parts?.map((part, index) => checkPart(part, [...place, describePart(kind, part, index)]));
}

function checkObject(raw: unknown, place: Place): ObjectNode {
  const object = classAsType(modernise(raw, place));
  // Some exporters write a flipped gid as a signed number.
  if (typeof object.gid === 'number' && object.gid < 0 && object.gid === (object.gid | 0)) object.gid >>>= 0;
  validate(objectSchema, object, place);
  return object;
}

function checkLayer(raw: unknown, place: Place): LayerNode {
  const layer = modernise(raw, place);
  validate(layerSchema, layer, place);
  return {
    ...layer,
    objects: checkEach('object', layer.objects, place, checkObject),
    layers: checkEach('layer', layer.layers, place, checkLayer),
  };
}

function checkTile(raw: unknown, place: Place): TileNode {
  const tile = classAsType(modernise(raw, place));
  validate(tileSchema, tile, place);
  if (tile.objectgroup)
    tile.objectgroup = checkLayer({ ...tile.objectgroup, type: 'objectgroup' }, [...place, 'its collision shapes']);
  return tile;
}

/** Before Tiled 1.2, JSON kept tiles, and apart from them their properties, in objects by id. */
function listOldTiles({ tileproperties, tilepropertytypes, ...tileset }: Json): Json {
  if (!isObject(tileset.tiles) && !isObject(tileproperties)) return tileset;
  const [tiles, properties, types] = [tileset.tiles, tileproperties, tilepropertytypes].map((part) =>
    isObject(part) ? part : {},
  );
  const ids = [...new Set([...Object.keys(tiles), ...Object.keys(properties)])];
  const list = ids.map((id) => ({
    ...(tiles[id] as Json),
    id: Number(id),
    properties: properties[id],
    propertytypes: types[id],
  }));
  return { ...tileset, tiles: Array.isArray(tileset.tiles) ? [...tileset.tiles, ...list] : list };
}

/** Craton does not use Wang sets or terrains, but their properties must be in its own form to be written again. */
function readTerrainProperties(node: Json, place: Place): Json {
  const kinds = {
    wangsets: 'Wang set',
    colors: 'colour',
    edgecolors: 'colour',
    cornercolors: 'colour',
    terrains: 'terrain',
  };
  const lists = Object.entries(kinds).flatMap(([key, kind]) => {
    const read = (part: unknown, within: Place): Json => readTerrainProperties(modernise(part, within), within);
    return Array.isArray(node[key]) ? [[key, checkEach(kind, node[key], place, read)]] : [];
  });
  return { ...node, ...Object.fromEntries(lists) };
}

export function checkTileset(raw: unknown, place: Place): TilesetNode {
  const tileset = readTerrainProperties(listOldTiles(modernise(raw, place)), place);
  validate(tilesetSchema, tileset, place);
  if (tileset.image && !tileset.source && !(tileset.tilewidth && tileset.tileheight)) {
    malformed(place, 'a tileset that is cut from an image needs a tilewidth and a tileheight of 1 or more');
  }
  return { ...tileset, tiles: checkEach('tile', tileset.tiles, place, checkTile) };
}

export function checkMap(raw: unknown): MapNode {
  const map = modernise(raw, []);
  validate(mapSchema, map, []);
  const cells = map.infinite ? 0 : map.width * map.height;
  if (cells > MAP_LIMITS.cells) overLimit([], `it is ${map.width}×${map.height} cells`, MAP_LIMITS.cells);
  const side = Math.max(map.width, map.height);
  if (side > MAP_LIMITS.cellCoordinate) overLimit([], `it is ${side} cells across`, MAP_LIMITS.cellCoordinate);
  const tilesets = checkEach('tileset', map.tilesets, [], (tileset, place) => {
    const checked = checkTileset(tileset, place);
    return checked.firstgid === undefined ? malformed(place, 'firstgid is missing') : checked;
  });
  return { ...map, tilesets, layers: checkEach('layer', map.layers, [], checkLayer) };
}

export function checkTemplate(raw: unknown): TemplateNode {
  validate(templateSchema, raw, []);
  return {
    ...raw,
    tileset: raw.tileset && checkTileset(raw.tileset, ['its tileset']),
    object: checkObject(raw.object, ['its object']),
  };
}
