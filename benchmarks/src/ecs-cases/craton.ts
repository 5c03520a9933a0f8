import { createGame, defineComponent, defineQuery, defineSystem, f32, type System, type World } from 'craton';
import type { Jobs } from '../isolate/job.ts';
import { byName, CAPACITY, type Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

const components = byName((name) => defineComponent(name, { value: f32() }));
const { A, B, C, D, E, Z, Data } = components;
export type Valued = typeof A;

async function scene(rows: readonly Row[], systems: System[]): Promise<Scene> {
  const game = await createGame({ capacity: CAPACITY, systems });
  const { world } = game;
  const entities = rows.map((row) =>
    world.spawn(...Object.entries(row).map(([name, value]) => components[name]({ value }))),
  );
  return { tick: () => game.step(), read: (index, name) => world.get(entities[index], components[name]).value };
}

/** The two iterating systems, in one way of writing them. */
export interface Loops {
  doubling(component: Valued): System;
  swapping(first: Valued, second: Valued): System;
}

function doubling(component: Valued): System {
  const query = defineQuery(component);
  return defineSystem({
    name: `double ${component.name}`,
    query,
    run(world) {
      const { factor } = controls;
      const { value } = world.columns(component);
      const entities = world.query(query);
      for (let i = 0, n = entities.length; i < n; i++) value[entities[i]] *= factor;
    },
  });
}

function swapping(first: Valued, second: Valued): System {
  const query = defineQuery(first, second);
  return defineSystem({
    name: `swap ${first.name} and ${second.name}`,
    query,
    run(world) {
      const left = world.columns(first).value;
      const right = world.columns(second).value;
      const entities = world.query(query);
      for (let i = 0, n = entities.length; i < n; i++) {
        const e = entities[i];
        const held = left[e];
        left[e] = right[e];
        right[e] = held;
      }
    },
  });
}

const withA = defineQuery(A);
const withB = defineQuery(B);

function spawnB(world: World): void {
  if (!controls.isAdding) return;
  for (let left = world.query(withA).length; left > 0; left--) world.spawn(B);
}

function despawnB(world: World): void {
  const entities = world.query(withB);
  controls.found += entities.length;
  for (const e of entities) world.despawn(e);
}

function addB(world: World): void {
  if (!controls.isAdding) return;
  for (const e of world.query(withA)) world.add(e, B);
}

function removeB(world: World): void {
  const entities = world.query(withB);
  controls.found += entities.length;
  for (const e of entities) world.remove(e, B);
}

const systemOf = (run: (world: World) => void): System => defineSystem({ name: run.name, run });

export const jobsWith = ({ doubling, swapping }: Loops): Jobs =>
  jobsOf({
    packed: (rows) => scene(rows, [A, B, C, D, E].map(doubling)),
    simple: (rows) => scene(rows, [swapping(A, B), swapping(C, D), swapping(C, E)]),
    fragmented: (rows) => scene(rows, [Data, Z].map(doubling)),
    cycle: (rows) => scene(rows, [spawnB, despawnB].map(systemOf)),
    addRemove: (rows) => scene(rows, [addB, removeB].map(systemOf)),
  });

export const jobs = jobsWith({ doubling, swapping });
