// What several systems need to know of the hero, or do to it.
import { type AnyComponent, defineQuery, type Entity, not, type World } from 'craton';
import { contactsOf } from 'craton/movement';
import { Camera, shakeCamera, Sprite } from 'craton/render';
import { Cheering, Player, Snuffed, Stage } from './components.ts';

/** The hero, while the player is in charge of it. */
export const playing = defineQuery(Player, not(Snuffed, Cheering));

export function touched(world: World, hero: Entity, component: AnyComponent): Entity[] {
  return contactsOf(world, hero).filter((other) => world.has(other, component));
}

/** Above 1 is wide and low. `animateHero` eases it back. */
export function squash(world: World, hero: Entity, amount: number): void {
  world.set(hero, Sprite, { scaleX: amount, scaleY: 1 / amount });
}

/** Makes the hero tall and thin, as it leaves the ground. */
export const stretch = (world: World, hero: Entity): void => squash(world, hero, 0.72);

/** `strength` is in pixels of the art. */
export function shake(world: World, strength: number): void {
  const camera = world.resource(Stage).camera as Entity;
  shakeCamera(world, camera, { strength: strength * world.get(camera, Camera).zoom });
}
