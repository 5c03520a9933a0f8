import { closeScenes, sceneContender, servePng } from '../browser.ts';
import { compare } from '../compare.ts';
import type { BenchPage } from '../pages/scene.ts';
import { SHEETS, SPRITE, TILE, TILE_KINDS, WALL } from '../pages/town.ts';

declare const bench: BenchPage;

const TITLE =
  'A whole game frame: a tile map, 20,000 animated, colliding, y-sorted sprites, 20,000 particles, a following camera';

function serveTown(): void {
  servePng('town.png', TILE_KINDS * TILE, TILE, (x) => {
    const tile = Math.floor(x / TILE);
    return tile === WALL ? [200, 200, 200] : [30, 60 + 20 * tile, 40];
  });
  SHEETS.forEach((name, sheet) =>
    servePng(name, 4 * SPRITE, SPRITE, (x) => [40 + 40 * sheet, 60 + 20 * Math.floor(x / SPRITE), 160 - 40 * sheet]),
  );
  servePng('ember.png', 4, 4, () => [255, 160, 60]);
}

function expectAlike(what: string, [ours, theirs]: readonly object[], tolerance: number): void {
  const others = new Map<string, number>(Object.entries(theirs));
  for (const [name, value] of Object.entries(ours)) {
    if (Math.abs(value - (others.get(name) ?? NaN)) <= tolerance) continue;
    throw new Error(`${TITLE}: ${what} "${name}" is ${others.get(name)} in Phaser, but ${value} in Craton.`);
  }
}

/** Collisions soon send each engine's sprites their own way, so pictures agree closely only at the start. */
export async function wholeFrame(): Promise<void> {
  serveTown();
  const contenders = [
    await sceneContender('Craton', 'whole-frame', 'cratonTown'),
    { ...(await sceneContender('Phaser 4', 'whole-frame', 'phaserTown')), target: 10 },
  ];
  for (const { run } of [...contenders, ...contenders]) await run();
  const pictures = await Promise.all(contenders.map(({ page }) => page.evaluate(() => bench.result())));
  expectAlike('in the second frame, the mean colour', pictures, 6);
  await compare({ title: TITLE, contenders, warmUp: 65, rounds: 20, runs: 5, tolerance: 30 });
  const shares = await Promise.all(contenders.map(({ page }) => page.evaluate(() => bench.report())));
  expectAlike('the share', shares, 0.03);
  await closeScenes();
}
