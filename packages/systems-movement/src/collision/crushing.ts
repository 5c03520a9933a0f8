import type { Entity, World } from '@craton/ecs-core';
import { hasBit, lowestBit } from '@craton/ecs-core/internal';
import { BodyCrushed, Crushed } from './components.ts';

/** Visits the entities of a bitset in ascending id, and leaves it empty. */
export function drainBits(world: World, bits: Uint32Array, visit: (e: Entity) => void): void {
  for (let word = 0, words = world.bitWords; word < words; word++) {
    const found = bits[word];
    bits[word] = 0;
    for (let left = found | 0; left !== 0; left &= left - 1) visit(32 * word + lowestBit(left));
  }
}

/** Gives `Crushed` to the bodies whose bits are set, and takes it from the rest. The other two are by entity. */
export function updateCrushed(world: World, bits: Uint32Array, crushers: Uint32Array, pressures: Float32Array): void {
  const freed = world.query(Crushed).filter((e) => !hasBit(bits, e));
  const crushed: { entity: Entity; by: Entity }[] = [];
  drainBits(world, bits, (entity) => {
    if (!world.has(entity, Crushed)) crushed.push({ entity, by: crushers[entity] });
  });
  // Events come first, since a hook on the component may despawn anything.
  for (const event of crushed) world.emit(BodyCrushed, event);
  for (const e of freed) if (world.isAlive(e)) world.remove(e, Crushed);
  for (const { entity } of crushed) {
    if (world.isAlive(entity))
      world.add(entity, Crushed({ pressureX: pressures[2 * entity], pressureY: pressures[2 * entity + 1] }));
  }
}
