import { type Entity, Name, type Point, type World } from 'craton';
import { screenToWorld } from 'craton/render';
import {
  cellAt,
  getCell,
  getProperties,
  getTile,
  Layer,
  layersOf,
  MapObject,
  objectOutline,
  objectsOf,
  type PropertyValues,
  TILE_MASK,
  TileLayer,
} from 'craton/tilemap';

/** How near, in screen pixels, a click must be to a point or a line. */
const REACH = 6;

function holds(outline: readonly Point[], { x, y }: Point, isClosed: boolean, reach: number): boolean {
  let isInside = false;
  for (const [index, a] of outline.entries()) {
    const b = outline[isClosed ? (index + 1) % outline.length : Math.min(index + 1, outline.length - 1)];
    const along = Math.max(
      0,
      Math.min(1, ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2) || 0),
    );
    if (Math.hypot(a.x + along * (b.x - a.x) - x, a.y + along * (b.y - a.y) - y) <= reach) return true;
    if (isClosed && a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) isInside = !isInside;
  }
  return isInside;
}

const propertyLines = (values: PropertyValues = {}): string[] =>
  Object.entries(values).map(([name, value]) => `    ${name} = ${JSON.stringify(value)}`);
const nameOf = (world: World, entity: Entity): string => (world.has(entity, Name) ? world.get(entity, Name).value : '');

function isShown(world: World, layer: Entity | undefined): boolean {
  return layer === undefined || (world.get(layer, Layer).visible && isShown(world, world.parent(layer)));
}

/** The tiles and objects under a point of the screen, from the front. */
export function describePoint(world: World, root: Entity, view: Entity, screen: Point, zoom: number): string {
  const shown = layersOf(world, root).filter((layer) => isShown(world, layer));
  const lines = shown.reverse().flatMap((layer) => {
    const point = screenToWorld(world, view, screen, layer);
    if (world.has(layer, TileLayer)) {
      const cell = cellAt(world, layer, point);
      const gid = getCell(world, layer, cell);
      const tile = getTile(world, layer, gid);
      const flips = gid > TILE_MASK ? ', flipped' : '';
      const title = `${nameOf(world, layer)}: cell ${cell.column}, ${cell.row}, gid ${gid & TILE_MASK}${flips} ${tile?.className ?? ''}`;
      return gid === 0 ? [] : [title, ...propertyLines(tile?.properties)];
    }
    return (world.get(layer, Layer).kind === 'object' ? objectsOf(world, layer).reverse() : []).flatMap((object) => {
      const { id, shape, className, visible } = world.get(object, MapObject);
      if (!visible || !holds(objectOutline(world, object), point, shape !== 'polyline', REACH / zoom)) return [];
      return [
        `${nameOf(world, layer)}: ${shape} ${id} ${nameOf(world, object)} ${className}`,
        ...propertyLines(getProperties(world, object)),
      ];
    });
  });
  const { x, y } = screenToWorld(world, view, screen);
  return [`x ${x.toFixed(1)}, y ${y.toFixed(1)}`, ...lines].join('\n');
}
