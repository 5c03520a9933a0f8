import { type AnyComponent, type Entity, type Field, type World } from '@craton/ecs-core';
import { Grid } from '../grid/components.ts';
import type { GridValues } from '../grid/projection.ts';
import { ImageLayer, Layer, TileLayer, TileMap } from '../layer/components.ts';
import { Scroll } from '../layer/scroll.ts';
import { childLayers, layerOffsetX, layerOffsetY, layersOf, nameOf } from '../layer/tree.ts';
import { objectsOf } from '../object/commands.ts';
import { MapObject } from '../object/components.ts';
import { getProperty, type PropertyValue } from '../object/properties.ts';
import { EXTRAS, gridValues, holdsExtras, layerValues } from '../spawn/node-values.ts';
import { parseColor, printColor } from '../tiled/colors.ts';
import type { LayerNode, MapNode } from '../tiled/nodes.ts';
import { tilesetsOf } from '../tileset/tile-index.ts';
import { type CellEncoding, encodeCells, encodingOf } from './encode-cells.ts';
import { objectNode } from './object-nodes.ts';
import { isUnchanged, propertiesOf, sourceOf, tidy } from './property-edits.ts';
import { imageKeys, tilesetEntry } from './tileset-nodes.ts';

const TYPES = { tile: 'tilelayer', object: 'objectgroup', image: 'imagelayer', group: 'group', map: 'group' } as const;
/** Fields that a file holds in another way, or that belong to a running game. */
const NOT_EXTRAS = [
  'kind',
  'id',
  'z',
  'className',
  'offsetX',
  'offsetY',
  'originX',
  'originY',
  'nudgeEvenX',
  'nudgeOddX',
  'nudgeY',
  'afterUpdate',
  'afterRender',
];

/** The nearest thing to a grid that Tiled has. */
function tiledGrid(
  grid: GridValues,
): Pick<MapNode, 'orientation' | 'width' | 'height' | 'tilewidth' | 'tileheight'> & Partial<MapNode> {
  const [width, height] = [grid.tileWidth, grid.tileHeight].map((side) => Math.max(1, Math.round(side)));
  const base = {
    width: grid.columns,
    height: grid.rows,
    tilewidth: width,
    tileheight: height,
    infinite: grid.infinite,
  };
  const hex = (staggeraxis: 'x' | 'y', side: number) =>
    ({ ...base, orientation: 'hexagonal', staggeraxis, staggerindex: 'odd', hexsidelength: side }) as const;
  switch (grid.projection) {
    case 'hexFlat':
      return hex('x', width >> 1);
    case 'hexPointed':
      return hex('y', height >> 1);
    case 'isometricAxial':
      return { ...base, orientation: 'oblique', tileheight: Math.max(1, height >> 1), skewx: width >> 1, skewy: 0 };
    case 'oblique':
      return { ...base, orientation: 'oblique', skewx: grid.skewX, skewy: grid.skewY };
    case 'hexagonal':
      return { ...hex(grid.staggerAxis, grid.hexSide), staggerindex: grid.staggerIndex };
    case 'staggered':
      return { ...base, orientation: 'staggered', staggeraxis: grid.staggerAxis, staggerindex: grid.staggerIndex };
    default:
      return { ...base, orientation: grid.projection };
  }
}

/** Builds a map's file from its entities: each part as it was read, with what was edited laid over it. */
export class MapWriter {
  readonly #world: World;
  readonly #map: Entity;
  readonly #grid: GridValues;
  readonly #encoding: CellEncoding | undefined;
  readonly #objectIds = new Map<Entity, number>();
  #nextLayerId = 1;
  #nextObjectId = 1;

  constructor(world: World, map: Entity, encoding: CellEncoding | undefined) {
    this.#world = world;
    this.#map = map;
    this.#grid = world.get(map, Grid);
    this.#encoding = encoding;
  }

  /** Its paths are asset keys. */
  build(moreProperties: Readonly<Record<string, PropertyValue | undefined>>): MapNode {
    const [world, map] = [this.#world, this.#map];
    const before: Partial<MapNode> = sourceOf<MapNode>(world, map)?.node ?? { version: '1.10' };
    const after = (entities: Entity[], ids: Uint32Array, next = 1): number =>
      entities.reduce((most, entity) => Math.max(most, ids[entity] + 1), next);
    this.#nextLayerId = after(layersOf(world, map), world.columns(Layer).id, before.nextlayerid);
    const [objects, objectIds] = [objectsOf(world, map), world.columns(MapObject).id];
    this.#nextObjectId = after(objects, objectIds, before.nextobjectid);
    for (const object of objects) this.#objectIds.set(object, objectIds[object] || this.#nextObjectId++);

    const { className, background, backgroundOpacity } = world.get(map, Layer);
    const { parallaxOriginX, parallaxOriginY } = world.get(map, TileMap);
    const color =
      backgroundOpacity > 0 || before.backgroundcolor ? printColor(background, backgroundOpacity) : undefined;
    const header = { ...before, ...tiledGrid(this.#grid), renderorder: this.#grid.renderOrder };
    const loaded = { background, backgroundOpacity: parseColor(color)?.opacity ?? 0, parallaxFrom: 'center' };
    const layers = this.#layers(map, header);
    return {
      ...header,
      class: className || undefined,
      backgroundcolor: color,
      parallaxoriginx: parallaxOriginX || undefined,
      parallaxoriginy: parallaxOriginY || undefined,
      nextlayerid: this.#nextLayerId,
      nextobjectid: this.#nextObjectId,
      properties: propertiesOf(world, map, this.#objectIds, {
        ...moreProperties,
        ...this.#extras(map, loaded, gridValues(header)),
      }),
      tilesets: tilesetsOf(world, map).map((tileset) => tilesetEntry(world, tileset)),
      layers,
    };
  }

  #layers(parent: Entity, header: MapNode): LayerNode[] {
    return childLayers(this.#world, parent).map((layer) => this.#layer(layer, header));
  }

  #layer(layer: Entity, header: MapNode): LayerNode {
    const world = this.#world;
    const now = world.get(layer, Layer);
    const before: LayerNode = { ...sourceOf<LayerNode>(world, layer)?.node, type: TYPES[now.kind] };
    const given = layerValues(before);
    const edited = (...fields: (keyof typeof now)[]): boolean =>
      fields.some((field) => !isUnchanged(given[field], now[field]));

    // A tile layer's grid may start elsewhere than the map's, and Tiled puts an isometric map's origin by its height.
    const origin =
      now.kind === 'tile' ? world.get(layer, Grid) : now.kind === 'image' ? gridValues(header) : this.#grid;
    const offsetx = now.offsetX + (origin.originX - this.#grid.originX);
    const offsety = now.offsetY + (origin.originY - this.#grid.originY);
    const node: LayerNode = {
      ...before,
      id: now.id || this.#nextLayerId++,
      name: nameOf(world, layer),
      class: now.className || undefined,
      ...(now.kind === 'tile' || now.kind === 'image' ? { x: 0, y: 0 } : {}),
      ...(offsetx !== 0 || offsety !== 0 ? { offsetx, offsety } : { offsetx: undefined, offsety: undefined }),
      ...(edited('visible') && { visible: now.visible }),
      ...(edited('opacity') && { opacity: tidy(now.opacity) }),
      ...(edited('tint', 'tintOpacity') && { tintcolor: printColor(now.tint, now.tintOpacity) }),
      ...(edited('blend') && { mode: now.blend }),
      ...(edited('parallaxX') && { parallaxx: tidy(now.parallaxX) }),
      ...(edited('parallaxY') && { parallaxy: tidy(now.parallaxY) }),
      ...(now.kind === 'object' && edited('order') && { draworder: now.order === 'added' ? 'index' : 'topdown' }),
      ...this.#contents(layer, before, header),
    };
    const grid = { ...this.#grid, ...(!this.#grid.infinite && { columns: node.width, rows: node.height }) };
    return {
      ...node,
      properties: propertiesOf(world, layer, this.#objectIds, this.#extras(layer, layerValues(node), grid)),
    };
  }

  #contents(layer: Entity, before: LayerNode, header: MapNode): Partial<LayerNode> {
    const world = this.#world;
    if (before.type === 'group') return { layers: this.#layers(layer, header) };
    if (before.type === 'tilelayer')
      return encodeCells(world, layer, this.#grid.infinite, this.#encoding ?? encodingOf(before));
    if (before.type === 'imagelayer') {
      const {
        image: key,
        imageWidth: width,
        imageHeight: height,
        colorKey,
        repeatX,
        repeatY,
      } = world.get(layer, ImageLayer);
      return {
        ...imageKeys({ key, width, height, colorKey }),
        repeatx: repeatX || undefined,
        repeaty: repeatY || undefined,
      };
    }
    const origin = {
      x: layerOffsetX(world, layer) + this.#grid.originX,
      y: layerOffsetY(world, layer) + this.#grid.originY,
    };
    return {
      objects: objectsOf(world, layer).map((object) => objectNode(world, object, this.#grid, origin, this.#objectIds)),
    };
  }

  /** The settings that loading the file would not give back, as one property. */
  #extras(layer: Entity, loadedLayer: object, loadedGrid: object): { [EXTRAS]?: string } {
    const world = this.#world;
    const { parallaxX, parallaxY, parallaxFrom, tintOpacity } = world.get(layer, Layer);
    const moot = {
      ...(parallaxX === 1 && parallaxY === 1 && { parallaxFrom }),
      ...(layer !== this.#map && { tintOpacity }),
    };
    const differences = (component: AnyComponent, loaded: Record<string, unknown> = {}): object | undefined => {
      const entries = Object.entries(world.has(layer, component) ? world.get(layer, component) : {}).filter(
        ([field, value]) =>
          !NOT_EXTRAS.includes(field) &&
          !isUnchanged(loaded[field] ?? (component.fields[field] as Field).initial, value),
      );
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    };
    const grid = differences(Grid, { ...loadedGrid });
    if (
      grid &&
      Object.keys(grid).some((field) => /^(tile|projection)/.test(field)) &&
      !/^hex[FP]/.test(this.#grid.projection)
    ) {
      world.log.warn(
        `Tiled has no grid like that of "${nameOf(world, layer)}" and will show it otherwise. Craton loads it as it is.`,
      );
    }
    const extras = JSON.stringify({
      Layer: differences(Layer, { ...loadedLayer, ...moot }),
      Grid: grid,
      TileLayer: differences(TileLayer),
      Scroll: differences(Scroll),
    });
    if (extras !== '{}') return { [EXTRAS]: extras };
    // A property of this name that holds no settings is the map author's own.
    return holdsExtras(getProperty(world, layer, EXTRAS)) ? { [EXTRAS]: undefined } : {};
  }
}
