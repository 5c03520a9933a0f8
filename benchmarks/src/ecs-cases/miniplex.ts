import { World } from 'miniplex';
import type { Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

// Each loop is written out, since a property name held in a variable would slow it.
const world = new World<Record<string, number>>();

function scene(rows: readonly Row[], tick: () => void): Scene {
  // Copies made by spreading iterate several times slower in V8.
  const entities = rows.map((row) => world.add(Object.assign({}, row)));
  return { tick, read: (index, name) => entities[index][name] };
}

function packed(rows: readonly Row[]): Scene {
  const withA = world.with('A');
  const withB = world.with('B');
  const withC = world.with('C');
  const withD = world.with('D');
  const withE = world.with('E');
  return scene(rows, () => {
    const { factor } = controls;
    for (const entity of withA.entities) entity.A *= factor;
    for (const entity of withB.entities) entity.B *= factor;
    for (const entity of withC.entities) entity.C *= factor;
    for (const entity of withD.entities) entity.D *= factor;
    for (const entity of withE.entities) entity.E *= factor;
  });
}

function simple(rows: readonly Row[]): Scene {
  const withAB = world.with('A', 'B');
  const withCD = world.with('C', 'D');
  const withCE = world.with('C', 'E');
  return scene(rows, () => {
    for (const entity of withAB.entities) {
      const held = entity.A;
      entity.A = entity.B;
      entity.B = held;
    }
    for (const entity of withCD.entities) {
      const held = entity.C;
      entity.C = entity.D;
      entity.D = held;
    }
    for (const entity of withCE.entities) {
      const held = entity.C;
      entity.C = entity.E;
      entity.E = held;
    }
  });
}

function fragmented(rows: readonly Row[]): Scene {
  const withData = world.with('Data');
  const withZ = world.with('Z');
  return scene(rows, () => {
    const { factor } = controls;
    for (const entity of withData.entities) entity.Data *= factor;
    for (const entity of withZ.entities) entity.Z *= factor;
  });
}

function cycle(rows: readonly Row[]): Scene {
  const withA = world.with('A');
  const withB = world.with('B');
  return scene(rows, () => {
    if (controls.isAdding) for (let left = withA.entities.length; left > 0; left--) world.add({ B: 0 });
    controls.found += withB.entities.length;
    for (const entity of withB) world.remove(entity);
  });
}

function addRemove(rows: readonly Row[]): Scene {
  const withA = world.with('A');
  const withB = world.with('B');
  return scene(rows, () => {
    if (controls.isAdding) for (const entity of withA.entities) world.addComponent(entity, 'B', 0);
    controls.found += withB.entities.length;
    for (const entity of withB) world.removeComponent(entity, 'B');
  });
}

export const jobs = jobsOf({ packed, simple, fragmented, cycle, addRemove });
