import { CratonError, type Game, type World } from '@craton/ecs-core';
import { type InputSample, sampledInput, supplyInput } from '../sample/commands.ts';
import { sourcesSlot } from '../sources.ts';

/** Each player's input for one tick; none in a game with no input plugin. */
export type TickInput = readonly InputSample[];

export function playersOf(world: World): number {
  return world.cache(sourcesSlot).current?.map.players ?? 0;
}

export function lastTickInput(world: World): TickInput {
  return Array.from({ length: playersOf(world) }, (_, player) => sampledInput(world, player));
}

export function supplyTickInput(world: World, input: TickInput): void {
  input.forEach((sample, player) => supplyInput(world, sample, player));
}

/** Calls the two around each tick. Returns the way to stop. */
export function aroundTicks(where: string, game: Game, before: () => void, after: () => void): () => void {
  if (game.logicRate === 0) {
    throw new CratonError(
      'invalid-state',
      `${where}: with a logicRate of 0, ticks have no fixed length and cannot be run again.`,
    );
  }
  const nothing = (): void => undefined;
  return game.watch({
    begin: (pass) => void (pass === 'tick' && before()),
    beforeSystems: nothing,
    afterSystem: nothing,
    end: (pass) => void (pass === 'tick' && after()),
  });
}
