import { defineComponent, defineSystem, Position, u32 } from 'craton';
import { Body, DEFAULT_GROUP, defineGroups, groupMask, isNavigating, navigate, navigation } from 'craton/movement';
import { type ChaseLevel, chaseLevel, CHASER_SPEED, type ChaseSettings, HERO_SPEED } from './chase-level.ts';
import { cratonLevel, type CratonSimulation, positionsOf } from './craton-level.ts';

const groups = defineGroups('chaser');
const Hero = defineComponent('Hero', { stop: u32() });
/** Room for the hero, and for the entities that hold the searches. */
const OTHER_ENTITIES = 16;

/** The chasers bump into each other. The hero passes through them, so that they cannot bring it to a halt. */
export async function cratonChase(settings: ChaseSettings): Promise<CratonSimulation<ChaseLevel>> {
  const level = chaseLevel(settings);
  const patrol = defineSystem({
    name: 'patrol',
    run(world) {
      const { stop } = world.columns(Hero);
      for (const e of world.query(Hero)) {
        if (isNavigating(world, e)) continue;
        stop[e] = (stop[e] + 1) % level.patrol.length;
        navigate(world, e, level.patrol[stop[e]], { speed: HERO_SPEED });
      }
    },
  });
  const game = await cratonLevel(level, {
    entities: level.chasers.length + OTHER_ENTITIES,
    plugins: [navigation()],
    systems: [patrol],
  });
  const { world } = game;
  const hero = world.spawn(Position(level.patrol[0]), Body({ ...level.bodySize, mask: DEFAULT_GROUP }), Hero);
  const body = Body({ ...level.bodySize, group: groups.chaser, mask: groupMask(DEFAULT_GROUP, groups.chaser) });
  const chasers = level.chasers.map((place) => world.spawn(Position(place), body));
  for (const e of chasers) navigate(world, e, hero, { speed: CHASER_SPEED });
  return {
    game,
    level,
    tick: () => game.step(),
    state: () => ({ bodies: positionsOf(world, chasers), hero: world.get(hero, Position) }),
  };
}
