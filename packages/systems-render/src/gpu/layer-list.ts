import { type ChangeTracker, ChildOf, type Entity, type World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import {
  BLEND_MODES,
  type BlendMode,
  Grid,
  Layer,
  layersOf,
  OnLayer,
  type Projection,
  projectionOf,
  Scroll,
  TileMap,
} from '@craton/tilemap';
import { objectAxes, type Placement } from '@craton/tilemap/internal';
import { View, views } from '../camera/components.ts';
import { listsLayer } from '../camera/views.ts';
import type { Device } from './device.ts';
import { asFloats, reallocate } from './quads/scratch.ts';
import { layouts } from './quads/sprites.as';
import { READS_BACKDROP } from './shaders/blend.ts';
import { COMMON_SLOTS } from './shaders/program.ts';
import { between, type Viewport } from './viewport.ts';

/** The kernel's LayerInView. */
const KERNEL_WORDS = layouts.LayerInView.size / 4;
const [LEFT, TOP, RIGHT, BOTTOM, SORTS_BY_Y, SLOPE] = ['left', 'top', 'right', 'bottom', 'sortsByY', 'slope'].map(
  (name) => fieldIndex(layouts.LayerInView, name),
);
const [BY_ROW, FROM_CENTER] = [2, 1];

/** A layer with all that it inherits worked out, and where the view that is being drawn is on it. */
export class DrawnLayer {
  /** 0 for the layer of things that are on none. */
  readonly entity: Entity;
  readonly rank: number;
  readonly parent: DrawnLayer | undefined;
  readonly map: Entity | undefined;
  /** Its own grid or its map's, if either exists. */
  projection: Projection | undefined;
  /** Whether it is turned on, whether the view's list takes it in, and whether that view shows it. */
  isOn = true;
  isListed = false;
  visible = true;
  /** For things that are fixed to a view. */
  isOnScreen = false;
  opacity = 1;
  red = 1;
  green = 1;
  blue = 1;
  /** An index in `BLEND_MODES`. */
  blend = 0;
  /** What its parts are drawn with: `normal` if the compositor blends them afterwards. */
  drawnBlend: BlendMode = 'normal';
  offsetX = 0;
  offsetY = 0;
  scrollX = 0;
  scrollY = 0;
  parallaxX = 1;
  parallaxY = 1;
  sortsByY = false;
  slope = 0;
  /** The rectangle of the world that the view shows of this layer. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** `left` and `top` for the copy that is being drawn, which differ on a layer that wraps. */
  copyLeft = 0;
  copyTop = 0;
  wraps = false;

  constructor(entity: Entity, rank: number, parent: DrawnLayer | undefined, map: Entity | undefined) {
    this.entity = entity;
    this.rank = rank;
    this.parent = parent;
    this.map = map;
  }

  shows({ x, y, ux, uy, vx, vy }: Placement): boolean {
    const reachX = (Math.abs(ux) + Math.abs(vx)) / 2;
    const reachY = (Math.abs(uy) + Math.abs(vy)) / 2;
    const centerX = x + (ux + vx) / 2;
    const centerY = y + (uy + vy) / 2;
    return (
      this.wraps ||
      (centerX + reachX > this.left &&
        centerX - reachX < this.right &&
        centerY + reachY > this.top &&
        centerY - reachY < this.bottom)
    );
  }

  /** Makes a box all that the view shows. */
  cover(box: Placement): void {
    box.x = this.left;
    box.y = this.top;
    box.ux = this.right - this.left;
    box.vy = this.bottom - this.top;
    box.uy = box.vx = 0;
  }

  applyTint({ numbers }: Device): void {
    numbers[COMMON_SLOTS.TINT] = this.red;
    numbers[COMMON_SLOTS.TINT + 1] = this.green;
    numbers[COMMON_SLOTS.TINT + 2] = this.blue;
    numbers[COMMON_SLOTS.TINT + 3] = this.opacity;
  }
}

function screenLayer(rank: number, isOn: boolean): DrawnLayer {
  return Object.assign(new DrawnLayer(0, rank, undefined, undefined), { isOnScreen: true, isOn, visible: isOn });
}

/** Every layer from back to front; then those for things on no layer, fixed to this view, and fixed to another. */
export class LayerList {
  layers: DrawnLayer[] = [];
  top = new DrawnLayer(0, 0, undefined, undefined);
  screen = screenLayer(1, true);
  /** Rises when layers come, go or change places. */
  version = 0;
  forKernel: Uint32Array;
  readonly rankOfEntity: Uint32Array;
  readonly #world: World;
  #kernelFloats: Float32Array;
  /** Watches what the order of layers is built from. */
  readonly #tracker: ChangeTracker;

  constructor(world: World) {
    this.#world = world;
    this.#tracker = world.trackChanges(Layer, [Layer, 'z'], ChildOf, [TileMap]);
    this.rankOfEntity = world.memory.allocate(Uint32Array, world.capacity + 1);
    this.forKernel = world.memory.allocate(Uint32Array, KERNEL_WORDS);
    this.#kernelFloats = asFloats(this.forKernel);
  }

  /** The layer that an entity is drawn on. */
  layerOf(entity: Entity): DrawnLayer {
    const world = this.#world;
    const layer = world.has(entity, OnLayer) ? world.deref(world.columns(OnLayer).layer[entity]) : undefined;
    return layer === undefined ? this.top : this.layers[this.rankOfEntity[layer]];
  }

  /** Call once a frame. */
  refresh(): void {
    if (this.#tracker.poll() > 0 || this.version === 0) this.#rebuild();
    for (let rank = 0; rank < this.top.rank; rank++) this.#inherit(this.layers[rank]);
    this.#rankViews(undefined);
  }

  aim(viewport: Viewport): void {
    const floats = this.#kernelFloats;
    const { view } = viewport;
    const showsListed = view !== undefined && this.#world.columns(View).shows[view] !== 0;
    this.#rankViews(view);
    for (let rank = 0; rank < this.layers.length; rank++) {
      const layer = this.layers[rank];
      layer.isListed =
        layer.parent?.isListed ||
        (view !== undefined && rank < this.top.rank && listsLayer(this.#world, view, layer.entity));
      layer.visible = layer.isOn && (layer.isOnScreen || layer.isListed === showsListed);
      if (layer.isOnScreen) {
        layer.right = viewport.worldWidth * viewport.zoom;
        layer.bottom = viewport.worldHeight * viewport.zoom;
      } else this.#place(layer, viewport);
      const at = rank * KERNEL_WORDS;
      const { visible, wraps } = layer;
      floats[at + LEFT] = !visible ? Infinity : wraps ? -Infinity : layer.left;
      floats[at + TOP] = wraps ? -Infinity : layer.top;
      floats[at + RIGHT] = wraps ? Infinity : layer.right;
      floats[at + BOTTOM] = wraps ? Infinity : layer.bottom;
      this.forKernel[at + SORTS_BY_Y] = layer.sortsByY ? -1 : 0;
      floats[at + SLOPE] = layer.slope;
    }
  }

  #rankViews(current: Entity | undefined): void {
    const all = this.#world.query(views);
    for (let index = 0; index < all.length; index++) {
      this.rankOfEntity[all[index]] = this.screen.rank + (all[index] === current ? 0 : 1);
    }
  }

  #place(layer: DrawnLayer, { cameraX, cameraY, worldWidth, worldHeight }: Viewport): void {
    const world = this.#world;
    let x = cameraX;
    let y = cameraY;
    if (layer.map !== undefined && world.columns(Layer).parallaxFrom[layer.entity] === FROM_CENTER) {
      const map = this.layers[this.rankOfEntity[layer.map]];
      const { parallaxOriginX, parallaxOriginY } = world.columns(TileMap);
      x += worldWidth / 2 - map.offsetX - parallaxOriginX[layer.map];
      y += worldHeight / 2 - map.offsetY - parallaxOriginY[layer.map];
    }
    layer.copyLeft = layer.left = cameraX - (1 - layer.parallaxX) * x + layer.scrollX;
    layer.copyTop = layer.top = cameraY - (1 - layer.parallaxY) * y + layer.scrollY;
    layer.right = layer.left + worldWidth;
    layer.bottom = layer.top + worldHeight;
  }

  #rebuild(): void {
    const world = this.#world;
    const entities = layersOf(world);
    this.top = new DrawnLayer(0, entities.length, undefined, undefined);
    this.rankOfEntity.fill(this.top.rank);
    this.layers = [];
    entities.forEach((entity, rank) => {
      const above = world.parent(entity);
      const parent = above !== undefined && world.has(above, Layer) ? this.layers[this.rankOfEntity[above]] : undefined;
      this.rankOfEntity[entity] = rank;
      this.layers.push(new DrawnLayer(entity, rank, parent, world.has(entity, TileMap) ? entity : parent?.map));
    });
    this.screen = screenLayer(this.top.rank + 1, true);
    this.layers.push(this.top, this.screen, screenLayer(this.top.rank + 2, false));
    this.#kernelFloats = asFloats(
      (this.forKernel = reallocate(world, this.forKernel, this.layers.length * KERNEL_WORDS)),
    );
    this.version++;
  }

  #inherit(layer: DrawnLayer): void {
    const world = this.#world;
    const own = world.columns(Layer);
    const { entity: e, parent = this.top, map } = layer;
    layer.opacity = parent.opacity * Math.min(1, own.opacity[e]) * own.tintOpacity[e];
    layer.visible = layer.isOn = parent.isOn && own.visible[e] !== 0 && layer.opacity > 0;
    layer.red = (parent.red * ((own.tint[e] >> 16) & 255)) / 255;
    layer.green = (parent.green * ((own.tint[e] >> 8) & 255)) / 255;
    layer.blue = (parent.blue * (own.tint[e] & 255)) / 255;
    layer.blend = own.blend[e] || parent.blend;
    layer.drawnBlend = READS_BACKDROP[layer.blend] ? 'normal' : BLEND_MODES[layer.blend];
    layer.offsetX = parent.offsetX + own.offsetX[e];
    layer.offsetY = parent.offsetY + own.offsetY[e];
    layer.parallaxX = parent.parallaxX * own.parallaxX[e];
    layer.parallaxY = parent.parallaxY * own.parallaxY[e];
    layer.scrollX = parent.scrollX;
    layer.scrollY = parent.scrollY;
    if (world.has(e, Scroll)) {
      const { x, y, smooth } = world.columns(Scroll);
      layer.scrollX += between(world.previous(Scroll, 'x'), x, e, smooth[e] ? world.alpha : 1);
      layer.scrollY += between(world.previous(Scroll, 'y'), y, e, smooth[e] ? world.alpha : 1);
    }

    const projection = world.has(e, Grid)
      ? projectionOf(world, e)
      : map === undefined
        ? undefined
        : projectionOf(world, map);
    const slope = own.order[e] !== BY_ROW || !projection ? 0 : rowSlope(projection);
    layer.projection = projection;
    layer.wraps =
      projection !== undefined &&
      ((projection.grid.wrapX && projection.grid.columns > 0) || (projection.grid.wrapY && projection.grid.rows > 0));
    layer.sortsByY = own.order[e] !== 0;
    layer.slope = slope;
  }
}

const slopes = new WeakMap<Projection, number>();

/** Tiled's y for an object is, but for a factor, the screen's y plus this times its x. */
function rowSlope(projection: Projection): number {
  let slope = slopes.get(projection);
  if (slope === undefined) {
    const [alongRow] = objectAxes(projection.grid);
    slopes.set(projection, (slope = -alongRow.y / alongRow.x));
  }
  return slope;
}
