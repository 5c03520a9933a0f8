import { forEachBit } from '../memory/bits.ts';
import type { WorldState } from '../world/state.ts';

/** The first thing that is wrong with a world, of those that only a write to its raw arrays can cause. It is slow. */
export function findFault({ entities, registry }: WorldState): string | undefined {
  let fault: string | undefined;
  let living = 0;
  forEachBit(entities.alive, entities.words, (entity) => {
    living++;
    if (entities.generations[entity] === 0) fault ??= `entity ${entity} is alive, but has no place in spawnOrder`;
  });
  if (living !== entities.count) fault ??= `${living} entities are alive, but ${entities.count} are counted`;

  for (const { name, members, layout, arrays } of registry.components) {
    forEachBit(members, entities.words, (entity) => {
      if (!entities.isAlive(entity)) fault ??= `entity ${entity} is dead, but has ${name}`;
      for (const { index, name: key, field } of layout.slots) {
        const value = arrays[index][entity];
        const choices = field.kind === 'bool' ? 2 : field.choices?.length;
        const isValid = choices === undefined ? !Number.isNaN(value) : value < choices;
        if (!isValid) fault ??= `${name}.${key} of entity ${entity} is ${value}`;
      }
    });
  }
  return fault;
}
