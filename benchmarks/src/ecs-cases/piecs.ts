import { createEntitySystem, type System, World } from 'piecs';
import { byName, CAPACITY, type Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

const world = new World();
const components = byName(() => ({ id: world.createComponentId(), value: new Float32Array(CAPACITY) }));
const { A, B, C, D, E, Z, Data } = components;
const onlyA = world.prefabricate([A]);
const bothAB = world.prefabricate([A, B]);
const onlyB = world.prefabricate([B]);

function scene(rows: readonly Row[], systems: readonly System[]): Scene {
  for (const system of systems) world.registerSystem(system);
  world.initialize();
  const entities = rows.map((row) => {
    const e = world.createEntity(world.prefabricate(Object.keys(row).map((name) => components[name])));
    for (const [name, value] of Object.entries(row)) components[name].value[e] = value;
    return e;
  });
  return { tick: () => world.update(), read: (index, name) => components[name].value[entities[index]] };
}

function over(required: readonly (typeof A)[], execute: (entities: ArrayLike<number>) => void): System {
  return createEntitySystem(execute, (query) => query.every(...required));
}

// Each loop is written out, so that the compiler can treat its arrays as constants.
const doubleA = over([A], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) A.value[entities[i]] *= factor;
});

const doubleB = over([B], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) B.value[entities[i]] *= factor;
});

const doubleC = over([C], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) C.value[entities[i]] *= factor;
});

const doubleD = over([D], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) D.value[entities[i]] *= factor;
});

const doubleE = over([E], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) E.value[entities[i]] *= factor;
});

const doubleZ = over([Z], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) Z.value[entities[i]] *= factor;
});

const doubleData = over([Data], (entities) => {
  const { factor } = controls;
  for (let i = 0, n = entities.length; i < n; i++) Data.value[entities[i]] *= factor;
});

const swapAB = over([A, B], (entities) => {
  for (let i = 0, n = entities.length; i < n; i++) {
    const e = entities[i];
    const held = A.value[e];
    A.value[e] = B.value[e];
    B.value[e] = held;
  }
});

const swapCD = over([C, D], (entities) => {
  for (let i = 0, n = entities.length; i < n; i++) {
    const e = entities[i];
    const held = C.value[e];
    C.value[e] = D.value[e];
    D.value[e] = held;
  }
});

const swapCE = over([C, E], (entities) => {
  for (let i = 0, n = entities.length; i < n; i++) {
    const e = entities[i];
    const held = C.value[e];
    C.value[e] = E.value[e];
    E.value[e] = held;
  }
});

const spawnB = over([A], (entities) => {
  if (!controls.isAdding) return;
  for (let left = entities.length; left > 0; left--) B.value[world.createEntity(onlyB)] = 0;
});

// A loop that moves entities out of their archetype runs backwards, as the list shrinks under it.
const despawnB = over([B], (entities) => {
  controls.found += entities.length;
  for (let i = entities.length - 1; i >= 0; i--) world.deleteEntity(entities[i]);
});

// `transformEntity` is piecs's faster way to add and remove.
const addB = over([A], (entities) => {
  if (!controls.isAdding) return;
  for (let i = entities.length - 1; i >= 0; i--) {
    const e = entities[i];
    world.transformEntity(e, bothAB);
    B.value[e] = 0;
  }
});

const removeB = over([B], (entities) => {
  controls.found += entities.length;
  for (let i = entities.length - 1; i >= 0; i--) world.transformEntity(entities[i], onlyA);
});

export const jobs = jobsOf({
  packed: (rows) => scene(rows, [doubleA, doubleB, doubleC, doubleD, doubleE]),
  simple: (rows) => scene(rows, [swapAB, swapCD, swapCE]),
  fragmented: (rows) => scene(rows, [doubleData, doubleZ]),
  cycle: (rows) => scene(rows, [spawnB, despawnB]),
  addRemove: (rows) => scene(rows, [addB, removeB]),
});
