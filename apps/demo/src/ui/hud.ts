import type { World } from 'craton';
import { spawnRectangle } from 'craton/render';
import { LifeIcon, Overlay, Progress } from '../components.ts';
import { placeOf } from '../places.ts';
import { MOST_HEARTS } from '../systems/collect-pickups.ts';
import { GOLD, icon, label, type Panel, PLATE } from './panel.ts';

/** The journey's time so far, as 1:05. */
export function clockOf(world: World): string {
  const seconds = Math.floor(world.resource(Progress).ticks / world.logicRate);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** The systems `updateHud`, `showMessages` and `showTime` fill it in. */
export function addHud(panel: Panel): void {
  const { world, view, scale, width, height, scene } = panel;
  for (let index = 0; index < MOST_HEARTS; index++)
    world.add(icon(panel, 'fullHeart', 12 + 12 * index, 3), LifeIcon({ index }));
  icon(panel, 'stillSpark', 11, 17);
  const middle = width / 2;
  const top = scene.y + 36;
  const box = { ...PLATE, padding: 5 * scale, visible: false };
  const whole = { view, width: width * scale, height: height * scale, visible: false };
  world.setResource(Overlay, {
    sparks: label(panel, '', 20, 20, { anchorX: 0, color: GOLD }),
    clock: label(panel, '', width - 100, 6, { anchorX: 1 }),
    banner: label(panel, placeOf(world).title, middle, top + 40, { size: 2, color: GOLD }),
    message: label(panel, '', middle, top, box),
    tape: spawnRectangle(world, {
      ...whole,
      pattern: 'game/tape.png',
      patternScale: scale,
      fill: 0x3a4fd0,
      fillOpacity: 0.45,
    }),
    tapeLabel: label(panel, '', middle, top + 40, { size: 2 }),
  });
}
