import type { World } from 'craton';
import { cellsOf, describeLayer, type GridValues, type LayerDescription } from 'craton/tilemap';
import { openMap, spawnAlone } from '../maps.ts';
import { printable } from '../terminal.ts';

interface InspectOptions {
  readonly json?: boolean;
  readonly cells?: boolean;
  readonly project?: string;
}

const TILED_WORDS: Record<string, string> = {
  hexFlat: 'hexagonal',
  hexPointed: 'hexagonal',
  isometricAxial: 'oblique',
};

const leavesOf = ({ layers = [] }: LayerDescription): LayerDescription[] =>
  layers.flatMap((layer) => (layer.layers ? leavesOf(layer) : [layer]));
const cellList = (world: World, { entity }: LayerDescription): number[][] =>
  Array.from(cellsOf(world, entity), ({ column, row, gid }) => [column, row, gid]);
const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

function mapJson(world: World, map: LayerDescription, withCells: boolean): object {
  const { projection, columns, rows, tileWidth, tileHeight, infinite } = map.grid as GridValues;
  return {
    ...{
      orientation: TILED_WORDS[projection] ?? projection,
      width: columns,
      height: rows,
      tileWidth,
      tileHeight,
      infinite,
    },
    properties: map.properties,
    tilesets: map.tilesets?.map(({ name, type, firstGid, tiles, tileWidth, tileHeight }) => ({
      name,
      type,
      firstGid,
      tiles,
      tileWidth,
      tileHeight,
    })),
    layers: leavesOf(map).map((layer) => {
      const { name, kind, cells, objects, visible, opacity, properties } = layer;
      return {
        name,
        type: kind,
        cells,
        objects,
        visible,
        opacity,
        properties,
        data: withCells && kind === 'tile' ? cellList(world, layer) : undefined,
      };
    }),
  };
}

function propertyLines({ properties }: Pick<LayerDescription, 'properties'>, indent: string): string[] {
  return Object.entries(properties).map(([name, value]) => `${indent}${name} = ${JSON.stringify(value)}`);
}

function layerLines(world: World, layer: LayerDescription, indent: string, withCells: boolean): string[] {
  const { kind, cells = 0, objects = 0, image } = layer;
  const contents = {
    tile: counted(cells, 'cell'),
    object: counted(objects, 'object'),
    image: image || 'no image',
    group: 'group',
    map: 'map',
  }[kind];
  return [
    `${indent}${kind} "${layer.name}"${kind === 'group' ? '' : `: ${contents}`}${layer.visible ? '' : ', hidden'}`,
    ...propertyLines(layer, `${indent}    `),
    ...(withCells && kind === 'tile'
      ? cellList(world, layer).map(([column, row, gid]) => `${indent}    ${column},${row}: ${gid}`)
      : []),
    ...(layer.layers ?? []).flatMap((child) => layerLines(world, child, `${indent}  `, withCells)),
  ];
}

function mapLines(world: World, map: LayerDescription, withCells: boolean): string[] {
  const { projection, columns, rows, tileWidth, tileHeight, infinite } = map.grid as GridValues;
  return [
    `${projection} map, ${infinite ? 'infinite' : `${columns}×${rows} cells`}, tiles of ${tileWidth}×${tileHeight} pixels`,
    ...propertyLines(map, '    '),
    'Tilesets:',
    ...(map.tilesets ?? []).map(
      ({ name, type, tiles, firstGid }) => `  "${name}": ${type} of ${counted(tiles, 'tile')}, from gid ${firstGid}`,
    ),
    'Layers, back to front:',
    ...(map.layers ?? []).flatMap((layer) => layerLines(world, layer, '  ', withCells)),
  ];
}

export async function inspect(path: string, { json = false, cells = false, project }: InspectOptions): Promise<void> {
  const { loaded } = await openMap(path, { project });
  const { world, root } = await spawnAlone(loaded);
  const maps = loaded.kind === 'world' ? loaded.maps.map(({ fileName, x, y }) => ({ fileName, x, y })) : undefined;
  if (json) {
    console.log(
      JSON.stringify({
        ...(maps ? { maps } : mapJson(world, describeLayer(world, root), cells)),
        warnings: loaded.warnings,
      }),
    );
    return;
  }
  const lines = maps
    ? [`world of ${counted(maps.length, 'map')}`, ...maps.map(({ fileName, x, y }) => `  ${fileName} at ${x}, ${y}`)]
    : mapLines(world, describeLayer(world, root), cells);
  console.log(lines.map(printable).join('\n'));
}
