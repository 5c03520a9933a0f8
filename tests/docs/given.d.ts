// What a snippet of the manual may use without declaring it.
import type { Assets, Entity, Game, World } from 'craton';

declare global {
  const game: Game;
  const world: World;
  const assets: Assets;
  const canvas: HTMLCanvasElement;
  const hero: Entity;
  const map: Entity;
  const view: Entity;
}
