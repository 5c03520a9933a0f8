// A map as a list of entities to spawn. Everything that can be refused is found here, before the world is touched.
import {
  type AnyComponent,
  messageOf,
  Name,
  type Part,
  type Point,
  Position,
  type Prefab,
  type World,
} from '@craton/ecs-core';
import { TILE_MASK } from '../cells/gids.ts';
import { Grid } from '../grid/components.ts';
import { type GridValues, Projection } from '../grid/projection.ts';
import { ImageLayer, Layer, TiledSource, TileLayer, TileMap } from '../layer/components.ts';
import { Scroll } from '../layer/scroll.ts';
import { checkGrid, sortSettings } from '../layer/settings.ts';
import type { LoadedMap, MapTileset } from '../load/map-data.ts';
import { plainValues } from '../load/project.ts';
import { mapError } from '../load/references.ts';
import { MapObject, TextObject, TileObject } from '../object/components.ts';
import { objectToScreen } from '../object/object-space.ts';
import { Properties } from '../object/properties.ts';
import { parseColor } from '../tiled/colors.ts';
import type { LayerCells } from '../tiled/decode-cells.ts';
import { describePart, type Place } from '../tiled/faults.ts';
import type { LayerNode, ObjectNode, PropertyNode } from '../tiled/nodes.ts';
import { Tileset, type TilesetData } from '../tileset/components.ts';
import { TileIndex } from '../tileset/tile-index.ts';
import { ClassFiller, type Filling } from './classes.ts';
import { isometricNudge } from './isometric-nudge.ts';
import { EXTRAS, gridValues, holdsExtras, layerValues, objectValues, type Source, textValues } from './node-values.ts';
import { Resolver } from './resolver.ts';
import { imageOf, tilesetData } from './tileset-data.ts';

export interface Planned {
  readonly parent: Planned | undefined;
  readonly parts: Part[];
  readonly cells?: LayerCells;
  /** Set for an object: it is drawn on its parent, and other objects refer to it by this id. */
  readonly objectId?: number;
  readonly isTileObject?: boolean;
  /** The entity fields to fill once all objects exist. */
  readonly references: readonly Filling[];
}

export const withValues = (component: AnyComponent, values: object): Part => ({ kind: 'values', component, values });

function sourceParts(source: Source<unknown>): Part[] {
  return [
    TiledSource({ data: source }),
    ...(source.properties.length > 0 ? [Properties({ values: plainValues(source.properties) })] : []),
  ];
}

export function tilesetParts(resolver: Resolver, tileset: MapTileset, data: TilesetData): Part[] {
  const node = resolver.keyed(tileset.node, tileset.url);
  const { firstGid, reference, url } = tileset;
  return [
    Name({ value: node.name ?? '' }),
    Tileset({ firstGid, source: reference ? resolver.keyOf(url) : '', data }),
    ...sourceParts({ node, reference, properties: resolver.properties(node.class, node.properties) }),
  ];
}

export class MapPlan {
  /** Parents come before their children. The first is the map. */
  readonly entities: Planned[] = [];
  readonly warnings: string[];
  readonly #map: LoadedMap;
  readonly #classes: ReadonlyMap<string, Prefab | AnyComponent>;
  readonly #resolver: Resolver;
  readonly #tiles: TileIndex;
  readonly #tileProperties = new Map<number, readonly PropertyNode[] | undefined>();
  readonly #referred: [id: number, place: Place][] = [];
  #grid: GridValues;

  constructor(world: World, map: LoadedMap, at: Point, classes: ReadonlyMap<string, Prefab | AnyComponent>) {
    const { url, contents } = map;
    const resolver = (this.#resolver = new Resolver(world.assets, contents));
    this.#map = map;
    this.#classes = classes;
    this.warnings = [...map.warnings];
    this.#grid = gridValues(contents.node);

    const node = resolver.keyed({ ...contents.node, layers: undefined, tilesets: undefined }, url);
    const source = resolver.keyOf(url);
    const background = parseColor(node.backgroundcolor);
    const extras = this.#readExtras(node.properties, [Layer, Grid, Scroll], []);
    this.#grid = { ...this.#grid, ...extras.get(Grid) };
    const root = this.#add(
      undefined,
      node,
      node.class,
      [],
      [
        Name({ value: url.protocol === 'data:' ? '' : source.replace(/\?.*/, '').replace(/^.*\/|\.[^./]*$/g, '') }),
        TileMap({ source, parallaxOriginX: node.parallaxoriginx, parallaxOriginY: node.parallaxoriginy }),
        Layer({ kind: 'map', className: node.class, offsetX: at.x, offsetY: at.y, parallaxFrom: 'center' }),
        Layer({ background: background?.rgb, backgroundOpacity: background?.opacity }),
        Grid(this.#grid),
        ...Array.from(extras, ([component, values]) => withValues(component, values)),
      ],
    );

    const tilesets = contents.tilesets.map((tileset) => ({
      firstGid: tileset.firstGid,
      data: tilesetData(resolver, tileset),
    }));
    this.#tiles = new TileIndex(tilesets);
    contents.tilesets.forEach((tileset, index) => {
      this.entities.push({
        parent: root,
        parts: tilesetParts(resolver, tileset, tilesets[index].data),
        references: [],
      });
    });
    for (const { firstGid, node: tileset, url: from } of contents.tilesets.toSorted(
      (a, b) => a.firstGid - b.firstGid,
    )) {
      for (const tile of tileset.tiles ?? [])
        this.#tileProperties.set(firstGid + tile.id, resolver.keyed(tile.properties, from));
    }

    this.#addLayers(root, contents.node.layers, at, []);
    const ids = new Set(this.entities.map(({ objectId }) => objectId));
    for (const [id, place] of this.#referred)
      if (!ids.has(id)) this.#warn(place, `it refers to object ${id}, which the map does not have`);
  }

  #warn(place: Place, cause: string): void {
    this.warnings.push(mapError('file-malformed', this.#map.url, place, cause).message);
  }

  /** A class that the game lacks is fine, unless it is one of the game's in another case. */
  #checkSpelling(className: string | undefined, place: Place): void {
    if (!className || this.#classes.has(className)) return;
    const meant = [...this.#classes.keys()].find((name) => name.toLowerCase() === className.trim().toLowerCase());
    if (meant) this.#warn(place, `its class "${className}" is not the game's "${meant}", so it gets no components`);
  }

  #readExtras(
    properties: readonly PropertyNode[] = [],
    components: AnyComponent[],
    place: Place,
  ): Map<AnyComponent, object> {
    const text = properties.find(({ name }) => name === EXTRAS)?.value;
    try {
      const extras = holdsExtras(text) ? JSON.parse(text) : {};
      const given = components.filter(({ name }) => extras[name] !== undefined);
      checkGrid(EXTRAS, { ...this.#grid, ...extras.Grid });
      return new Map(
        given.map((component) => [
          component,
          sortSettings(EXTRAS, extras[component.name], [component]).get(component) as object,
        ]),
      );
    } catch (error) {
      this.#warn(place, `the property "${EXTRAS}" is ignored: ${messageOf(error).replace(/\.$/, '')}`);
      return new Map();
    }
  }

  #add(
    parent: Planned | undefined,
    node: { readonly properties?: readonly PropertyNode[] },
    className: string | undefined,
    place: Place,
    parts: Part[],
    more: Partial<Planned> & { readonly resolved?: ObjectNode; readonly inherited?: readonly PropertyNode[] } = {},
  ): Planned {
    const { resolved, inherited, ...rest } = more;
    this.#checkSpelling(className, place);
    const properties = this.#resolver.properties(className, inherited, (resolved ?? node).properties);
    const filler = new ClassFiller(this.#classes, this.#map.contents.project, (property, cause) => {
      throw mapError('file-malformed', this.#map.url, [...place, `property ${JSON.stringify(property)}`], cause);
    }).apply(className, properties);
    const isReference = ({ component, field }: Filling): boolean => component.fields[field].kind === 'entity';
    const references = filler.fillings.filter((filling) => isReference(filling) && filling.value !== undefined);
    for (const { value, path } of references)
      this.#referred.push([value as number, [...place, `property ${JSON.stringify(path.join('.'))}`]]);
    const source: Source<unknown> = {
      node,
      properties,
      resolved: resolved && { ...resolved, properties: undefined },
      fillings:
        filler.fillings.length > 0
          ? filler.fillings.map((filling) => ({ ...filling, component: filling.component.name }))
          : undefined,
    };
    const filled = filler.fillings
      .filter((filling) => !isReference(filling))
      .map(({ component, field, value }) => withValues(component, { [field]: value }));
    // What the map says of an entity's place and name outranks its prefab's defaults.
    const planned = {
      parent,
      parts: [...filler.parts, ...parts, ...sourceParts(source), ...filled],
      references,
      ...rest,
    };
    this.entities.push(planned);
    return planned;
  }

  #addLayers(parent: Planned, layers: readonly LayerNode[] = [], above: Point, within: Place): void {
    const { url, contents } = this.#map;
    layers.forEach((layer, z) => {
      const place = [...within, describePart('layer', layer, z)];
      const node = this.#resolver.keyed({ ...layer, layers: undefined, objects: undefined }, url);
      const values = layerValues(layer);
      const parts: Part[] = [Name({ value: layer.name ?? '' }), Layer({ ...values, z })];
      if (layer.type === 'tilelayer') parts.push(TileLayer, Grid(this.#layerGrid(layer)));
      if (layer.type === 'imagelayer') {
        const image = imageOf(layer, url, contents.images);
        const { repeatx: repeatX, repeaty: repeatY } = layer;
        parts.push(
          ImageLayer({
            image: node.image,
            imageWidth: image?.width,
            imageHeight: image?.height,
            colorKey: image?.colorKey,
            repeatX,
            repeatY,
          }),
        );
      }
      const extras = this.#readExtras(
        node.properties,
        [Layer, Scroll, ...(layer.type === 'tilelayer' ? [Grid, TileLayer] : [])],
        place,
      );
      parts.push(...Array.from(extras, ([component, given]) => withValues(component, given)));
      const planned = this.#add(parent, node, layer.class, place, parts, { cells: contents.cells.get(layer) });

      const offset = { x: above.x + (values.offsetX ?? 0), y: above.y + (values.offsetY ?? 0) };
      if (layer.type === 'group') this.#addLayers(planned, layer.layers, offset, place);
      if (layer.type !== 'objectgroup') return;
      layer.objects?.forEach((object, index) =>
        this.#addObject(planned, object, offset, [...place, describePart('object', object, index)]),
      );
    });
  }

  /** Old files can give a tile layer a size of its own, and a place in whole cells. */
  #layerGrid(layer: LayerNode): GridValues {
    const grid = this.#grid;
    const { x = 0, y = 0 } = layer;
    const { columnStep, rowStep } = new Projection(grid);
    const cells = this.#map.contents.cells.get(layer) as LayerCells;
    const { width = grid.columns, height = grid.rows } = grid.infinite ? {} : layer;
    return {
      ...grid,
      ...isometricNudge(grid, cells, this.#tiles),
      columns: width,
      rows: height,
      infinite:
        grid.infinite ||
        cells.blocks.some(
          (block) => block.x < 0 || block.y < 0 || block.x + block.width > width || block.y + block.height > height,
        ),
      originX: grid.originX + x * columnStep.x + y * rowStep.x,
      originY: grid.originY + x * columnStep.y + y * rowStep.y,
    };
  }

  #addObject(layer: Planned, instance: ObjectNode, offset: Point, place: Place): void {
    const grid = this.#grid;
    const object = this.#resolver.object(instance, this.#map.url);
    const { gid = 0, x = 0, y = 0 } = object;
    const tile = this.#tiles.find(gid);
    const resolved = {
      ...object,
      type: object.type || tile?.className,
      width: object.width || tile?.width,
      height: object.height || tile?.height,
    };
    const onScreen = objectToScreen(grid, { x, y });
    const parts: Part[] = [
      Position({ x: offset.x + grid.originX + onScreen.x, y: offset.y + grid.originY + onScreen.y }),
      MapObject(objectValues(resolved)),
      ...(object.name ? [Name({ value: object.name })] : []),
      ...(gid ? [TileObject({ gid })] : object.text ? [TextObject(textValues(object.text))] : []),
    ];
    const inherited = tile && this.#tileProperties.get(gid & TILE_MASK);
    const node = this.#resolver.keyed(instance, this.#map.url);
    this.#add(layer, node, resolved.type, place, parts, {
      resolved,
      inherited,
      objectId: object.id ?? 0,
      isTileObject: gid !== 0,
    });
  }
}
