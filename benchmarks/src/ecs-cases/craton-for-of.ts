import { defineQuery, defineSystem, type System } from 'craton';
import { jobsWith, type Valued } from './craton.ts';
import { controls } from './harness.ts';

function doubling(component: Valued): System {
  const query = defineQuery(component);
  return defineSystem({
    name: `double ${component.name}`,
    query,
    run(world) {
      const { factor } = controls;
      const { value } = world.columns(component);
      for (const e of world.query(query)) value[e] *= factor;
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
      for (const e of world.query(query)) {
        const held = left[e];
        left[e] = right[e];
        right[e] = held;
      }
    },
  });
}

export const jobs = jobsWith({ doubling, swapping });
