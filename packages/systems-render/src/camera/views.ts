import { check, type Entity, Position, type Rect, type World } from '@craton/ecs-core';
import { Grid, gridBounds, Layer } from '@craton/tilemap';
import { Camera, CameraBounds, View } from './components.ts';
import { settleCamera } from './limits.ts';

export interface ViewOptions {
  /** The world position of the view's top-left corner. */
  readonly x?: number;
  readonly y?: number;
  readonly zoom?: number;
  readonly minZoom?: number;
  readonly maxZoom?: number;
  /** The rectangle of the canvas; by default all of it. */
  readonly left?: number;
  readonly top?: number;
  readonly width?: number;
  readonly height?: number;
  readonly z?: number;
  readonly visible?: boolean;
  readonly background?: number;
  /** In world pixels. */
  readonly deadZone?: { readonly width: number; readonly height: number };
  /** A rectangle, a map or a tile layer that the view stays within; `null` for none. */
  readonly bounds?: Rect | Entity | null;
  /** Shows these layers alone, and nothing that is on no layer. */
  readonly layers?: readonly Entity[];
  /** Shows all but these. */
  readonly hiddenLayers?: readonly Entity[];
}

const PLACES = ['x', 'y', 'left', 'top', 'z'] as const;
const SIZES = ['width', 'height'] as const;
const ZOOMS = ['zoom', 'minZoom', 'maxZoom'] as const;
const OTHERS = ['visible', 'background', 'deadZone', 'bounds', 'layers', 'hiddenLayers'];

function checkOptions(
  world: World,
  where: string,
  options: ViewOptions,
  limits: Pick<ViewOptions, 'minZoom' | 'maxZoom'>,
): void {
  check.options(where, options, [...PLACES, ...SIZES, ...ZOOMS, ...OTHERS]);
  const { deadZone, bounds, layers, hiddenLayers, background, visible = true } = options;
  for (const name of PLACES) check.number(where, name, options[name] ?? 0);
  for (const name of SIZES) {
    check.number(where, name, options[name] ?? 0, 0);
    if (deadZone) check.number(where, `deadZone.${name}`, deadZone[name], 0);
    if (bounds && typeof bounds === 'object') check.number(where, `bounds.${name}`, bounds[name], 0);
  }
  for (const name of ZOOMS) check.positive(where, name, options[name] ?? 1);
  check.number(where, 'maxZoom', options.maxZoom ?? limits.maxZoom ?? 8, options.minZoom ?? limits.minZoom ?? 0.1);
  check.integer(where, 'background', background ?? -1, -1, 0xffffff);
  check.oneOf(where, 'visible', visible, [true, false]);
  if (typeof bounds === 'number') world.expect(where, bounds, Grid);
  else if (bounds) check.point(where, 'bounds', bounds);
  if (layers && hiddenLayers) check.fail(where, 'hiddenLayers', 'left out when layers is given', hiddenLayers);
  if (!Array.isArray(layers ?? hiddenLayers ?? []))
    check.fail(where, layers ? 'layers' : 'hiddenLayers', 'an array', layers ?? hiddenLayers);
  for (const layer of layers ?? hiddenLayers ?? []) world.expect(where, layer, Layer);
}

function apply(world: World, view: Entity, options: ViewOptions): void {
  const { x, y, zoom, minZoom, maxZoom, deadZone, bounds, layers, hiddenLayers, ...rectangle } = options;
  world.add(
    view,
    Position({ x, y }),
    View(rectangle),
    Camera({ zoom, minZoom, maxZoom, deadZoneWidth: deadZone?.width, deadZoneHeight: deadZone?.height }),
  );
  if (bounds !== undefined) world.remove(view, CameraBounds);
  if (bounds) {
    const { x, y, width, height } = typeof bounds === 'number' ? gridBounds(world, bounds) : bounds;
    const { wrapX, wrapY } = typeof bounds === 'number' ? world.get(bounds, Grid) : { wrapX: false, wrapY: false };
    world.add(view, CameraBounds({ x, y, width, height, wrapX, wrapY }));
  }
  const listed = layers ?? hiddenLayers;
  if (listed) {
    const refs = world.buffer(view, View, 'layers');
    refs.resize(listed.length);
    refs.edit().set(listed.map((layer) => world.ref(layer)));
    world.set(view, View, { shows: layers ? 'listed' : 'others' });
  }
  settleCamera(world, view);
  world.skipInterpolation(view);
}

/** An entity that is a view and its camera. */
export function createView(world: World, options: ViewOptions = {}): Entity {
  checkOptions(world, 'createView', options, {});
  const view = world.spawn();
  apply(world, view, options);
  return view;
}

/** Changes the given options and keeps the rest. */
export function setView(world: World, view: Entity, options: ViewOptions): void {
  world.expect('setView', view, View);
  checkOptions(world, 'setView', options, world.get(view, Camera));
  apply(world, view, options);
}

/** Whether a view's list names this layer itself. */
export function listsLayer(world: World, view: Entity, layer: Entity): boolean {
  const refs = world.buffer(view, View, 'layers').view;
  for (let index = 0; index < refs.length; index++) if (world.referent(refs, index) === layer) return true;
  return false;
}
