import type { World } from '@craton/ecs-core';
import { ImageLayer, Layer } from '@craton/tilemap';
import type { Device } from './device.ts';
import type { AtlasEntry } from './images/atlas.ts';
import type { DrawnLayer } from './layer-list.ts';
import { rectangleProgram } from './shaders/rectangle.ts';
import { Box, Range } from './tiles/tile-layer.ts';
import type { Viewport } from './viewport.ts';

const { AREA, IMAGE, PLACE } = rectangleProgram.slots;

/** Draws what is one rectangle: a layer's background, and an image layer. */
export class Rectangles {
  readonly #world: World;
  readonly #device: Device;
  readonly #viewport: Viewport;
  readonly #range = new Range();
  readonly #edges = new Box();

  constructor(world: World, device: Device, viewport: Viewport) {
    this.#world = world;
    this.#device = device;
    this.#viewport = viewport;
  }

  /** Behind the layer's grid; all over the view if `fillsView`, or if the layer has no end. */
  drawBackground(layer: DrawnLayer, fillsView: boolean): void {
    const { background, backgroundOpacity } = this.#world.columns(Layer);
    const { projection, entity } = layer;
    if (fillsView && backgroundOpacity[entity] * layer.opacity >= 1) return this.#device.clear(background[entity]);
    this.#device.setTint(background[entity], backgroundOpacity[entity] * layer.opacity);
    this.#device.numbers[IMAGE + 2] = 0;
    if (fillsView || !projection || projection.grid.infinite || layer.wraps)
      return this.#fill(-Infinity, -Infinity, Infinity, Infinity);
    const { columns, rows, originX, originY } = projection.grid;
    if (columns * rows === 0) return;
    this.#range.maxColumn = columns - 1;
    this.#range.maxRow = rows - 1;
    const edges = projection.edgesOf(this.#range, this.#edges);
    const { left, top, scale } = this.#viewport;
    const x = left + (layer.offsetX + originX - layer.left) * scale;
    const y = top + (layer.offsetY + originY - layer.top) * scale;
    this.#fill(x + edges.left * scale, y + edges.top * scale, x + edges.right * scale, y + edges.bottom * scale);
  }

  drawImage(layer: DrawnLayer, image: AtlasEntry): void {
    const { numbers } = this.#device;
    const { left, top, scale } = this.#viewport;
    const repeatsX = this.#world.columns(ImageLayer).repeatX[layer.entity];
    const repeatsY = this.#world.columns(ImageLayer).repeatY[layer.entity];
    // Taking whole copies off keeps the shader's numbers small however far the view has gone.
    const fromX = layer.offsetX - layer.copyLeft;
    const fromY = layer.offsetY - layer.copyTop;
    const x = Math.round(left + (repeatsX ? fromX - Math.ceil(fromX / image.width) * image.width : fromX) * scale);
    const y = Math.round(top + (repeatsY ? fromY - Math.ceil(fromY / image.height) * image.height : fromY) * scale);
    numbers[IMAGE] = image.x;
    numbers[IMAGE + 1] = image.y;
    numbers[IMAGE + 2] = image.width;
    numbers[IMAGE + 3] = image.height;
    numbers[PLACE] = image.page;
    numbers[PLACE + 1] = image.pagesAcross;
    numbers[PLACE + 2] = x;
    numbers[PLACE + 3] = y;
    layer.applyTint(this.#device);
    this.#fill(x, y, repeatsX ? Infinity : x + image.width * scale, repeatsY ? Infinity : y + image.height * scale);
  }

  #fill(left: number, top: number, right: number, bottom: number): void {
    const { numbers } = this.#device;
    const viewport = this.#viewport;
    numbers[AREA] = Math.max(viewport.left, left);
    numbers[AREA + 1] = Math.max(viewport.top, top);
    numbers[AREA + 2] = Math.min(viewport.right, right);
    numbers[AREA + 3] = Math.min(viewport.bottom, bottom);
    if (numbers[AREA + 2] > numbers[AREA] && numbers[AREA + 3] > numbers[AREA + 1])
      this.#device.draw(rectangleProgram, 1);
  }
}
