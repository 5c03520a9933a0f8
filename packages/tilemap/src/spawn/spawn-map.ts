import { check, ChildOf, CratonError, type Entity, type Part, type World } from '@craton/ecs-core';
import { flattenParts } from '@craton/ecs-core/internal';
import { bytesFor, tileCells } from '../cells/tile-cells.ts';
import { frontZ } from '../layer/commands.ts';
import { Layer, OnLayer, TileMap } from '../layer/components.ts';
import type { LoadedMap, LoadedTileset, LoadedWorld } from '../load/map-data.ts';
import { quoted } from '../load/references.ts';
import { TileObject } from '../object/components.ts';
import { freeGid } from '../tileset/commands.ts';
import { idSpan } from '../tileset/components.ts';
import { type ClassMap, indexClasses } from './classes.ts';
import { holdImages } from './held-images.ts';
import { MapPlan, type Planned, tilesetParts } from './plan.ts';
import { Resolver } from './resolver.ts';
import { tilesetData } from './tileset-data.ts';

export interface SpawnMapOptions {
  /** Where the map's top-left corner goes, in world pixels. */
  readonly x?: number;
  readonly y?: number;
  /** Gives objects, layers and maps of a Tiled class a prefab or a component, whose fields their properties fill. */
  readonly classes?: ClassMap;
}

/** Each buffer is rounded up a little. */
const SLACK_PER_LAYER = 1024;

export function checkRoom(world: World, where: string, url: URL, planned: readonly Planned[], extra = 0): void {
  if (planned.length + extra > world.vacancies) {
    throw new CratonError(
      'world-full',
      `${where}: ${quoted(url)} needs ${planned.length + extra} entities, but the world has room for ${world.vacancies}. ` +
        'Raise the capacity option of createGame.',
    );
  }
  // Taking the columns and the cells' memory now makes a world that is too small fail before it has changed.
  for (const component of new Set([OnLayer, ...planned.flatMap(({ parts }) => [...flattenParts(parts).keys()])]))
    world.columns(component);
  const bytes = planned.reduce((sum, { cells }) => sum + (cells ? bytesFor(cells) + SLACK_PER_LAYER : 0), 0);
  world.memory.reserve(bytes);
}

/** The parts that tie an entity to its parent and its map. */
export function linksOf(
  { objectId, isTileObject }: Planned,
  parent: Entity | undefined,
  map: Entity | undefined,
): Part[] {
  const links: Part[] = parent === undefined ? [] : [ChildOf({ parent })];
  if (objectId !== undefined) links.push(OnLayer({ layer: parent }));
  if (isTileObject) links.push(TileObject({ map }));
  return links;
}

function spawnPlan(
  world: World,
  { entities, warnings }: MapPlan,
  { contents }: LoadedMap,
  group: Entity | undefined,
): Entity {
  const spawned = new Map<Planned | undefined, Entity | undefined>([[undefined, group]]);
  const objects = new Map<unknown, Entity>();
  for (const planned of entities) {
    const links = linksOf(planned, spawned.get(planned.parent), spawned.get(entities[0]));
    if (!planned.parent) links.push(Layer({ z: frontZ(world, group) }));
    const entity = world.spawn(...planned.parts, ...links);
    spawned.set(planned, entity);
    if (planned.cells) tileCells(world, entity).load(planned.cells);
    if (!objects.has(planned.objectId)) objects.set(planned.objectId, entity);
  }
  for (const planned of entities) {
    const entity = spawned.get(planned) as Entity;
    for (const { component, field, value } of planned.references) {
      // An add hook may have despawned either of them.
      const target = objects.get(value);
      if (world.has(entity, component) && target && world.isAlive(target))
        world.set(entity, component, { [field]: target });
    }
  }
  const map = spawned.get(entities[0]) as Entity;
  holdImages(world, map, contents.images.values());
  for (const warning of warnings) world.log.warn(warning);
  return map;
}

/**
 * Makes entities of a map, its tilesets, layers and objects, and returns the map's; despawning that removes them all.
 * For a `.world`, it returns a group that holds each map. If anything is refused, nothing is spawned.
 */
export function spawnMap(world: World, loaded: LoadedMap | LoadedWorld, options: SpawnMapOptions = {}): Entity {
  if (loaded?.kind !== 'map' && loaded?.kind !== 'world') check.fail('spawnMap', 'the map', 'from loadMap', loaded);
  check.options('spawnMap', options, ['x', 'y', 'classes']);
  const { x = 0, y = 0 } = options;
  check.number('spawnMap', 'x', x);
  check.number('spawnMap', 'y', y);
  const classes = indexClasses('spawnMap', options.classes ?? []);
  const placed = loaded.kind === 'map' ? [{ map: loaded, x: 0, y: 0 }] : loaded.maps;
  const plans = placed.map((place) => new MapPlan(world, place.map, { x: x + place.x, y: y + place.y }, classes));
  checkRoom(
    world,
    'spawnMap',
    loaded.url,
    plans.flatMap(({ entities }) => entities),
    loaded.kind === 'world' ? 1 : 0,
  );

  const group =
    loaded.kind === 'world' ? world.spawn(Layer({ kind: 'group', z: frontZ(world, undefined) })) : undefined;
  const maps = plans.map((plan, index) => spawnPlan(world, plan, placed[index].map, group));
  return group ?? maps[0];
}

/** Adds a tileset from `loadTileset` to a map; by default at the first gid after its others. */
export function addTiledTileset(
  world: World,
  map: Entity,
  loaded: LoadedTileset,
  options: { readonly firstGid?: number } = {},
): Entity {
  world.expect('addTiledTileset', map, TileMap);
  if (loaded?.kind !== 'tileset') check.fail('addTiledTileset', 'the tileset', 'from loadTileset', loaded);
  check.options('addTiledTileset', options, ['firstGid']);
  const { contents } = loaded;
  const resolver = new Resolver(world.assets, contents);
  const data = tilesetData(resolver, contents);
  const firstGid = freeGid(world, 'addTiledTileset', map, idSpan(data), options.firstGid);
  const tileset = world.spawn(
    ChildOf({ parent: map }),
    ...tilesetParts(resolver, { node: contents.node, url: contents.url, firstGid, reference: {} }, data),
  );
  holdImages(world, map, contents.images.values());
  return tileset;
}
