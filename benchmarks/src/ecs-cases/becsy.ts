import { type ComponentType, type Entity, System, Type, World } from '@lastolivegames/becsy/lib/perf.js';
import { byName, CAPACITY, type Row } from './cases.ts';
import { controls, jobsOf, type Scene } from './harness.ts';

const components = byName(
  (): ComponentType<{ value: number }> =>
    class {
      static schema = { value: Type.float32 };
      declare value: number;
    },
);
const { A, B, C, D, E, Z, Data } = components;

async function scene(rows: readonly Row[], systems: readonly (new () => System)[]): Promise<Scene> {
  const used = new Set(['B', ...rows.flatMap((row) => Object.keys(row))]);
  const world = await World.create({
    defs: [Array.from(used, (name) => components[name]), ...systems],
    maxEntities: CAPACITY,
    maxLimboComponents: CAPACITY,
    defaultComponentStorage: 'sparse',
  });
  let entities: Entity[] = [];
  world.build((system) => {
    entities = rows.map((row) =>
      system.createEntity(...Object.entries(row).flatMap(([name, value]) => [components[name], { value }])).hold(),
    );
  });
  return { tick: () => world.execute(), read: (index, name) => entities[index].read(components[name]).value };
}

// Each system is written out, since one loop shared by several component classes would be slower.
class DoubleA extends System {
  private readonly matched = this.query((q) => q.current.with(A).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(A).value *= factor;
  }
}

class DoubleB extends System {
  private readonly matched = this.query((q) => q.current.with(B).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(B).value *= factor;
  }
}

class DoubleC extends System {
  private readonly matched = this.query((q) => q.current.with(C).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(C).value *= factor;
  }
}

class DoubleD extends System {
  private readonly matched = this.query((q) => q.current.with(D).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(D).value *= factor;
  }
}

class DoubleE extends System {
  private readonly matched = this.query((q) => q.current.with(E).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(E).value *= factor;
  }
}

class DoubleZ extends System {
  private readonly matched = this.query((q) => q.current.with(Z).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(Z).value *= factor;
  }
}

class DoubleData extends System {
  private readonly matched = this.query((q) => q.current.with(Data).write);
  override execute(): void {
    const { factor } = controls;
    for (const entity of this.matched.current) entity.write(Data).value *= factor;
  }
}

class SwapAB extends System {
  private readonly matched = this.query((q) => q.current.with(A, B).write);
  override execute(): void {
    for (const entity of this.matched.current) {
      const left = entity.write(A);
      const right = entity.write(B);
      const held = left.value;
      left.value = right.value;
      right.value = held;
    }
  }
}

class SwapCD extends System {
  private readonly matched = this.query((q) => q.current.with(C, D).write);
  override execute(): void {
    for (const entity of this.matched.current) {
      const left = entity.write(C);
      const right = entity.write(D);
      const held = left.value;
      left.value = right.value;
      right.value = held;
    }
  }
}

class SwapCE extends System {
  private readonly matched = this.query((q) => q.current.with(C, E).write);
  constructor() {
    super();
    this.schedule((s) => s.after(SwapCD));
  }
  override execute(): void {
    for (const entity of this.matched.current) {
      const left = entity.write(C);
      const right = entity.write(E);
      const held = left.value;
      left.value = right.value;
      right.value = held;
    }
  }
}

class SpawnB extends System {
  private readonly matched = this.query((q) => q.current.with(A).using(B).create);
  override execute(): void {
    if (!controls.isAdding) return;
    for (let left = this.matched.current.length; left > 0; left--) this.createEntity(B);
  }
}

class DespawnB extends System {
  private readonly matched = this.query((q) => q.current.with(B).write);
  constructor() {
    super();
    this.schedule((s) => s.after(SpawnB));
  }
  override execute(): void {
    controls.found += this.matched.current.length;
    for (const entity of this.matched.current) entity.delete();
  }
}

class AddB extends System {
  private readonly matched = this.query((q) => q.current.with(A).using(B).write);
  override execute(): void {
    if (!controls.isAdding) return;
    for (const entity of this.matched.current) entity.add(B);
  }
}

class RemoveB extends System {
  private readonly matched = this.query((q) => q.current.with(B).write);
  constructor() {
    super();
    this.schedule((s) => s.after(AddB));
  }
  override execute(): void {
    controls.found += this.matched.current.length;
    for (const entity of this.matched.current) entity.remove(B);
  }
}

export const jobs = jobsOf({
  packed: (rows) => scene(rows, [DoubleA, DoubleB, DoubleC, DoubleD, DoubleE]),
  simple: (rows) => scene(rows, [SwapAB, SwapCD, SwapCE]),
  fragmented: (rows) => scene(rows, [DoubleData, DoubleZ]),
  cycle: (rows) => scene(rows, [SpawnB, DespawnB]),
  addRemove: (rows) => scene(rows, [AddB, RemoveB]),
});
