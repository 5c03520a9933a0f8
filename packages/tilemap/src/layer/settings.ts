import {
  type AnyComponent,
  check,
  CratonError,
  type Entity,
  type Field,
  Name,
  Position,
  teleport,
  type Values,
  type World,
} from '@craton/ecs-core';
import { unmetExpectation } from '@craton/ecs-core/internal';
import { Grid } from '../grid/components.ts';
import { objectsOf } from '../object/commands.ts';
import { NO_NUDGE } from '../spawn/isometric-nudge.ts';
import { ImageLayer, type LAYER_CHANGES, Layer, LayerChanged, TileLayer } from './components.ts';

type Change = (typeof LAYER_CHANGES)[number];

export type LayerSettings = Partial<
  Omit<Values<typeof Layer.fields>, 'kind' | 'id' | 'afterUpdate' | 'afterRender'> & { name: string }
>;
export type GridSettings = Partial<Values<typeof Grid.fields>>;
export type TileLayerSettings = Partial<Values<typeof TileLayer.fields>>;
export type ImageLayerSettings = Partial<Values<typeof ImageLayer.fields>>;

const NOT_SETTINGS = ['kind', 'id', 'afterUpdate', 'afterRender', 'chunks', 'gids'];
const MAX_GRID_SIDE = 0x4000_0000;

const CHANGE_OF: readonly [RegExp, Change][] = [
  [/^(name|className)$/, 'name'],
  [/^(offset|origin)/, 'origin'],
  [/^parallax/, 'parallax'],
  [/^(tileWidth|tileHeight|nudge)/, 'tileSize'],
  [/^wrap/, 'wrap'],
  [/^(projection|renderOrder|stagger|hexSide|skew)/, 'projection'],
];

function changeOf(field: string): Change {
  if (['visible', 'updates', 'z', 'showGrid', 'showCollision'].includes(field)) return field as Change;
  return CHANGE_OF.find(([pattern]) => pattern.test(field))?.[1] ?? 'appearance';
}

function checkSetting(where: string, name: string, field: Field, value: unknown): void {
  const expected = unmetExpectation(field, value);
  if (expected) check.fail(where, name, expected, value);
  if (typeof value !== 'number') return;
  if (/opacity$/i.test(name)) check.number(where, name, value, 0, 1);
  else if (/^tile(Width|Height)$/.test(name)) check.positive(where, name, value);
  else if (/^(tint|background|\w+Color)$/.test(name)) check.integer(where, name, value, 0, 0xffffff);
  else if (name === 'columns' || name === 'rows') check.integer(where, name, value, 0, MAX_GRID_SIDE);
  else check.number(where, name, value);
}

/** Checks settings, and sorts them by which of `components` has each. A `name` goes to `Name`. */
export function sortSettings(
  where: string,
  settings: object,
  components: readonly AnyComponent[],
): Map<AnyComponent, Record<string, unknown>> {
  const known = components.flatMap(({ fields }) => Object.keys(fields)).filter((name) => !NOT_SETTINGS.includes(name));
  check.options(where, settings, ['name', ...known]);
  const sorted = new Map([Name, ...components].map((component) => [component, {} as Record<string, unknown>]));
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined) continue;
    const owner = components.find(({ fields }) => name in fields) ?? (Name as AnyComponent);
    const field = owner === Name ? 'value' : name;
    checkSetting(where, name, owner.fields[field] as Field, value);
    Object.assign(sorted.get(owner) as object, { [field]: value });
  }
  return sorted;
}

export function checkGrid(
  where: string,
  { projection, tileWidth = 0, tileHeight = 0, skewX = 0, skewY = 0 }: GridSettings,
): void {
  if (projection !== 'oblique' || tileWidth * tileHeight !== skewX * skewY) return;
  throw new CratonError('invalid-argument', `${where}: a skew of ${skewX}, ${skewY} flattens the grid to a line.`);
}

function hasNewTileSize(world: World, layer: Entity, settings: GridSettings): boolean {
  const grid = world.get(layer, Grid);
  return (['tileWidth', 'tileHeight'] as const).some((side) => (settings[side] ?? grid[side]) !== grid[side]);
}

/** A `Position` is in the world, so a map's objects would otherwise stay behind when their layer moves. */
function moveObjects(world: World, layer: Entity, byX: number, byY: number): void {
  if (byX === 0 && byY === 0) return;
  for (const object of objectsOf(world, layer).filter((other) => world.has(other, Position))) {
    const { x, y } = world.get(object, Position);
    teleport(world, object, { x: x + byX, y: y + byY });
  }
}

/** Changes any of a layer's or a map's settings at once, and raises `LayerChanged`. For its size, see `resizeLayer`. */
export function setLayer(
  world: World,
  layer: Entity,
  settings: LayerSettings &
    Omit<GridSettings, 'columns' | 'rows' | 'infinite'> &
    TileLayerSettings &
    ImageLayerSettings,
): void {
  world.expect('setLayer', layer, Layer);
  const sorted = sortSettings(
    'setLayer',
    settings,
    [Layer, Grid, TileLayer, ImageLayer].filter((component) => world.has(layer, component)),
  );
  for (const name of ['columns', 'rows', 'infinite']) {
    if (name in settings) throw new CratonError('invalid-option', `setLayer: change ${name} with resizeLayer.`);
  }
  if (sorted.has(Grid)) checkGrid('setLayer', { ...world.get(layer, Grid), ...sorted.get(Grid) });
  if (settings.image !== undefined)
    sorted.set(ImageLayer, { imageWidth: 0, imageHeight: 0, ...sorted.get(ImageLayer) });

  if (sorted.has(Grid) && hasNewTileSize(world, layer, settings))
    sorted.set(Grid, { ...NO_NUDGE, ...sorted.get(Grid) });
  const { offsetX, offsetY } = world.get(layer, Layer);
  moveObjects(world, layer, (settings.offsetX ?? offsetX) - offsetX, (settings.offsetY ?? offsetY) - offsetY);
  const changes = new Set<Change>();
  world.add(layer, Name);
  for (const [component, values] of sorted) {
    if (Object.keys(values).length === 0) continue;
    const before = world.get(layer, component);
    world.set(layer, component, values);
    const after = world.get(layer, component);
    for (const field in values)
      if (before[field] !== after[field]) changes.add(component === Name ? 'name' : changeOf(field));
  }
  for (const change of changes) world.emit(LayerChanged, { layer, change });
}
