import type { Entity, World } from '@craton/ecs-core';
import { Layer, type Projection, TileLayer } from '@craton/tilemap';
import { Placement, runLayerHook } from '@craton/tilemap/internal';
import { Sprite } from '../sprite/components.ts';
import { Reveal } from '../transition/components.ts';
import { Compositor } from './compositor.ts';
import type { Device } from './device.ts';
import type { Brush } from './drawings/brush.ts';
import { type Drawings, STANDS_IN } from './drawings/drawings.ts';
import type { DrawnLayer } from './layer-list.ts';
import type { MapCaches } from './map-caches.ts';
import type { LonePainter, QuadBatch } from './quads/quad-batch.ts';
import { Rectangles } from './rectangles.ts';
import { READS_BACKDROP } from './shaders/blend.ts';
import { COMMON_SLOTS } from './shaders/program.ts';
import { Box, Range, type TileLayerCache } from './tiles/tile-layer.ts';
import { TilePasses } from './tiles/tile-passes.ts';
import type { Viewport } from './viewport.ts';

/** Sprites this near the edge of a layer that wraps are drawn on both sides of it. */
const WRAP_MARGIN = 128;
/** Along one axis, so that a tiny layer seen from afar cannot stall a frame. */
const MOST_COPIES = 128;

/** Draws one view's layers in turn, once its quads are in the batch. */
export class LayerPainter implements LonePainter {
  readonly compositor: Compositor;
  readonly #world: World;
  readonly #device: Device;
  readonly #viewport: Viewport;
  readonly #caches: MapCaches;
  readonly #batch: QuadBatch;
  readonly #rectangles: Rectangles;
  readonly #passes: TilePasses;
  readonly #brush: Brush;
  readonly #drawings: Drawings;
  readonly #quad = new Placement();
  readonly #edges = new Box();
  readonly #range = new Range();

  constructor(world: World, brush: Brush, viewport: Viewport, caches: MapCaches, batch: QuadBatch, drawings: Drawings) {
    const { device } = brush;
    this.#brush = brush;
    this.#drawings = drawings;
    this.#world = world;
    this.#device = device;
    this.#viewport = viewport;
    this.#caches = caches;
    this.#batch = batch;
    this.compositor = new Compositor(device);
    this.#rectangles = new Rectangles(world, device, viewport);
    this.#passes = new TilePasses(device, viewport);
  }

  paint(layers: readonly DrawnLayer[]): void {
    const { backgroundOpacity } = this.#world.columns(Layer);
    let hindmost = -1;
    for (let rank = layers.length - 1; rank >= 0; rank--)
      if (layers[rank].visible && layers[rank].entity !== 0 && backgroundOpacity[layers[rank].entity] > 0)
        hindmost = rank;
    this.#device.setBlend('normal');
    if (hindmost >= 0) {
      const isCut = this.#clipToReveal(layers[hindmost]);
      this.#rectangles.drawBackground(layers[hindmost], true);
      if (isCut) this.#device.widenClip();
    }

    for (let rank = 0; rank < layers.length; rank++) {
      const layer = layers[rank];
      if (!layer.visible) continue;
      if (layer.isOnScreen) {
        this.#viewport.dropZoom();
        this.#device.numbers[COMMON_SLOTS.TARGET + 2] = this.#viewport.scale;
      }
      const isCut = this.#clipToReveal(layer);
      if (rank > hindmost && layer.entity !== 0 && backgroundOpacity[layer.entity] > 0) {
        this.#device.setBlend('normal');
        this.#rectangles.drawBackground(layer, false);
      }
      this.#paintLayer(layer);
      if (isCut) this.#device.widenClip();
      if (layer.entity !== 0) runLayerHook(this.#world, layer.entity, 'afterRender', this.#viewport.view);
    }
  }

  drawAlone(entity: Entity, layer: DrawnLayer, quad: number): void {
    if (this.#batch.read(quad, this.#quad) === STANDS_IN) return this.#drawings.draw(entity, layer);
    const { progress, side } = this.#world.columns(Reveal);
    this.#brush.place(layer, this.#quad);
    if (progress[entity] < 1) this.#brush.clipToReveal(progress, side, entity, false);
    this.#batch.drawRun(layer, this.#viewport, quad, 1, this.#world.columns(Sprite).blend[entity]);
    if (progress[entity] < 1) this.#device.widenClip();
  }

  /** By the nearest reveal that is under way, of the layer or one that holds it. Returns whether there is one. */
  #clipToReveal(layer: DrawnLayer): boolean {
    for (let at: DrawnLayer | undefined = layer; at && at.entity !== 0; at = at.parent) {
      if (!this.#world.has(at.entity, Reveal)) continue;
      const { progress, side } = this.#world.columns(Reveal);
      if (progress[at.entity] >= 1) continue;
      this.#brush.clipToReveal(progress, side, at.entity, true);
      return true;
    }
    return false;
  }

  #paintLayer(layer: DrawnLayer): void {
    const tiles = this.#caches.tileLayerOf(layer);
    if (!tiles && !this.#caches.imageOf(layer)?.entry && !this.#batch.hasAny(layer)) return;
    const isAside = READS_BACKDROP[layer.blend];
    this.#device.setBlend(layer.drawnBlend);
    if (isAside) this.compositor.begin();
    this.#forEachCopy(layer, tiles, false);
    if (isAside) this.compositor.end(layer.blend, this.#viewport);
    if (tiles && (tiles.states.chunks || this.#world.columns(TileLayer).showGrid[layer.entity])) {
      this.#device.setBlend('normal');
      this.#forEachCopy(layer, tiles, true);
    }
  }

  #forEachCopy(layer: DrawnLayer, tiles: TileLayerCache | undefined, isOverlay: boolean): void {
    if (!layer.wraps) return this.#paintCopy(layer, tiles, isOverlay);
    const projection = layer.projection as Projection;
    const { columnStep, rowStep, grid } = projection;
    const edges = this.#edges;
    const margin = WRAP_MARGIN + Math.max(grid.tileWidth, grid.tileHeight);
    const reach = tiles?.tiles.fitOf(projection).reach;
    edges.left = layer.left - layer.offsetX - grid.originX - Math.max(margin, reach?.right ?? 0);
    edges.top = layer.top - layer.offsetY - grid.originY - Math.max(margin, reach?.bottom ?? 0);
    edges.right = layer.right - layer.offsetX - grid.originX + Math.max(margin, -(reach?.left ?? 0));
    edges.bottom = layer.bottom - layer.offsetY - grid.originY + Math.max(margin, -(reach?.top ?? 0));
    const range = projection.rangeOf(edges, this.#range);
    const columns = grid.wrapX ? grid.columns : 0;
    const rows = grid.wrapY ? grid.rows : 0;
    const firstColumn = columns && Math.floor(range.minColumn / columns) * columns;
    const firstRow = rows && Math.floor(range.minRow / rows) * rows;
    const across = columns ? Math.min(MOST_COPIES, Math.floor((range.maxColumn - firstColumn) / columns) + 1) : 1;
    const down = rows ? Math.min(MOST_COPIES, Math.floor((range.maxRow - firstRow) / rows) + 1) : 1;
    for (let copy = 0; copy < across * down; copy++) {
      const column = firstColumn + (copy % across) * columns;
      const row = firstRow + Math.floor(copy / across) * rows;
      layer.copyLeft = layer.left - column * columnStep.x - row * rowStep.x;
      layer.copyTop = layer.top - column * columnStep.y - row * rowStep.y;
      this.#paintCopy(layer, tiles, isOverlay);
    }
  }

  #paintCopy(layer: DrawnLayer, tiles: TileLayerCache | undefined, isOverlay: boolean): void {
    if (tiles && isOverlay) return this.#paintOverlays(layer, tiles);
    const image = this.#caches.imageOf(layer)?.entry;
    this.#batch.draw(layer, this.#viewport, true, this);
    if (image) this.#rectangles.drawImage(layer, image);
    if (tiles && !layer.sortsByY) this.#passes.drawTiles(tiles);
    this.#batch.draw(layer, this.#viewport, false, this);
  }

  #paintOverlays({ entity, opacity }: DrawnLayer, tiles: TileLayerCache): void {
    const { fogColor, fogOpacity, showGrid, gridColor, gridOpacity } = this.#world.columns(TileLayer);
    this.#device.setTint(fogColor[entity], fogOpacity[entity] * opacity);
    if (tiles.states.chunks) this.#passes.drawFog(tiles);
    this.#device.setTint(gridColor[entity], gridOpacity[entity]);
    if (showGrid[entity]) this.#passes.drawGrid(tiles);
  }
}
