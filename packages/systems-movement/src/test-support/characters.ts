import { Position } from '@craton/ecs-core';
import { setTile, tilemap } from '@craton/tilemap';
import { Body, collision, movement, platformer, PlatformerController, setPlatformerIntent } from '../index.ts';
import { scene } from './scenes.ts';

/**
 * A scene with one character, 12 by 14, whose position is at its feet. It has fallen from `x, y` onto what is below.
 * `oneWaySlopes` makes the slope tiles one-way, and `prepare(world)` adds to the scene first.
 */
export async function characterIn(rows, { x, y }, options = {}) {
  const { tuning = {}, body = {}, logicRate = 60, oneWaySlopes = false, prepare } = options;
  const plugins = [tilemap(), movement(), collision(), platformer()];
  const { game, world, map, layer } = await scene(rows, {}, { plugins, logicRate });
  if (oneWaySlopes) setTile(world, map, 2, { properties: { oneWay: true } });
  const prepared = prepare?.(world);
  const hero = world.spawn(
    Position({ x, y }),
    Body({ width: 12, height: 14, offsetY: -7, ...body }),
    PlatformerController(tuning),
  );
  const feet = () => world.get(hero, Position);

  /** Holds an intent for some seconds, or by default one tick. Returns where the feet were after each tick. */
  function hold(intent, seconds = 1 / logicRate) {
    setPlatformerIntent(world, hero, intent);
    return Array.from({ length: Math.round(seconds * logicRate) }, () => {
      game.step();
      return feet();
    });
  }

  /** As `hold`, but returns the events of one type that were raised meanwhile. */
  function eventsDuring(type, intent, seconds) {
    world.read(type);
    const ticks = Array.from({ length: Math.round(seconds * logicRate) }, () => {
      hold(intent);
      return [...world.read(type)];
    });
    return ticks.flat();
  }

  hold({}, 0.5);
  return {
    game,
    world,
    layer,
    hero,
    prepared,
    feet,
    hold,
    eventsDuring,
    isOnGround: () => world.get(hero, Body).onGround,
  };
}

export const peakOf = (trail) => Math.min(...trail.map(({ y }) => y));
