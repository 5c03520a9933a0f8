// What several systems need to know of the hero, or do to it.
import { type AnyComponent, defineQuery, type Entity, not, type World } from 'craton';
import { contactsOf, Velocity } from 'craton/movement';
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

/** If it `isJumping`, the player must hold jump to rise all the way. */
export function launch(world: World, hero: Entity, speed: number, isJumping: boolean): void {
  world.set(hero, Velocity, { y: -speed });
  world.set(hero, Player, { isJumping, coyote: 0, buffered: 0 });
  squash(world, hero, 0.72);
}

/** `strength` is in pixels of the art. */
export function shake(world: World, strength: number): void {
  const camera = world.resource(Stage).camera as Entity;
  shakeCamera(world, camera, { strength: strength * world.get(camera, Camera).zoom });
}
