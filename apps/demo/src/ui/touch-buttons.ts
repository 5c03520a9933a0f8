import { ChildOf, Position } from 'craton';
import { TouchButton } from 'craton/input';
import { Sprite } from 'craton/render';
import { icon, type Panel } from './panel.ts';

export function addTouchButtons(panel: Panel): void {
  const { world, view, scale, width, height, scene } = panel;
  const spare = height - scene.y - scene.height;
  const isOverScene = spare < 60;
  const row = height - (isOverScene ? 34 : spare * 0.45);
  // A thumb cannot feel a button's edge, so each reaches well past its picture.
  const add = (clip: string, x: number, y: number, size: number, action: string, value = 1): void => {
    world.set(icon(panel, clip, x, y, size), Sprite, { opacity: isOverScene ? 0.6 : 1 });
    const [across, down] = [40 * size, 56 * size];
    world.spawn(
      ChildOf({ parent: view }),
      Position({ x: (x - across / 2) * scale, y: (y - down / 2) * scale }),
      TouchButton({ action, value, width: across * scale, height: down * scale }),
    );
  };
  const edge = isOverScene ? 44 : 32;
  add('leftButton', edge, row, 4 / 3, 'run', -1);
  add('rightButton', edge + 53, row, 4 / 3, 'run');
  add('jumpButton', width - edge - 4, row - 4, 5 / 3, 'jump');
  add('rewindButton', width - edge - 62, row + 6, 1, 'rewind');
  add('pauseButton', width - 17, 48, 2 / 3, 'pause');
}
