// Brings the journeys that players have saved up to date. Only ever add to the end of the list.
import type { Migration, SavedData } from 'craton';
import { PlatformerController } from 'craton/movement';
import { HERO_FEEL } from './classes.ts';

/** `Player` kept the state of a jump, which is now the controller's. */
function moveJumpToController({ components }: SavedData): void {
  const { Player: player, Body: body, Snuffed: snuffed } = components;
  if (!player) return;
  const { coyote, buffered, isJumping, fallSpeed, ...kept } = player.fields;
  const heroes = player.entities;
  const feel = Object.entries(HERO_FEEL).map(([field, value]) => [field, heroes.map(() => value)]);
  player.fields = kept;
  components[PlatformerController.name] = {
    entities: [...heroes],
    fields: {
      ...Object.fromEntries(feel),
      enabled: heroes.map((hero) => !snuffed?.entities.includes(hero)),
      isGrounded: heroes.map((hero) => body.fields.onGround[body.entities.indexOf(hero)]),
      coyoteLeft: coyote,
      jumpBufferLeft: buffered,
      isJumping,
      fallSpeed,
    },
  };
}

export const migrations: Migration[] = [moveJumpToController];
