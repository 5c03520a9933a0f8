import { createGame, defineComponent, defineSystem, f32 } from '../index.ts';

export const Health = defineComponent('Health', { value: f32(100), regen: f32(2) });
export const Dead = defineComponent('Dead');

export const newWorld = async (options = {}) => (await createGame({ capacity: 256, ...options })).world;

/** A game with one system for each function, in the order given. */
export const gameWith = (runs, options = {}) =>
  createGame({
    capacity: 256,
    systems: Object.entries(runs).map(([name, run]) =>
      defineSystem({ name, ...(typeof run === 'function' ? { run } : run) }),
    ),
    ...options,
  });
