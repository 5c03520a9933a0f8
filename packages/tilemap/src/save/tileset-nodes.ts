import type { Entity, World } from '@craton/ecs-core';
import { TiledSource } from '../layer/components.ts';
import { nameOf } from '../layer/tree.ts';
import { overlay } from '../load/project.ts';
import { printColor } from '../tiled/colors.ts';
import type { TileNode, TilesetNode } from '../tiled/nodes.ts';
import { frameOfStep, stepCount, type TileAnimation } from '../tileset/animation.ts';
import { type TileImage, sheetSize, type TileData, Tileset, type TilesetData } from '../tileset/components.ts';
import { shapeNode } from './object-nodes.ts';
import { editedProperties, isSame, propertiesOf, sourceOf } from './property-edits.ts';

export function imageKeys({
  key,
  width,
  height,
  colorKey,
}: TileImage): Pick<TileNode, 'image' | 'imagewidth' | 'imageheight' | 'transparentcolor'> {
  return {
    image: key,
    imagewidth: width || undefined,
    imageheight: height || undefined,
    transparentcolor: colorKey < 0 ? undefined : printColor(colorKey, 1),
  };
}

/** Tiled's animations only repeat, so ping-pong is spelled out and `once` is noted in an attribute that Tiled ignores. */
function animationKeys(animation: TileAnimation | undefined): Partial<TileNode> {
  const steps =
    animation &&
    Array.from({ length: stepCount(animation) }, (_, step) => animation.frames[frameOfStep(animation, step)]);
  return {
    animation: steps?.map(({ id, duration }) => ({ tileid: id, duration: Math.max(1, Math.round(duration * 1000)) })),
    cratoncycle: animation?.cycle === 'once' ? 'once' : undefined,
  };
}

function tileNode(tile: TileData, before: TileNode | undefined): TileNode {
  const edited = (field: string): boolean => !before || (tile.edited ?? []).includes(field);
  const objects = tile.shapes?.length ? tile.shapes.map(shapeNode) : undefined;
  return {
    ...before,
    id: tile.id,
    ...(edited('className') && { type: tile.className || undefined }),
    ...(edited('properties') && { properties: editedProperties(tile.properties ?? {}, before?.properties) }),
    ...(edited('animation') && animationKeys(tile.animation)),
    ...(edited('shapes') && { objectgroup: objects && { type: 'objectgroup', draworder: 'index', objects } }),
    ...(edited('image') &&
      tile.image && { ...imageKeys(tile.image), x: undefined, y: undefined, width: undefined, height: undefined }),
  };
}

function freshNode(data: TilesetData): TilesetNode {
  const { columns, rows } = sheetSize(data);
  const { tileWidth, tileHeight, margin, spacing, offset, image } = data;
  return {
    ...{ tilewidth: tileWidth, tileheight: tileHeight, margin, spacing },
    ...{ tilecount: image ? columns * rows : data.tiles.length, columns },
    tilerendersize: data.renderSize === 'grid' ? 'grid' : undefined,
    tileoffset: offset.x !== 0 || offset.y !== 0 ? { ...offset } : undefined,
    ...(image && imageKeys(image)),
  };
}

/** A tileset's whole definition, with asset keys for paths. */
export function tilesetNode(world: World, tileset: Entity): TilesetNode {
  const { data } = world.get(tileset, Tileset);
  const node = sourceOf<TilesetNode>(world, tileset)?.node ?? freshNode(data);
  const before = new Map(node.tiles?.map((tile) => [tile.id, tile]));
  const tiles = data.tiles.map((tile) => tileNode(tile, before.get(tile.id)));
  return {
    ...node,
    firstgid: undefined,
    name: nameOf(world, tileset),
    tiles: tiles.length > 0 ? tiles : undefined,
    properties: propertiesOf(world, tileset),
  };
}

/** Records that a tileset is now what the file with this key holds. */
export function markSaved(world: World, tileset: Entity, key: string): void {
  const node = tilesetNode(world, tileset);
  const before = sourceOf<TilesetNode>(world, tileset);
  world.add(
    tileset,
    TiledSource({ data: { ...before, node, properties: overlay(before?.properties, node.properties) } }),
  );
  world.set(tileset, Tileset, { source: key });
}

/** A map's entry for a tileset: a reference to its file or, if it has none or differs from that, all of it. */
export function tilesetEntry(world: World, tileset: Entity): TilesetNode {
  const { firstGid, source } = world.get(tileset, Tileset);
  const { node, reference } = sourceOf<TilesetNode>(world, tileset) ?? {};
  const now = tilesetNode(world, tileset);
  const isEdited = node && (now.name !== (node.name ?? '') || !isSame(now.properties ?? [], node.properties ?? []));
  const entry = source === '' || isEdited ? now : { ...reference, source };
  return Object.assign({ firstgid: firstGid }, entry, { firstgid: firstGid });
}
