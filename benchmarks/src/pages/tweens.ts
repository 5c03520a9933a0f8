import { createGame, defineSystem, Position } from 'craton';
import { movement, moveTo, MoveScript, tween } from 'craton/movement';
import { DT, type Scene } from './scene.ts';

const COUNT = 50_000;

/** Long enough that all are still running at the end. */
const plan = (index: number): { to: number; duration: number } => ({
  to: 100 + (index % 400),
  duration: 30 + (index % 50),
});
const sample = (values: ArrayLike<number>): number[] => Array.from({ length: 50 }, (_, index) => values[index * 997]);

export async function cratonTweens(): Promise<Scene> {
  const game = await createGame({ capacity: 2 * COUNT, plugins: [movement()] });
  const { world } = game;
  const targets = Array.from({ length: COUNT }, () => world.spawn(Position));
  targets.forEach((e, index) => tween(world, e, Position, 'x', { ...plan(index), easing: 'easeOutCubic' }));
  return { run: () => game.step(), result: () => sample(targets.map((e) => world.get(e, Position).x)) };
}

/** The manager keeps a wall clock of its own, which is replaced so that each step is one sixtieth of a second. */
export async function phaserTweens(): Promise<Scene> {
  const { tweens } = (await (await import('./phaser-game.ts')).phaserGame(() => undefined)).scene;
  const objects = Array.from({ length: COUNT }, () => ({ x: 0 }));
  objects.forEach((targets, index) =>
    tweens.add({ targets, x: plan(index).to, duration: plan(index).duration * 1000, ease: 'Cubic.easeOut' }),
  );
  tweens.getDelta = () => DT * 1000;
  return { run: () => tweens.update(), result: () => sample(objects.map(({ x }) => x)) };
}

/** 1,000 entities, each of which starts a new script as soon as its last has ended. */
export async function cratonScripts(): Promise<Scene> {
  const goals = [
    { x: 10.5, y: 0.5 },
    { x: 0.5, y: 20.5 },
    { x: 7.5, y: 7.5 },
  ];
  const paces = [{ duration: 0.05, easing: 'easeInOutSine' }, { speed: 240.5 }] as const;
  const restart = defineSystem({
    name: 'restart',
    run(world) {
      const movers = world.query(Position);
      for (let index = 0; index < movers.length; index++) {
        if (!world.has(movers[index], MoveScript))
          moveTo(world, movers[index], goals[(world.tick + index) % 3], paces[index % 2]);
      }
    },
  });
  const game = await createGame({ plugins: [movement()], systems: [restart] });
  for (let count = 0; count < 1000; count++) game.world.spawn(Position);
  return { run: () => game.step() };
}
