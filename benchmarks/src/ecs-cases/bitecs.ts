import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import { byName, CAPACITY, type Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

interface Valued {
  readonly value: Float32Array;
}

/** As bitECS's docs advise for several worlds, each has its own arrays. */
interface World {
  readonly components: Record<string, Valued>;
}

function scene(rows: readonly Row[], tick: (world: World) => void): Scene {
  const world = createWorld<World>({ components: byName(() => ({ value: new Float32Array(CAPACITY) })) });
  const entities = rows.map((row) => {
    const e = addEntity(world);
    for (const [name, value] of Object.entries(row)) {
      addComponent(world, e, world.components[name]);
      world.components[name].value[e] = value;
    }
    return e;
  });
  return { tick: () => tick(world), read: (index, name) => world.components[name].value[entities[index]] };
}

function double(world: World, component: Valued): void {
  const { factor } = controls;
  const { value } = component;
  const entities = query(world, [component]);
  for (let i = 0, n = entities.length; i < n; i++) value[entities[i]] *= factor;
}

function swap(world: World, first: Valued, second: Valued): void {
  const left = first.value;
  const right = second.value;
  const entities = query(world, [first, second]);
  for (let i = 0, n = entities.length; i < n; i++) {
    const e = entities[i];
    const held = left[e];
    left[e] = right[e];
    right[e] = held;
  }
}

function packed(world: World): void {
  const { A, B, C, D, E } = world.components;
  double(world, A);
  double(world, B);
  double(world, C);
  double(world, D);
  double(world, E);
}

function simple(world: World): void {
  const { A, B, C, D, E } = world.components;
  swap(world, A, B);
  swap(world, C, D);
  swap(world, C, E);
}

function fragmented(world: World): void {
  const { Data, Z } = world.components;
  double(world, Data);
  double(world, Z);
}

function cycle(world: World): void {
  const { A, B } = world.components;
  if (controls.isAdding) {
    for (let left = query(world, [A]).length; left > 0; left--) {
      const e = addEntity(world);
      addComponent(world, e, B);
      B.value[e] = 0;
    }
  }
  const entities = query(world, [B]);
  controls.found += entities.length;
  for (let i = entities.length - 1; i >= 0; i--) removeEntity(world, entities[i]);
}

function addRemove(world: World): void {
  const { A, B } = world.components;
  if (controls.isAdding) {
    for (const e of query(world, [A])) {
      addComponent(world, e, B);
      B.value[e] = 0;
    }
  }
  const entities = query(world, [B]);
  controls.found += entities.length;
  for (let i = 0; i < entities.length; i++) removeComponent(world, entities[i], B);
}

export const jobs = jobsOf({
  packed: (rows) => scene(rows, packed),
  simple: (rows) => scene(rows, simple),
  fragmented: (rows) => scene(rows, fragmented),
  cycle: (rows) => scene(rows, cycle),
  addRemove: (rows) => scene(rows, addRemove),
});
