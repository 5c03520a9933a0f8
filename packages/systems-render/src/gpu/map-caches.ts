import type { Entity, World } from '@craton/ecs-core';
import { ImageLayer, tileIndex, TileLayer, TileMap } from '@craton/tilemap';
import type { Device } from './device.ts';
import type { Atlas } from './images/atlas.ts';
import type { HeldImage, ImageStore } from './images/image-store.ts';
import type { DrawnLayer, LayerList } from './layer-list.ts';
import { MapTiles } from './tiles/map-tiles.ts';
import { TileLayerCache } from './tiles/tile-layer.ts';

/** What the GPU holds for maps and layers. It follows the world, so what is despawned or restored away is freed. */
export class MapCaches {
  readonly #world: World;
  readonly #device: Device;
  readonly #atlas: Atlas;
  readonly #store: ImageStore;
  readonly #maps = new Map<Entity, MapTiles>();
  readonly #tileLayers = new Map<Entity, TileLayerCache>();
  readonly #layerImages = new Map<Entity, HeldImage>();
  #sweptAt = -1;

  constructor(world: World, device: Device, atlas: Atlas, store: ImageStore) {
    this.#world = world;
    this.#device = device;
    this.#atlas = atlas;
    this.#store = store;
  }

  tilesOf(map: Entity): MapTiles | undefined {
    return this.#maps.get(map);
  }

  tileLayerOf({ entity }: DrawnLayer): TileLayerCache | undefined {
    return this.#tileLayers.get(entity);
  }

  imageOf({ entity }: DrawnLayer): HeldImage | undefined {
    return this.#layerImages.get(entity);
  }

  /** Asks for the images that are needed, and frees all that is not. */
  sync(list: LayerList): void {
    const world = this.#world;
    for (let rank = 0; rank < list.top.rank; rank++) {
      const layer = list.layers[rank];
      const { entity, map } = layer;
      if (entity === map) this.#syncMap(map);
      if (world.has(entity, ImageLayer)) this.#syncImage(entity);
      if (map !== undefined && layer.projection && world.has(entity, TileLayer))
        this.#syncTileLayer(layer, this.#maps.get(map) as MapTiles);
    }
    // After asking, so that an image that passes from one map to the next is never let go.
    const revision = list.version + world.revision(TileLayer) + world.revision(ImageLayer);
    if (revision !== this.#sweptAt) this.#sweep(list);
    this.#sweptAt = revision;
  }

  /** Call when the atlas is flushed. */
  refresh(): void {
    const maps = this.#world.query(TileMap);
    for (let index = 0; index < maps.length; index++)
      this.#maps.get(maps[index])?.refresh(this.#world.columns(TileMap).time, maps[index]);
  }

  release(): void {
    for (const tiles of this.#maps.values()) tiles.release();
    for (const { texture } of this.#tileLayers.values()) texture.release();
  }

  #syncMap(map: Entity): void {
    const index = tileIndex(this.#world, map);
    const old = this.#maps.get(map);
    if (old?.index === index) return;
    this.#maps.set(map, new MapTiles(this.#world, map, index, this.#device, this.#atlas, this.#store));
    old?.dispose();
  }

  #syncTileLayer(layer: DrawnLayer, tiles: MapTiles): void {
    let cache = this.#tileLayers.get(layer.entity);
    if (!cache)
      this.#tileLayers.set(layer.entity, (cache = new TileLayerCache(this.#world, this.#device, layer, tiles)));
    cache.refresh(this.#world, layer, tiles);
  }

  #syncImage(layer: Entity): void {
    const { image, colorKey } = this.#world.columns(ImageLayer);
    const key = this.#world.text(image[layer]);
    const old = this.#layerImages.get(layer);
    if (old ? old.key === key && old.colorKey === colorKey[layer] : key === '') return;
    if (key === '') this.#layerImages.delete(layer);
    else this.#layerImages.set(layer, this.#store.hold(key, colorKey[layer], `image layer ${layer}`));
    this.#store.release(old);
  }

  #sweep(list: LayerList): void {
    const world = this.#world;
    for (const [layer, cache] of this.#tileLayers) {
      if (world.has(layer, TileLayer) && list.layers[cache.layer.rank] === cache.layer) continue;
      cache.texture.release();
      this.#tileLayers.delete(layer);
    }
    for (const [layer, image] of this.#layerImages) {
      if (!world.has(layer, ImageLayer) && this.#layerImages.delete(layer)) this.#store.release(image);
    }
    for (const [map, tiles] of this.#maps) if (!world.has(map, TileMap) && this.#maps.delete(map)) tiles.dispose();
  }
}
