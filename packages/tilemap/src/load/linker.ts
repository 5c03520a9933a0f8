import { CratonError, messageOf } from '@craton/ecs-core';
import { TILE_MASK } from '../cells/gids.ts';
import { tilesetGeometry } from '../spawn/tileset-data.ts';
import { describePart, MAP_LIMITS, type Place } from '../tiled/faults.ts';
import type { LayerNode, ObjectNode, TilesetNode } from '../tiled/nodes.ts';
import { idSpan, sheetSize } from '../tileset/components.ts';
import { TileIndex } from '../tileset/tile-index.ts';
import { type MapFile, placedLayers, templateAsset, tilesetAsset } from './file-types.ts';
import { imageAsset, type LoadedImage } from './images.ts';
import type { Located, MapTileset } from './map-data.ts';
import { allInOrder, mapError, quoted, type References } from './references.ts';

interface TemplateLink extends Located<ObjectNode> {
  readonly tileset?: { readonly node: TilesetNode; readonly place: Place };
}

const LISTED_GIDS = 5;

function placedObjects(layer: LayerNode | undefined, place: Place): [ObjectNode, Place][] {
  return (layer?.objects ?? []).map((object, index) => [object, [...place, describePart('object', object, index)]]);
}

/** Loads the tilesets, templates and images that one map or tileset refers to. */
export class Linker {
  readonly tilesets: MapTileset[] = [];
  readonly images = new Map<string, LoadedImage>();
  readonly templates = new Map<ObjectNode, Located<ObjectNode>[]>();
  readonly warnings: string[] = [];
  /** By URL: images that failed. That is an error only if something is drawn from them. */
  readonly #failures = new Map<string, unknown>();
  readonly #references: References;
  readonly #needsImages: boolean;

  constructor(references: References, needsImages: boolean) {
    this.#references = references;
    this.#needsImages = needsImages;
  }

  async linkMap({ node, cells }: MapFile, url: URL): Promise<void> {
    const layers = placedLayers(node.layers);
    const objects = layers.flatMap(([layer, place]) => placedObjects(layer, place));
    const own = (node.tilesets ?? []).map((tileset, index) =>
      this.#loadTileset(tileset, url, [describePart('tileset', tileset, index)]),
    );
    this.tilesets.push(...(await allInOrder(own)));
    const chains = await allInOrder(objects.map(([object, place]) => this.#loadTemplates(object, url, place)));

    let highestGid = 0;
    for (const { palette } of cells.values())
      for (const gid of palette) highestGid = Math.max(highestGid, gid & TILE_MASK);
    for (const [{ gid = 0 }] of objects) highestGid = Math.max(highestGid, gid & TILE_MASK);
    for (const [index, chain] of chains.entries()) {
      const translated: Located<ObjectNode>[] = [];
      for (const link of chain) translated.push(await this.#withMapGid(link, highestGid));
      if (chain.length > 0) this.templates.set(objects[index][0], translated);
    }

    const images = await allInOrder(
      layers.map(([{ type, image }, place]) => this.#loadImage(type === 'imagelayer' ? image : '', url, place)),
    );
    const gidsOf = (object: ObjectNode): number[] => [
      object.gid ?? this.templates.get(object)?.findLast(({ node }) => node.gid)?.node.gid ?? 0,
    ];
    const uses = layers.map(([layer, place]) => ({
      place,
      gids: [...(cells.get(layer)?.palette ?? []), ...(layer.objects ?? []).flatMap(gidsOf)],
    }));
    this.#checkUses(url, uses, images);
  }

  async linkTileset(node: TilesetNode, url: URL): Promise<void> {
    await this.#linkTiles(node, url, []);
    this.#checkUses(url, [], [...this.#failures.keys()]);
  }

  async #loadTileset(entry: TilesetNode, from: URL, place: Place): Promise<MapTileset> {
    const firstGid = entry.firstgid ?? 1;
    const file = entry.source ? await this.#references.follow(entry.source, tilesetAsset, from, place) : undefined;
    const [node, url] = file ? [file.content, file.url] : [entry, from];
    await this.#linkTiles(node, url, file ? [] : place);
    return { firstGid, node, url, reference: file && entry };
  }

  async #linkTiles(node: TilesetNode, url: URL, place: Place): Promise<void> {
    const tiles = (node.tiles ?? []).map((tile, index) => ({
      tile,
      place: [...place, describePart('tile', tile, index)],
    }));
    const shapes = tiles
      .flatMap(({ tile, place }) => placedObjects(tile.objectgroup, place))
      .filter(([{ template }]) => template);
    await allInOrder<unknown>([
      this.#loadImage(node.image, url, place),
      ...tiles.map(({ tile, place }) => this.#loadImage(tile.image, url, place)),
      ...shapes.map(async ([shape, place]) => this.templates.set(shape, await this.#loadTemplates(shape, url, place))),
    ]);
    const { columns, rows } = sheetSize(tilesetGeometry({ node, url }, this.images));
    if (columns * rows > MAP_LIMITS.tiles) {
      throw mapError(
        'limit-exceeded',
        url,
        place,
        `the image makes ${columns * rows} tiles, over the limit of ${MAP_LIMITS.tiles}`,
      );
    }
  }

  /** Returns the image's URL, whether or not it loads. */
  async #loadImage(path: string | undefined, from: URL, place: Place): Promise<string | undefined> {
    if (!path) return undefined;
    const { href } = this.#references.locate(path, from, place);
    try {
      this.images.set(href, (await this.#references.follow(path, imageAsset, from, place)).content);
    } catch (error) {
      if (!(error instanceof CratonError)) throw error;
      this.#failures.set(href, error);
    }
    return href;
  }

  async #loadTemplates(instance: ObjectNode, from: URL, place: Place): Promise<TemplateLink[]> {
    const chain: TemplateLink[] = [];
    for (let link: Located<ObjectNode> = { node: instance, url: from }; link.node.template; link = chain[0]) {
      if (chain.length === MAP_LIMITS.templateDepth) {
        const cause = `its template leads to templates in a cycle, or past the limit of ${MAP_LIMITS.templateDepth}, at ${quoted(link.url)}`;
        throw mapError('limit-exceeded', from, place, cause);
      }
      const { url, content } = await this.#references.follow(
        link.node.template,
        templateAsset,
        link.url,
        chain.length > 0 ? [] : place,
      );
      chain.unshift({
        node: content.object,
        url,
        tileset: content.tileset && { node: content.tileset, place: ['its tileset'] },
      });
    }
    return chain;
  }

  /** A template's gid counts in its own tileset, which the map gains if it does not list it. */
  async #withMapGid({ node, url, tileset }: TemplateLink, highestGid: number): Promise<Located<ObjectNode>> {
    if (!node.gid || !tileset) return { node, url };
    const { source, firstgid = 1 } = tileset.node;
    const href = source && this.#references.locate(source, url, tileset.place).href;
    let known = this.tilesets.find((other) =>
      href ? other.reference && other.url.href === href : other.node === tileset.node,
    );
    if (!known) {
      const loaded = await this.#loadTileset(tileset.node, url, tileset.place);
      const ends = this.tilesets.map(
        (other) => other.firstGid + Math.max(1, idSpan(tilesetGeometry(other, this.images))),
      );
      this.tilesets.push((known = { ...loaded, firstGid: Math.max(highestGid + 1, ...ends) }));
    }
    return { node: { ...node, gid: node.gid - firstgid + known.firstGid }, url };
  }

  #checkUses(
    url: URL,
    uses: readonly { place: Place; gids: readonly number[] }[],
    layerImages: readonly (string | undefined)[],
  ): void {
    const index = new TileIndex(
      this.tilesets.map((tileset) => ({ firstGid: tileset.firstGid, data: tilesetGeometry(tileset, this.images) })),
    );
    const drawn = new Set(layerImages);
    for (const { place, gids } of uses) {
      const tileless = new Set<number>();
      for (const gid of gids) {
        const tile = index.find(gid);
        const sheet = index.tilesets.findLast(({ firstGid }) => firstGid <= (gid & TILE_MASK))?.data.image;
        drawn.add((tile?.image ?? sheet)?.key);
        if (!tile && (gid & TILE_MASK) !== 0 && !this.#failures.has(sheet?.key ?? '')) tileless.add(gid & TILE_MASK);
      }
      if (tileless.size === 0) continue;
      const more = tileless.size > LISTED_GIDS ? ` and ${tileless.size - LISTED_GIDS} more` : '';
      const cause = `no tileset has a tile for gid ${[...tileless].slice(0, LISTED_GIDS).join(', ')}${more}, so nothing is drawn there`;
      this.warnings.push(mapError('file-malformed', url, place, cause).message);
    }
    for (const [href, error] of [...this.#failures].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (this.#needsImages && drawn.has(href)) throw error;
      this.warnings.push(messageOf(error));
    }
  }
}
