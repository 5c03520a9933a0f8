import { type AnyComponent, check, ChildOf, CratonError, type Entity, type Part, type World } from '@craton/ecs-core';
import { clipCellNames } from '../cells/cell-state.ts';
import { clipCells } from '../cells/commands.ts';
import { Grid } from '../grid/components.ts';
import { ImageLayer, Layer, LayerChanged, TileLayer, TileMap } from './components.ts';
import {
  checkGrid,
  type GridSettings,
  type ImageLayerSettings,
  type LayerSettings,
  setLayer,
  sortSettings,
  type TileLayerSettings,
} from './settings.ts';
import { childLayers, layersOf, mapOf, parentLayer } from './tree.ts';

/** A z that puts a new layer in front of those that a group, a map or the world already has. */
export function frontZ(world: World, parent: Entity | undefined): number {
  const front = childLayers(world, parent).at(-1);
  return front === undefined ? 0 : world.columns(Layer).z[front] + 1;
}

function checkHoldsLayers(world: World, where: string, parent: Entity): void {
  world.expect(where, parent, Layer);
  const { kind } = world.get(parent, Layer);
  if (kind === 'map' || kind === 'group') return;
  throw new CratonError('invalid-argument', `${where}: entity ${parent} is a ${kind} layer, not a map or a group.`);
}

function spawnLayer(world: World, where: string, base: Part[], components: AnyComponent[], settings: object): Entity {
  const sorted = sortSettings(where, settings, [Layer, ...components]);
  return world.spawn(
    ...base,
    ...Array.from(sorted, ([component, values]): Part => ({ kind: 'values', component, values })),
  );
}

function spawnChild(
  world: World,
  where: string,
  parent: Entity,
  kind: 'tile' | 'object' | 'image' | 'group',
  components: AnyComponent[],
  settings: object,
): Entity {
  checkHoldsLayers(world, where, parent);
  const base: Part[] = [ChildOf({ parent }), Layer({ kind, z: frontZ(world, parent) })];
  if (kind === 'tile') {
    const grid = world.get(mapOf(world, parent), Grid);
    checkGrid(where, { ...grid, ...settings });
    base.push(Grid(grid));
  }
  return spawnLayer(world, where, base, components, settings);
}

/** An empty map, in front of any others. Despawning it removes its layers, tilesets and objects. */
export function createMap(world: World, settings: LayerSettings & GridSettings = {}): Entity {
  checkGrid('createMap', { tileWidth: 32, tileHeight: 32, ...settings });
  return spawnLayer(
    world,
    'createMap',
    [TileMap, Layer({ kind: 'map', z: frontZ(world, undefined) })],
    [Grid],
    settings,
  );
}

/** An empty tile layer at the front of a map or group. Its grid is the map's, but for what `settings` gives. */
export function createTileLayer(
  world: World,
  parent: Entity,
  settings: LayerSettings & GridSettings & TileLayerSettings = {},
): Entity {
  return spawnChild(world, 'createTileLayer', parent, 'tile', [Grid, TileLayer], settings);
}

/** A layer for sprites and other entities, which join it with `OnLayer`. */
export function createObjectLayer(world: World, parent: Entity, settings: LayerSettings = {}): Entity {
  return spawnChild(world, 'createObjectLayer', parent, 'object', [], settings);
}

export function createImageLayer(
  world: World,
  parent: Entity,
  settings: LayerSettings & ImageLayerSettings = {},
): Entity {
  return spawnChild(world, 'createImageLayer', parent, 'image', [ImageLayer], settings);
}

export function createGroupLayer(world: World, parent: Entity, settings: LayerSettings = {}): Entity {
  return spawnChild(world, 'createGroupLayer', parent, 'group', [], settings);
}

/** Moves a layer or a map to a place among its siblings, 0 being the back, and renumbers their z from 0. */
export function reorderLayer(world: World, layer: Entity, index: number): void {
  world.expect('reorderLayer', layer, Layer);
  const siblings = childLayers(world, parentLayer(world, layer)).filter((other) => other !== layer);
  check.integer('reorderLayer', 'index', index, 0, siblings.length);
  siblings.toSpliced(index, 0, layer).forEach((sibling, z) => setLayer(world, sibling, { z }));
}

/** Resizes a tile layer, or a map and all its tile layers. Cells keep their place, and those left outside are dropped. */
export function resizeLayer(
  world: World,
  layer: Entity,
  size: Pick<GridSettings, 'columns' | 'rows' | 'infinite'>,
): void {
  world.expect('resizeLayer', layer, Grid);
  check.options('resizeLayer', size, ['columns', 'rows', 'infinite']);
  sortSettings('resizeLayer', size, [Grid]);
  for (const resized of [layer, ...layersOf(world, layer)].filter((other) => world.has(other, Grid))) {
    const before = JSON.stringify(world.get(resized, Grid));
    world.set(resized, Grid, size);
    if (before === JSON.stringify(world.get(resized, Grid))) continue;
    if (world.has(resized, TileLayer)) {
      clipCells(world, resized);
      clipCellNames(world, resized);
    }
    world.emit(LayerChanged, { layer: resized, change: 'size' });
  }
}
