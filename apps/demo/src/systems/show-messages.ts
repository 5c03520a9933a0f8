import { defineSystem, type Entity, type World } from 'craton';
import { Drawing, setOpacity, TextDrawing } from 'craton/render';
import { Notice, Overlay, Player, Snuffed, Stage } from '../components.ts';
import { touched } from '../hero.ts';
import { isPausing } from '../pausing.ts';
import { isInLevel } from '../places.ts';
import { isRewinding } from '../rewind.ts';
import { SECONDS_TO_REWIND } from './relight-hero.ts';

const KEYS: Record<string, string> = { run: '← →', jump: 'Space or Ⓐ', rewind: 'R or Ⓧ' };
const BUTTONS: Record<string, string> = { run: '◂ ▸', jump: '↑', rewind: '«' };
const BANNER_SECONDS = 2.5;

function messageFor(world: World, hero: Entity): string {
  if (world.has(hero, Snuffed)) {
    const left = Math.ceil(SECONDS_TO_REWIND - world.get(hero, Snuffed).elapsed);
    return `Hold {rewind} to rewind,\nor lose a heart in ${Math.max(1, left)}`;
  }
  const [sign] = touched(world, hero, Notice);
  return sign === undefined ? '' : world.get(sign, Notice).text;
}

/** Shows the level's name as it begins, the sign that the hero stands by, and the way out of trouble. */
export const showMessages = defineSystem({
  name: 'showMessages',
  when: isInLevel,
  run(world) {
    const { banner, message, isTouch } = world.resource(Overlay);
    const age = (world.tick - world.resource(Stage).since) / world.logicRate;
    setOpacity(world, banner as Entity, isRewinding(world) || isPausing(world) ? 0 : 2 * (BANNER_SECONDS - age));
    for (const hero of world.query(Player)) {
      const text = messageFor(world, hero).replace(
        /{(\w+)}/g,
        (_, action: string) => (isTouch ? BUTTONS : KEYS)[action],
      );
      world.set(message as Entity, TextDrawing, { text });
      world.set(message as Entity, Drawing, { visible: text !== '' });
    }
  },
});
