import { CratonError, type Entity, Name, type World } from '@craton/ecs-core';
import { Layer, TileMap } from './components.ts';

/** The group or map that a layer is in. */
export function parentLayer(world: World, layer: Entity): Entity | undefined {
  const parent = world.parent(layer);
  return parent !== undefined && world.has(parent, Layer) ? parent : undefined;
}

/** The map that a layer, an object or a tileset belongs to. A map belongs to itself. */
export function mapOf(world: World, entity: Entity): Entity {
  world.expect('mapOf', entity);
  for (let at: Entity | undefined = entity; at !== undefined; at = world.parent(at))
    if (world.has(at, TileMap)) return at;
  throw new CratonError('missing-component', `Entity ${entity} is not part of a map.`);
}

function sumUp(world: World, layer: Entity, column: Float64Array): number {
  let sum = 0;
  for (let at: Entity | undefined = layer; at !== undefined; at = parentLayer(world, at)) sum += column[at];
  return sum;
}

/** A layer's offset in the world: its own, its groups' and its map's. */
export const layerOffsetX = (world: World, layer: Entity): number => sumUp(world, layer, world.columns(Layer).offsetX);
export const layerOffsetY = (world: World, layer: Entity): number => sumUp(world, layer, world.columns(Layer).offsetY);

/** The layers directly in a group or map, or with no parent those at the top, from back to front. */
export function childLayers(world: World, parent?: Entity): Entity[] {
  const { z } = world.columns(Layer);
  return Array.from(world.query(Layer))
    .filter((layer) => parentLayer(world, layer) === parent)
    .sort((a, b) => z[a] - z[b] || a - b);
}

/** Every layer in a group or map, or in the world, from back to front. A group comes before what is in it. */
export function layersOf(world: World, parent?: Entity): Entity[] {
  if (parent !== undefined) world.expect('layersOf', parent, Layer);
  const { z } = world.columns(Layer);
  const byParent = new Map<Entity | undefined, Entity[]>();
  for (const layer of Array.from(world.query(Layer)).sort((a, b) => z[a] - z[b] || a - b)) {
    const above = parentLayer(world, layer);
    if (!byParent.get(above)?.push(layer)) byParent.set(above, [layer]);
  }
  const below = (above: Entity | undefined): Entity[] =>
    (byParent.get(above) ?? []).flatMap((layer) => [layer, ...below(layer)]);
  return below(parent);
}

export function nameOf(world: World, entity: Entity): string {
  return world.has(entity, Name) ? world.get(entity, Name).value : '';
}

/** The hindmost layer with this name, in one map or group or in the whole world. */
export function findLayer(world: World, name: string, within?: Entity): Entity | undefined {
  return layersOf(world, within).find((layer) => !world.has(layer, TileMap) && nameOf(world, layer) === name);
}

/** A loaded map is named as its file is, without the folder and the extension. */
export function findMap(world: World, name: string): Entity | undefined {
  return world.query(TileMap).find((map) => nameOf(world, map) === name);
}
