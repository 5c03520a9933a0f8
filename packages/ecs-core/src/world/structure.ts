import { CratonError } from '@craton/timer';
import type { Definition, Part } from '../component/definition.ts';
import type { Store } from '../component/store.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { Archetype } from '../query/archetypes.ts';
import type { WorldState } from './state.ts';

// Structural changes. Each takes effect at once and leaves the world whole before any hook runs,
// so that hooks can make changes of their own.

/** Frames come at the display's pace, so state that they changed would differ from machine to machine. */
export function checkWritable(state: WorldState, where: string, definition?: Definition): void {
  if (!state.inFrame || definition?.transient) return;
  throw new CratonError(
    'invalid-state',
    `${where}: a frame system may change only transient components and resources` +
      `${definition ? `, and ${definition.name} is not one` : ''}. Do this in a tick phase.`,
  );
}

export function spawn(state: WorldState, where: string, parts: readonly Part[]): Entity {
  checkWritable(state, where);
  state.staging.clear();
  for (let index = 0; index < parts.length; index++) state.staging.addPart(where, parts[index]);
  const entity = state.entities.create();
  applyStaged(state, where, entity, state.archetypes.empty);
  return entity;
}

/** Gives a living entity what is staged. */
export function applyStaged(state: WorldState, where: string, entity: Entity, from: Archetype): void {
  const { staging, archetypes, hierarchy } = state;
  const parentRef = staging.valueFor(hierarchy.parents);
  if (parentRef !== undefined) {
    hierarchy.checkNoCycle(where, entity, parentRef);
    hierarchy.unlink(entity);
  }

  let archetype = from;
  let hooked: Store[] | undefined;
  for (let index = 0; index < staging.storeCount; index++) {
    const store = staging.stores[index];
    if (store.has(entity)) continue;
    store.insert(entity);
    state.interpolation.snapIn(store, entity);
    archetype = archetypes.toggled(archetype, store);
    if (store.addHooks.length > 0) (hooked ??= []).push(store);
  }
  staging.write(entity);
  archetypes.move(entity, archetype);
  if (parentRef !== undefined) hierarchy.link(entity);

  if (!hooked) return;
  for (const store of hooked) {
    for (const hook of store.addHooks) if (store.has(entity)) hook(entity);
  }
}

export function removeComponent(state: WorldState, entity: Entity, store: Store): void {
  if (!store.has(entity)) return;
  if (store.removeHooks.length > 0) {
    if (store.leaving.has(entity)) return;
    try {
      announceRemoval(store, entity);
    } finally {
      store.leaving.delete(entity);
    }
    if (!store.has(entity)) return;
  }
  const { archetypes, hierarchy } = state;
  if (store === hierarchy.store) hierarchy.unlink(entity);
  store.erase(entity);
  archetypes.move(entity, archetypes.toggled(archetypes.of(entity), store));
}

export function despawn(state: WorldState, where: string, entity: Entity): void {
  checkWritable(state, where);
  if (!state.entities.isAlive(entity)) return state.entities.checkId(where, entity);
  if (state.hierarchy.hasChildren(entity) || hasRemoveHooks(state.archetypes.of(entity))) despawnFamily(state, entity);
  else if (!state.dying.has(entity)) erase(state, entity);
}

function hasRemoveHooks({ stores }: Archetype): boolean {
  for (let index = 0; index < stores.length; index++) if (stores[index].removeHooks.length > 0) return true;
  return false;
}

function announceRemoval(store: Store, entity: Entity): void {
  store.leaving.add(entity);
  for (const hook of store.removeHooks) if (store.has(entity)) hook(entity);
}

/** Runs the remove hooks of an entity and all its descendants, parents first, and only then erases them. */
function despawnFamily(state: WorldState, root: Entity): void {
  const { dying, hierarchy, archetypes } = state;
  if (dying.has(root)) return;
  const family = [root];
  const announced: [Store, Entity][] = [];
  dying.add(root);
  try {
    // A hook can add components or children, so go round until a pass runs no hook.
    for (let hooksRun = -1; hooksRun < announced.length;) {
      hooksRun = announced.length;
      for (const entity of family) {
        for (const store of archetypes.of(entity).stores) {
          if (store.removeHooks.length === 0 || store.leaving.has(entity) || !store.has(entity)) continue;
          announced.push([store, entity]);
          announceRemoval(store, entity);
        }
        if (!hierarchy.hasChildren(entity)) continue;
        for (const child of hierarchy.childrenOf(entity)) {
          if (dying.has(child)) continue;
          dying.add(child);
          family.push(child);
        }
      }
    }
    // Unlinking needs each parent alive, and a child that is dying on its own account outlives this call.
    for (const entity of family) {
      hierarchy.unlink(entity);
      if (hierarchy.hasChildren(entity)) for (const child of hierarchy.childrenOf(entity)) hierarchy.unlink(child);
    }
    for (const entity of family) erase(state, entity);
  } finally {
    for (const entity of family) dying.delete(entity);
    for (const [store, entity] of announced) store.leaving.delete(entity);
  }
}

function erase({ archetypes, hierarchy, entities }: WorldState, entity: Entity): void {
  const { stores } = archetypes.of(entity);
  hierarchy.unlink(entity);
  for (let index = 0; index < stores.length; index++) stores[index].erase(entity);
  archetypes.move(entity, archetypes.dead);
  entities.destroy(entity);
}
