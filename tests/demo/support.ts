import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Position, teleport } from 'craton';
import { supplyInput } from 'craton/input';
import { Player } from '../../apps/demo/src/components.ts';
import wick from '../../apps/demo/src/game.ts';
import { enter } from '../../apps/demo/src/places.ts';
import { bundle, useBrowser } from '../support/browser.ts';
import { ROOT } from '../support/files.ts';
import { runScript } from '../support/run-script.ts';

export const DEMO = join(ROOT, 'apps/demo');

/** Runs one of this folder's scripts in a Node of its own, and gives the JSON of each line that it prints. */
export function runHeadless(folder, name) {
  // With no compiling or collecting in the background, the heap's size is the same from run to run.
  const flags = ['--expose-gc', '--single-threaded'];
  return runScript(folder, `tests/demo/${name}`, { flags, args: [join(DEMO, 'public')] });
}

/** A headless game in a level. Cells are those that the hero's feet are at the bottom of. */
export async function playLevel(name, cell) {
  const game = await wick();
  const { world } = game;
  enter(world, name);
  const [hero] = world.query(Player);
  const place = (at) => teleport(world, hero, at);
  if (cell) place({ x: cell[0] * 16 + 8, y: cell[1] * 16 + 16 });
  function hold(ticks, actions = {}) {
    for (let count = 0; count < ticks; count++) {
      supplyInput(world, { actions: { run: 0, jump: 0, rewind: 0, confirm: 0, ...actions } });
      game.step();
    }
  }
  hold(3);
  return { game, world, hero, hold, place, at: (e = hero) => world.get(e, Position) };
}

const PAGE = `
  import * as core from 'craton';
  import * as input from 'craton/input';
  import { SoundStats } from 'craton/audio';
  import * as render from 'craton/render';
  import * as components from './apps/demo/src/components.ts';
  import { openGame } from './apps/demo/src/page.ts';
  import { placeOf } from './apps/demo/src/places.ts';
  const pads = [];
  navigator.getGamepads = () => pads;
  const game = await openGame(document.querySelector('canvas'));
  const { world } = game;
  const look = () => {
    const [{ screen, title }, [hero]] = [placeOf(world), world.query(components.Player)];
    return {
      place: title || screen,
      ...(hero && world.get(hero, core.Position)),
      ...world.resource(components.Progress),
      options: Array.from(world.query(components.Option), (e) => world.get(e, components.Option).label),
    };
  };
  globalThis.wick = { ...core, ...input, ...render, ...components, SoundStats, game, world, pads, look };`;

/** The demo's own page in Chromium, but not started: the test steps it. Anything that it logs fails the test. */
export function useDemoPage() {
  const browser = useBrowser();
  const logged = [];
  beforeAll(async () => {
    cpSync(join(DEMO, 'public/game'), join(browser.folder.path, 'game'), { recursive: true });
    browser.folder.write('wick.html', readFileSync(join(DEMO, 'index.html'), 'utf8').replace('src/main.ts', 'wick.js'));
    browser.folder.write('wick.js', await bundle(PAGE));
  });
  afterEach(() => expect(logged.splice(0)).toEqual([]));
  return async (context = {}) => {
    const page = await browser.open('wick.html', { viewport: { width: 480, height: 270 }, ...context });
    page.on('console', (message) => /craton/i.test(message.text()) && logged.push(message.text()));
    const ready = () => page.waitForFunction(() => globalThis.wick);
    await ready();
    return {
      page,
      logged,
      reload: () => page.reload().then(ready),
      /** Runs ticks, and says how the game stands. */
      step: (ticks) => page.evaluate((count) => (globalThis.wick.game.step(count), globalThis.wick.look()), ticks),
    };
  };
}
