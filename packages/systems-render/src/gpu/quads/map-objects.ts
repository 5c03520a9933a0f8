import { defineQuery, type Entity, not, Position, type World } from '@craton/ecs-core';
import { MapObject, TileMap, TileObject } from '@craton/tilemap';
import { Placement, placeTileObject } from '@craton/tilemap/internal';
import { Sprite } from '../../sprite/components.ts';
import type { FrameTable } from '../images/frame-table.ts';
import { type TextImages, textObjects } from '../images/text-images.ts';
import type { DrawnLayer, LayerList } from '../layer-list.ts';
import type { MapCaches } from '../map-caches.ts';
import { TILED_TINT } from '../shaders/quads.ts';
import { ANIMATED } from '../tiles/map-tiles.ts';
import { between } from '../viewport.ts';
import { type QuadBatch, QuadOrder } from './quad-batch.ts';

/** A sprite stands in for the tile, which then only shows the object in Tiled. */
const tileObjects = defineQuery(MapObject, TileObject, Position, not(Sprite));

/** Adds Tiled's tile and text objects to the quads. Shapes are not drawn. */
export class MapObjects {
  readonly #world: World;
  readonly #batch: QuadBatch;
  readonly #frames: FrameTable;
  readonly #layers: LayerList;
  readonly #placement = new Placement();
  readonly #order = new QuadOrder();

  constructor(world: World, batch: QuadBatch, frames: FrameTable, layers: LayerList) {
    this.#world = world;
    this.#batch = batch;
    this.#frames = frames;
    this.#layers = layers;
  }

  addTiles(caches: MapCaches): void {
    const world = this.#world;
    const objects = world.query(tileObjects);
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      const layer = this.#visibleLayerOf(object);
      const map = layer && world.deref(world.columns(TileObject).map[object]);
      const tiles = map === undefined ? undefined : caches.tilesOf(map);
      const tile = tiles?.index.find(world.columns(TileObject).gid[object] | 0);
      if (!layer || map === undefined || !tiles || !tile) continue;
      const shown = tiles.shownBy(tile, ANIMATED, world.columns(TileMap).time[map]);
      const image = tiles.entryOf(shown);
      if (!image) continue;
      placeTileObject(world, object, map, shown, this.#placement);
      this.#add(
        object,
        layer,
        this.#frames.frameFor(shown, image, shown.x, shown.y, shown.width, shown.height) | TILED_TINT,
      );
    }
  }

  addTexts(images: TextImages): void {
    const objects = this.#world.query(textObjects);
    const placement = this.#placement;
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      const layer = this.#visibleLayerOf(object);
      const image = images.get(object);
      if (!layer || !image) continue;
      const { entry, scale } = image;
      placement.x = placement.y = placement.uy = placement.vx = 0;
      placement.ux = entry.width / scale;
      placement.vy = entry.height / scale;
      placement.rotate(this.#world.columns(MapObject).rotation[object]);
      this.#add(object, layer, this.#frames.frameFor(entry, entry, 0, 0, entry.width, entry.height));
    }
  }

  #visibleLayerOf(object: Entity): DrawnLayer | undefined {
    const layer = this.#layers.layerOf(object);
    return layer.visible && this.#world.columns(MapObject).visible[object] ? layer : undefined;
  }

  #add(object: Entity, layer: DrawnLayer, frame: number): void {
    const world = this.#world;
    const { z, opacity } = world.columns(MapObject);
    const order = this.#order;
    order.entity = object;
    order.z = z[object];
    order.sequence = world.spawnOrder[object];
    order.x = between(world.previous(Position, 'x'), world.columns(Position).x, object, world.alpha);
    order.y = between(world.previous(Position, 'y'), world.columns(Position).y, object, world.alpha);
    const alpha = Math.round(Math.min(1, Math.max(0, opacity[object])) * 255);
    this.#batch.add(layer, this.#placement.moveBy(order.x, order.y), frame, (alpha << 24) | 0xffffff, order);
  }
}
