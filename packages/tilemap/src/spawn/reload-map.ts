import { type AnyComponent, check, defineQuery, type Entity, type Field, Name, type World } from '@craton/ecs-core';
import { flattenParts } from '@craton/ecs-core/internal';
import { clipCellData } from '../cells/cell-data.ts';
import { clipCellNames } from '../cells/cell-state.ts';
import { tileCells } from '../cells/tile-cells.ts';
import { Layer, TiledSource, TileLayer, TileMap } from '../layer/components.ts';
import type { LoadedMap } from '../load/map-data.ts';
import { MapObject } from '../object/components.ts';
import type { LayerCells } from '../tiled/decode-cells.ts';
import { Tileset } from '../tileset/components.ts';
import { type ClassMap, indexClasses } from './classes.ts';
import { holdImages } from './held-images.ts';
import { MapPlan, type Planned, withValues } from './plan.ts';
import { checkRoom, linksOf } from './spawn-map.ts';

export interface ReloadMapOptions {
  /** What the map was spawned from, or last reloaded to. */
  readonly from: LoadedMap;
  readonly to: LoadedMap;
  /** As given to `spawnMap`. */
  readonly classes?: ClassMap;
}

type Fields = Readonly<Record<string, unknown>>;

/** One entity as a version of the file has it. */
interface Version {
  readonly planned: Planned;
  readonly parentKey: string | undefined;
  readonly values: ReadonlyMap<AnyComponent, Fields>;
}

const sourcedObjects = defineQuery(MapObject, TiledSource);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Names what each entity is in the file. A change of class or of kind makes it another. */
function namer(): (read: (component: AnyComponent) => Fields | undefined) => string {
  const counts = new Map<string, number>();
  return (read) => {
    const [tileset, own] = [read(Tileset), read(MapObject) ?? read(Layer)];
    // Old files give no ids.
    const identity = tileset
      ? [tileset.firstGid]
      : [own?.kind, own?.id || read(Name)?.value || '', own?.className || ''];
    const key = own?.kind === 'map' ? 'map' : JSON.stringify(identity);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key} ${counts.get(key)}`;
  };
}

function versionsOf({ entities }: MapPlan): Map<string, Version> {
  const nameOf = namer();
  const keys = new Map<Planned | undefined, string>();
  const versions = new Map<string, Version>();
  for (const planned of entities) {
    const values = flattenParts(planned.parts);
    keys.set(
      planned,
      nameOf((component) => values.get(component)),
    );
    versions.set(keys.get(planned) as string, { planned, parentKey: keys.get(planned.parent), values });
  }
  return versions;
}

function livingParts(world: World, map: Entity): Map<string, Entity> {
  const nameOf = namer();
  const living = new Map<string, Entity>();
  const visit = (entity: Entity): void => {
    living.set(
      nameOf((component) => (world.has(entity, component) ? world.get(entity, component) : undefined)),
      entity,
    );
    const children = world
      .children(entity)
      .filter((child) => world.has(child, TiledSource) && !world.has(child, TileMap));
    children.sort((a, b) => world.spawnOrder[a] - world.spawnOrder[b]).forEach(visit);
  };
  visit(map);
  return living;
}

function haveSameCells(a: LayerCells, b: LayerCells): boolean {
  const outline = ({ blocks }: LayerCells): unknown => blocks.map(({ x, y, width, height }) => [x, y, width, height]);
  const gidsMatch = ({ indexes }: LayerCells['blocks'][0], block: number): boolean =>
    indexes.every((index, at) => a.palette[index] === b.palette[b.blocks[block].indexes[at]]);
  return isSame(outline(a), outline(b)) && a.blocks.every(gidsMatch);
}

function isUnedited(before: Version | undefined, after: Version): boolean {
  if (!before || !isSame([...before.values.values()], [...after.values.values()])) return false;
  const [old, cells] = [before.planned.cells, after.planned.cells];
  return !old || !cells || haveSameCells(old, cells);
}

/** An object that the game has given another parent is known by still holding its part of the file. */
function adoptStrays(world: World, living: Map<string, Entity>, versions: ReadonlyMap<string, Version>): void {
  const missing = [...versions].filter(([key, { planned }]) => !living.has(key) && planned.objectId !== undefined);
  const keys = new Map(missing.map(([key, { values }]) => [JSON.stringify(values.get(TiledSource)), key]));
  for (const object of keys.size > 0 ? world.query(sourcedObjects) : []) {
    // One that is on a layer is another copy of the map's.
    if (world.has(world.parent(object) ?? 0, Layer)) continue;
    const key = keys.get(JSON.stringify(world.get(object, TiledSource)));
    if (key !== undefined) living.set(key, object);
  }
}

/** Writes the fields that the edit changed, and no others. */
function applyEdit(world: World, entity: Entity, before: Version, after: Version): void {
  for (const component of before.values.keys()) if (!after.values.has(component)) world.remove(entity, component);
  for (const [component, values] of after.values) {
    const old = before.values.get(component);
    const changed = Object.keys({ ...old, ...values }).filter((field) => !isSame(old?.[field], values[field]));
    const valueOf = (field: string): unknown => values[field] ?? (component.fields[field] as Field).initial;
    if (old && (changed.length === 0 || !world.has(entity, component))) continue;
    world.add(entity, withValues(component, Object.fromEntries(changed.map((field) => [field, valueOf(field)]))));
  }
  const { cells } = after.planned;
  if (!cells || !before.planned.cells || haveSameCells(before.planned.cells, cells)) return;
  for (const field of ['chunks', 'gids'] as const) world.buffer(entity, TileLayer, field).resize(0);
  tileCells(world, entity).load(cells);
  clipCellData(world, entity);
  clipCellNames(world, entity);
}

/**
 * Makes in a spawned map the edits between two versions of its file. What was not edited stays as the game has left it,
 * and its entities stay the same ones. If the new version is refused, nothing changes.
 */
export function reloadMap(world: World, map: Entity, options: ReloadMapOptions): void {
  world.expect('reloadMap', map, TileMap);
  check.options('reloadMap', options, ['from', 'to', 'classes']);
  const { offsetX: x, offsetY: y } = world.get(map, Layer);
  const [fromPlan, toPlan] = (['from', 'to'] as const).map((name) => {
    if (options[name]?.kind !== 'map') check.fail('reloadMap', name, 'from loadMap', options[name]);
    return new MapPlan(world, options[name], { x, y }, indexClasses('reloadMap', options.classes ?? []));
  });
  const [before, after] = [versionsOf(fromPlan), versionsOf(toPlan)];
  const living = livingParts(world, map);
  adoptStrays(world, living, before);
  // What the game has removed comes back only if it was edited.
  const wanted = new Set(
    [...after].flatMap(([key, version]) => (living.has(key) || isUnedited(before.get(key), version) ? [] : [key])),
  );
  checkRoom(
    world,
    'reloadMap',
    options.to.url,
    [...wanted].map((key) => (after.get(key) as Version).planned),
  );

  const objects = new Map<unknown, Entity>();
  const spawned = new Set<Entity | undefined>();
  for (const [key, version] of after) {
    const { planned, parentKey = '' } = version;
    const [old, parent] = [before.get(key), living.get(parentKey)];
    let entity = living.get(key);
    if (entity === undefined) {
      if (!wanted.has(key) || parent === undefined) continue;
      living.set(key, (entity = world.spawn(...planned.parts, ...linksOf(planned, parent, map))));
      spawned.add(entity);
      if (planned.cells) tileCells(world, entity).load(planned.cells);
    } else if (old) {
      applyEdit(world, entity, old, version);
      const hasMoved = old.parentKey !== version.parentKey || old.planned.isTileObject !== planned.isTileObject;
      if (hasMoved && parent !== undefined) world.add(entity, ...linksOf(planned, parent, map));
    }
    if (!objects.has(planned.objectId)) objects.set(planned.objectId, entity);
  }

  for (const [key, { planned }] of after) {
    const entity = living.get(key) ?? 0;
    const old = wanted.has(key) ? [] : (before.get(key)?.planned.references ?? []);
    for (const { component, field } of [...old, ...planned.references]) {
      const idIn = (list: Planned['references']): unknown =>
        list.find((other) => other.component === component && other.field === field)?.value;
      const target = objects.get(idIn(planned.references) ?? NaN);
      if (!world.has(entity, component)) continue;
      if (idIn(old) !== idIn(planned.references) || spawned.has(target)) {
        world.set(entity, component, { [field]: target !== undefined && world.isAlive(target) ? target : undefined });
      }
    }
  }
  for (const [key, entity] of living) if (before.has(key) && !after.has(key)) world.despawn(entity);
  holdImages(world, map, options.to.contents.images.values());
  for (const warning of toPlan.warnings) world.log.warn(warning);
}
