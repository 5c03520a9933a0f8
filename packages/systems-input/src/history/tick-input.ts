import { CratonError, defineCache, type Game, type World } from '@craton/ecs-core';
import { type InputSample, sampledInput, supplyChecked } from '../sample/commands.ts';
import { Supply } from '../sample/supply.ts';
import { sourcesSlot } from '../sources.ts';

/** Each player's input for one tick; none in a game with no input plugin. */
export type TickInput = readonly InputSample[];

/** `wind` moves the world before its next tick, ahead of all who watch it, unless kept input is being played. */
export const winding = defineCache((): { wind?: () => void; borrowers: number } => ({ borrowers: 0 }));

function playersOf(world: World): number {
  return world.cache(sourcesSlot).current?.map.players ?? 0;
}

export function lastTickInput(world: World): TickInput {
  return Array.from({ length: playersOf(world) }, (_, player) => sampledInput(world, player));
}

/** The input must have been sampled from this game, or checked against it. */
export function supplyTickInput(world: World, input: TickInput): void {
  input.forEach((sample, player) => supplyChecked(world, sample, player));
}

/** Sets aside all that has been supplied, pending or held, so that kept input can be. Returns the way to put it back. */
export function borrowInput(world: World): () => void {
  const sources = world.cache(sourcesSlot).current;
  const supply = sources?.supply;
  if (sources) sources.supply = new Supply(sources.supply.values.length);
  world.cache(winding).borrowers++;
  return () => {
    world.cache(winding).borrowers--;
    if (sources && supply) sources.supply = supply;
  };
}

/** With no device to take over, the last values would hold for ever. */
export function releaseActions(world: World): void {
  const sources = world.cache(sourcesSlot).current;
  if (!sources || sources.devices) return;
  sources.supply.values.fill(0);
  sources.supply.isPress.fill(0);
  sources.supply.isNew.fill(1);
}

export function checkOpen(where: string, isOpen: boolean): void {
  if (!isOpen) throw new CratonError('invalid-state', `${where}: it has been stopped or closed. Make a new one.`);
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
  const pending = game.world.cache(winding);
  return game.watch({
    begin(pass) {
      if (pass !== 'tick') return;
      const { wind, borrowers } = pending;
      pending.wind = undefined;
      if (borrowers === 0) wind?.();
      before();
    },
    beforeSystems: nothing,
    afterSystem: nothing,
    end: (pass) => void (pass === 'tick' && after()),
  });
}
