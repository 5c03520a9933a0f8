import { createQuery, createWorld, type Entity, trait } from 'koota';
import { byName, type Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

interface Store {
  readonly value: number[];
}

const traits = byName(() => trait({ value: 0 }));
const { A, B, C, D, E, Z, Data } = traits;
const world = createWorld();

function scene(rows: readonly Row[], tick: () => void): Scene {
  const entities = rows.map((row) =>
    world.spawn(...Object.entries(row).map(([name, value]) => traits[name]({ value }))),
  );
  return { tick, read: (index, name) => entities[index].get(traits[name])?.value ?? NaN };
}

// These are for `useStores`, which is faster than `updateEach`.
function double([{ value }]: [Store], entities: readonly Entity[]): void {
  const { factor } = controls;
  for (let i = 0; i < entities.length; i++) value[entities[i].id()] *= factor;
}

function swap([{ value: left }, { value: right }]: [Store, Store], entities: readonly Entity[]): void {
  for (let i = 0; i < entities.length; i++) {
    const e = entities[i].id();
    const held = left[e];
    left[e] = right[e];
    right[e] = held;
  }
}

function doubling(rows: readonly Row[], doubled: readonly (typeof A)[]): Scene {
  const queries = doubled.map((each) => createQuery(each));
  return scene(rows, () => {
    for (const query of queries) world.query(query).useStores(double);
  });
}

function simple(rows: readonly Row[]): Scene {
  const queries = [createQuery(A, B), createQuery(C, D), createQuery(C, E)];
  return scene(rows, () => {
    for (const query of queries) world.query(query).useStores(swap);
  });
}

function cycle(rows: readonly Row[]): Scene {
  const [withA, withB] = [createQuery(A), createQuery(B)];
  return scene(rows, () => {
    if (controls.isAdding) for (let left = world.query(withA).length; left > 0; left--) world.spawn(B);
    const entities = world.query(withB);
    controls.found += entities.length;
    for (const entity of entities) entity.destroy();
  });
}

function addRemove(rows: readonly Row[]): Scene {
  const [withA, withB] = [createQuery(A), createQuery(B)];
  return scene(rows, () => {
    if (controls.isAdding) for (const entity of world.query(withA)) entity.add(B);
    const entities = world.query(withB);
    controls.found += entities.length;
    for (const entity of entities) entity.remove(B);
  });
}

export const jobs = jobsOf({
  packed: (rows) => doubling(rows, [A, B, C, D, E]),
  simple,
  fragmented: (rows) => doubling(rows, [Data, Z]),
  cycle,
  addRemove,
});
