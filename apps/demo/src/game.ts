// Wick: a candle lights three beacons. Start reading here, and then classes.ts.
import { createGame, type Game, type GameOptions, timers } from 'craton';
import { sound, speakers } from 'craton/audio';
import { input } from 'craton/input';
import { collision, movement, platformer } from 'craton/movement';
import { addSheet, graphics, loadSheet, renderer } from 'craton/render';
import { tilemap } from 'craton/tilemap';
import { actions } from './actions.ts';
import { state } from './components.ts';
import { migrations } from './migrations.ts';
import { loadPlaces, openStage } from './places.ts';
import { endPuff } from './puffs.ts';
import { SOUND_FILES } from './sounds.ts';
import { animateHero } from './systems/animate-hero.ts';
import { bounceOnSprings } from './systems/bounce-on-springs.ts';
import { changePlace } from './systems/change-place.ts';
import { chooseOption } from './systems/choose-option.ts';
import { collectPickups } from './systems/collect-pickups.ts';
import { crumbleStones } from './systems/crumble-stones.ts';
import { layOutScreen } from './systems/lay-out-screen.ts';
import { lightFires } from './systems/light-fires.ts';
import { meetDangers } from './systems/meet-dangers.ts';
import { relightHero } from './systems/relight-hero.ts';
import { showJumps } from './systems/show-jumps.ts';
import { showMessages } from './systems/show-messages.ts';
import { showTime } from './systems/show-time.ts';
import { spitDrops } from './systems/spit-drops.ts';
import { startGliders } from './systems/start-gliders.ts';
import { steerHero } from './systems/steer-hero.ts';
import { updateHud } from './systems/update-hud.ts';
import { walkSnails } from './systems/walk-snails.ts';

/** With no canvas it is the same game, headless: for tests, `craton bench` and `craton replay`. */
export default async function wick(canvas?: HTMLCanvasElement, options: GameOptions = {}): Promise<Game> {
  const { plugins = [], systems = [], ...others } = options;
  const output = canvas
    ? [renderer({ canvas, fit: 'container', pixelArt: true, background: 0x120b1c }), speakers({ preload: SOUND_FILES })]
    : [];
  const game = await createGame({
    assetRoot: new URL('../public/', import.meta.url),
    capacity: 1024,
    ...state,
    functions: [endPuff],
    migrations,
    ...others,
    plugins: [
      input({ canvas, actions }),
      timers(),
      tilemap(),
      movement(),
      collision(),
      platformer(),
      graphics(),
      sound(),
      ...output,
      ...plugins,
    ],
    systems: [
      ...[changePlace, layOutScreen, chooseOption],
      ...[steerHero, bounceOnSprings, meetDangers, collectPickups, lightFires, relightHero, animateHero],
      ...[walkSnails, startGliders, spitDrops, crumbleStones],
      ...[updateHud, showJumps, showMessages, showTime],
      ...systems,
    ],
  });
  const { world, assets } = game;
  const [sheet] = await Promise.all([loadSheet('game/sprites.json', { assets }), loadPlaces(world)]);
  addSheet(world, sheet);
  openStage(world);
  return game;
}
