import { Display, type Entity, type World } from '@craton/ecs-core';
import { TileLayer } from '@craton/tilemap';
import { Camera, View, views } from '../camera/components.ts';
import type { PixelBuffer } from '../pixels/index.ts';
import { RenderStats } from '../render-stats.ts';
import type { RendererOptions } from '../renderer.ts';
import { CanvasSize } from './canvas-size.ts';
import { Device } from './device.ts';
import { Brush } from './drawings/brush.ts';
import { Drawings } from './drawings/drawings.ts';
import { Atlas } from './images/atlas.ts';
import { FrameTable } from './images/frame-table.ts';
import { ImageStore } from './images/image-store.ts';
import { TextImages } from './images/text-images.ts';
import { LayerList } from './layer-list.ts';
import { LayerPainter } from './layer-painter.ts';
import { MapCaches } from './map-caches.ts';
import { Overlays } from './overlays.ts';
import { MapObjects } from './quads/map-objects.ts';
import { QuadBatch } from './quads/quad-batch.ts';
import { SpriteImages } from './quads/sprite-images.ts';
import { Sprites } from './quads/sprites.ts';
import { readBack } from './read-back.ts';
import { COMMON_SLOTS } from './shaders/program.ts';
import { LooseCells } from './tiles/loose-cells.ts';
import { Viewport } from './viewport.ts';

/** Draws a world. All that it holds is a cache of the world, and is built again when that is needed. */
export class Painter {
  readonly #world: World;
  readonly #device: Device;
  readonly #options: RendererOptions;
  readonly #size: CanvasSize;
  readonly #viewport: Viewport;
  readonly #atlas: Atlas;
  readonly #images: ImageStore;
  readonly #frames: FrameTable;
  readonly #texts: TextImages;
  readonly #spriteImages: SpriteImages;
  readonly #list: LayerList;
  readonly #caches: MapCaches;
  readonly #batch: QuadBatch;
  readonly #sprites: Sprites;
  readonly #objects: MapObjects;
  readonly #looseCells: LooseCells;
  readonly #brush: Brush;
  readonly #drawings: Drawings;
  readonly #overlays: Overlays;
  readonly #layers: LayerPainter;
  readonly #resolutions = { world: 1, view: 1 };
  /** This frame's views from back to front; only the first `viewCount` are current. */
  readonly #views: Entity[] = [];
  #viewCount = 0;

  constructor(world: World, device: Device, options: RendererOptions) {
    this.#world = world;
    this.#device = device;
    this.#options = options;
    this.#size = new CanvasSize(options);
    this.#viewport = new Viewport(world, device.gl, this.#size);
    this.#atlas = new Atlas(device);
    this.#images = new ImageStore(world, this.#atlas);
    this.#frames = new FrameTable(device, this.#atlas);
    this.#texts = new TextImages(world, this.#atlas);
    this.#spriteImages = new SpriteImages(world, this.#images, this.#frames);
    this.#list = new LayerList(world);
    this.#caches = new MapCaches(world, device, this.#atlas, this.#images);
    this.#batch = new QuadBatch(world, device, this.#frames);
    this.#sprites = new Sprites(world, this.#spriteImages);
    this.#objects = new MapObjects(world, this.#batch, this.#frames, this.#list);
    this.#looseCells = new LooseCells(this.#batch, this.#frames);
    this.#brush = new Brush(device, this.#viewport);
    this.#drawings = new Drawings(
      { world, brush: this.#brush, images: this.#images, frames: this.#frames },
      this.#list,
    );
    this.#overlays = new Overlays(world, this.#images);
    this.#layers = new LayerPainter(world, this.#brush, this.#viewport, this.#caches, this.#batch, this.#drawings);
    this.#resize();
    options.canvas.addEventListener('webglcontextlost', this.#release);
    options.canvas.addEventListener('webglcontextrestored', this.#restore);
  }

  paint(): void {
    const device = this.#device;
    if (device.gl.isContextLost()) return;
    this.#resize();
    device.beginFrame(this.#options.background);
    this.#orderViews();
    this.#sync();
    this.#atlas.flush();
    this.#frames.refresh();
    this.#caches.refresh();
    this.#spriteImages.refresh();
    if (this.#world.count(views) === 0) this.#paintView(undefined);
    for (let index = 0; index < this.#viewCount; index++) this.#paintView(this.#views[index]);
    if (this.#overlays.hasCursor && this.#aim(undefined)) this.#overlays.drawCursor(this.#brush, this.#list.screen);
    this.#overlays.endFrame();
    this.#layers.compositor.endFrame();

    const stats = this.#world.columns(RenderStats);
    stats.drawCalls[0] = device.stats.drawCalls;
    stats.quads[0] = device.stats.quads;
    stats.uploadedBytes[0] = device.stats.uploadedBytes;
    stats.textures[0] = device.stats.textures;
    stats.textureBytes[0] = device.stats.textureBytes;
  }

  /** Draws, since a canvas does not keep its picture, and reads a view or with none all of it. */
  read(view: Entity | undefined): PixelBuffer {
    this.#overlays.keepLines();
    this.paint();
    this.#viewport.aim(view);
    return readBack(this.#device.gl, this.#viewport);
  }

  async ready(): Promise<void> {
    this.#orderViews();
    this.#sync();
    this.#sprites.requestImages();
    await Promise.all([this.#images.ready(), this.#drawings.ready()]);
  }

  dispose(): void {
    this.#options.canvas.removeEventListener('webglcontextlost', this.#release);
    this.#options.canvas.removeEventListener('webglcontextrestored', this.#restore);
    this.#release();
    this.#size.dispose();
    this.#drawings.dispose();
    this.#images.dispose();
    this.#atlas.dispose();
    this.#device.dispose();
  }

  readonly #release = (): void => {
    for (const part of [this.#atlas, this.#frames, this.#caches, this.#batch, this.#drawings, this.#layers.compositor])
      part.release();
  };

  readonly #restore = (): void => {
    this.#release();
    this.#device.reset();
  };

  #resize(): void {
    this.#size.apply();
    this.#world.columns(Display).pixelRatio[0] = this.#size.pixelRatio;
  }

  #orderViews(): void {
    const { z, visible } = this.#world.columns(View);
    const all = this.#world.query(views);
    const ordered = this.#views;
    this.#viewCount = 0;
    for (let index = 0; index < all.length; index++) {
      if (!visible[all[index]]) continue;
      let at = this.#viewCount++;
      for (; at > 0 && z[ordered[at - 1]] > z[all[index]]; at--) ordered[at] = ordered[at - 1];
      ordered[at] = all[index];
    }
  }

  /** Asks for the images that the world now needs, and lets go of the rest. */
  #sync(): void {
    let zoom = 1;
    for (let index = 0; index < this.#viewCount; index++)
      zoom = Math.max(zoom, this.#world.columns(Camera).zoom[this.#views[index]]);
    this.#images.sync();
    this.#list.refresh();
    this.#caches.sync(this.#list);
    this.#spriteImages.sync();
    this.#texts.sync(Math.ceil(zoom * this.#size.pixelRatio));
    this.#resolutions.view = this.#size.pixelRatio;
    this.#resolutions.world = Math.ceil(zoom) * this.#size.pixelRatio;
    this.#drawings.sync(this.#resolutions);
    this.#overlays.sync();
  }

  #aim(view: Entity | undefined): boolean {
    const viewport = this.#viewport;
    if (!viewport.aim(view)) return false;
    this.#device.clip(viewport.left, viewport.top, viewport.right, viewport.bottom);
    this.#device.numbers[COMMON_SLOTS.TARGET + 2] = viewport.scale;
    return true;
  }

  #paintView(view: Entity | undefined): void {
    const viewport = this.#viewport;
    const list = this.#list;
    const batch = this.#batch;
    if (!this.#aim(view)) return;
    const background = view === undefined ? -1 : this.#world.columns(View).background[view];
    if (background >= 0) this.#device.clear(background);
    list.aim(viewport);

    batch.count = 0;
    for (let rank = 0; rank < list.top.rank; rank++) {
      const layer = list.layers[rank];
      const tiles = layer.visible ? this.#caches.tileLayerOf(layer) : undefined;
      if (!tiles) continue;
      this.#looseCells.add(tiles);
      if (this.#world.columns(TileLayer).showCollision[layer.entity])
        this.#looseCells.addCollisionShapes(tiles, 1 / viewport.scale);
    }
    this.#objects.addTiles(this.#caches);
    this.#objects.addTexts(this.#texts);
    this.#sprites.addTo(batch, list);
    this.#drawings.addTo(batch);
    this.#overlays.addLines(batch, list.top, viewport);
    batch.finish(list.layers.length);
    this.#layers.paint(list.layers);
  }
}

export function createPainter(world: World, gl: WebGL2RenderingContext, options: RendererOptions): Painter {
  return new Painter(world, new Device(gl, options.maxTextureSize), options);
}
