// What Tiled's attributes mean in components. Saving holds a world against these, to see what was edited.
import type { Values } from '@craton/ecs-core';
import type { GridValues } from '../grid/projection.ts';
import type { Layer } from '../layer/components.ts';
import type { MapObject, TextObject } from '../object/components.ts';
import { parseColor } from '../tiled/colors.ts';
import type { LayerNode, MapNode, ObjectNode, PropertyNode } from '../tiled/nodes.ts';
import type { Filling } from './classes.ts';
import { NO_NUDGE } from './isometric-nudge.ts';
import { shapeNameOf, toRadians } from './resolver.ts';

/** What `TiledSource` holds. Its paths are asset keys. */
export interface Source<Node> {
  /** As the file has it, without the parts that are entities of their own. */
  readonly node: Node;
  /** The properties that it was spawned with, inherited ones included, and their types. */
  readonly properties: readonly PropertyNode[];
  /** An object with its template and its tile's class and size applied. */
  readonly resolved?: ObjectNode;
  readonly fillings?: readonly (Pick<Filling, 'field' | 'path' | 'value'> & { readonly component: string })[];
  /** The map's own entry for a tileset that has a file. */
  readonly reference?: Node;
}

/** The property in which a saved map keeps the settings that Tiled has no place for. */
export const EXTRAS = 'craton';
export const holdsExtras = (value: unknown): value is string => typeof value === 'string' && value.startsWith('{');

const KINDS = { tilelayer: 'tile', objectgroup: 'object', imagelayer: 'image', group: 'group' } as const;
const clamp = (opacity = 1): number => Math.min(1, Math.max(0, opacity));

export function gridValues(
  map: Pick<MapNode, 'orientation' | 'width' | 'height' | 'tilewidth' | 'tileheight'> & Partial<MapNode>,
): GridValues {
  const isFlat = map.tilewidth * map.tileheight === (map.skewx ?? 0) * (map.skewy ?? 0);
  return {
    projection: map.orientation,
    tileWidth: map.tilewidth,
    tileHeight: map.tileheight,
    columns: map.width,
    rows: map.height,
    infinite: map.infinite ?? false,
    originX: map.orientation === 'isometric' ? Math.floor((map.height * map.tilewidth) / 2) : 0,
    originY: 0,
    wrapX: false,
    wrapY: false,
    renderOrder: map.renderorder ?? 'right-down',
    staggerAxis: map.staggeraxis ?? 'y',
    staggerIndex: map.staggerindex ?? 'odd',
    hexSide: Math.max(0, Math.min(map.hexsidelength ?? 0, 0x7fff_ffff)),
    skewX: isFlat ? 0 : (map.skewx ?? 0),
    skewY: isFlat ? 0 : (map.skewy ?? 0),
    ...NO_NUDGE,
  };
}

export function layerValues(layer: LayerNode): Partial<Values<typeof Layer.fields>> {
  const tint = parseColor(layer.tintcolor);
  // Before it had offsets, an image layer was placed by x and y.
  const placed =
    layer.type === 'imagelayer' && layer.offsetx === undefined ? layer : { x: layer.offsetx, y: layer.offsety };
  return {
    kind: KINDS[layer.type],
    id: layer.id ?? 0,
    className: layer.class ?? '',
    visible: layer.visible ?? true,
    opacity: clamp(layer.opacity),
    tint: tint?.rgb ?? 0xffffff,
    tintOpacity: tint?.opacity ?? 1,
    blend: layer.mode ?? 'normal',
    offsetX: placed.x ?? 0,
    offsetY: placed.y || (layer.offsety ?? 0),
    parallaxX: layer.parallaxx ?? 1,
    parallaxY: layer.parallaxy ?? 1,
    parallaxFrom: 'center',
    order: layer.type === 'objectgroup' && layer.draworder !== 'index' ? 'row' : 'added',
  };
}

export function objectValues(object: ObjectNode): Partial<Values<typeof MapObject.fields>> {
  return {
    id: object.id ?? 0,
    className: object.type ?? '',
    shape: shapeNameOf(object),
    width: object.width ?? 0,
    height: object.height ?? 0,
    points: (object.polygon ?? object.polyline ?? []).map(({ x, y }) => ({ x, y })),
    rotation: toRadians(object.rotation),
    visible: object.visible ?? true,
    opacity: clamp(object.opacity),
  };
}

export function textValues(text: NonNullable<ObjectNode['text']>): Values<typeof TextObject.fields> {
  const color = parseColor(text.color);
  return {
    text: text.text ?? '',
    fontFamily: text.fontfamily ?? 'sans-serif',
    fontSize: text.pixelsize ?? 16,
    color: color?.rgb ?? 0,
    colorOpacity: color?.opacity ?? 1,
    wrap: text.wrap ?? false,
    bold: text.bold ?? false,
    italic: text.italic ?? false,
    underline: text.underline ?? false,
    strikeout: text.strikeout ?? false,
    kerning: text.kerning ?? true,
    align: text.halign ?? 'left',
    verticalAlign: text.valign ?? 'top',
  };
}
