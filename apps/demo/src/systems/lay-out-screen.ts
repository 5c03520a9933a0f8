import { ChildOf, defineSystem, Screen, type World } from 'craton';
import { isDown } from 'craton/input';
import { createView } from 'craton/render';
import { Overlay, Stage } from '../components.ts';
import { isInLevel, mapOf } from '../places.ts';
import { addCamera } from '../ui/camera.ts';
import { addHud } from '../ui/hud.ts';
import { addMenu } from '../ui/menus.ts';
import { addMinimap } from '../ui/minimap.ts';
import { measure } from '../ui/panel.ts';
import { addTouchButtons } from '../ui/touch-buttons.ts';

/** A finger brings the touch buttons, and running without one sends them away. */
function usesTouch(world: World): boolean {
  return isDown(world, 'touch') || (world.resource(Overlay).isTouch && !isDown(world, 'run'));
}

/** Builds the views and all that is fixed to them, afresh for each map, size of screen and kind of input. */
export const layOutScreen = defineSystem({
  name: 'layOutScreen',
  run(world) {
    const [{ width, height }, old, isTouch] = [world.resource(Screen), world.resource(Overlay), usesTouch(world)];
    if (old.view !== undefined && old.width === width && old.height === height && old.isTouch === isTouch) return;
    if (old.view !== undefined) world.despawn(old.view);
    const view = createView(world, { z: 2, layers: [] });
    world.add(view, ChildOf({ parent: mapOf(world) }));
    const panel = measure(world, view, isTouch);
    world.setResource(Overlay, { view, width, height, isTouch, scale: panel.scale });
    const hidden = isInLevel(world) ? [addMinimap(panel)] : [];
    world.setResource(Stage, { camera: addCamera(panel, hidden) });
    if (!isInLevel(world)) return addMenu(panel);
    addHud(panel);
    if (isTouch) addTouchButtons(panel);
  },
});
