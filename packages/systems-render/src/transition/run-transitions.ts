import { type Columns, defineSystem, Easer, type Entity } from '@craton/ecs-core';
import { Fade, FadeFinished, Reveal, RevealChange, RevealFinished } from './components.ts';
import { clampToUnit, opacityColumns } from './opacity.ts';
import { isDue } from './timing.ts';

/** Writes the value of the moment, and returns whether the change is over. */
function advance(change: Columns<typeof RevealChange.fields>, e: Entity, easer: Easer, values: Float32Array): boolean {
  const { from, to, duration, elapsed, easing } = change;
  if (isDue(elapsed, duration, e)) {
    values[e] = to[e];
    return true;
  }
  easer.value = elapsed[e] / duration[e];
  easer.ease(easing[e]);
  values[e] = clampToUnit(from[e] + (to[e] - from[e]) * easer.value);
  return false;
}

export const runFades = defineSystem({
  name: 'runFades',
  phase: 'late',
  query: Fade,
  run(world, dt) {
    const fade = world.columns(Fade);
    const easer = Easer.of(world);
    const entities = world.query(Fade);
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      const drawn = opacityColumns(world, entity);
      fade.elapsed[entity] += dt;
      if (drawn && !advance(fade, entity, easer, drawn.opacity)) continue;
      if (drawn && fade.hides[entity] && fade.to[entity] === 0) drawn.visible[entity] = 0;
      if (drawn) world.emit(FadeFinished, { entity });
      world.remove(entity, Fade);
    }
  },
});

export const runReveals = defineSystem({
  name: 'runReveals',
  phase: 'late',
  query: RevealChange,
  run(world, dt) {
    const change = world.columns(RevealChange);
    const easer = Easer.of(world);
    const entities = world.query(RevealChange);
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      change.elapsed[entity] += dt;
      if (!advance(change, entity, easer, world.columns(Reveal).progress)) continue;
      world.remove(entity, RevealChange);
      world.emit(RevealFinished, { entity });
    }
  },
});
