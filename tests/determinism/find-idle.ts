import { easings } from 'craton';
import { MoveScript, Tween } from 'craton/movement';
import { BUILT_IN_EVENTS, createScene, runTo, TICKS } from './scene.ts';

const STRETCH = 1000;
const FRAME_PHASES = ['frame', 'render'];

/** Plays the scene, and names the systems and events that sat out a whole stretch, and the easings never used. */
export async function findIdle() {
  const game = await createScene();
  const { world, systems } = game;
  const tickSystems = systems.filter(({ phase }) => !FRAME_PHASES.includes(phase));
  const unusedEasings = new Set(Object.keys(easings));
  const idle = [];
  let waiting;
  game.watch({
    begin() {},
    beforeSystems() {},
    afterSystem(index, ran) {
      const system = systems[index];
      if (ran && waiting.has(system) && (!system.query || world.count(system.query) > 0)) waiting.delete(system);
    },
    end() {},
  });

  for (let from = 0; from < TICKS; from += STRETCH) {
    waiting = new Set([...tickSystems, ...BUILT_IN_EVENTS]);
    for (let tick = from + 1; tick <= from + STRETCH; tick++) {
      runTo(game, tick);
      for (const type of BUILT_IN_EVENTS) if (world.read(type).length > 0) waiting.delete(type);
      if (tick % 20 !== 0) continue;
      for (const component of [Tween, MoveScript]) {
        for (const e of world.query(component)) unusedEasings.delete(world.get(e, component).easing);
      }
    }
    idle.push(...[...waiting].map(({ name }) => `${name}, from tick ${from}`));
  }
  return [...idle, ...unusedEasings];
}
