import { defineSystem, Pointer } from 'craton';
import { axis, wasPressed } from 'craton/input';
import { TextDrawing, underPointer } from 'craton/render';
import { Option, Overlay, Stage } from '../components.ts';
import { leaveFor, placeOf } from '../places.ts';
import { play } from '../sounds.ts';
import { CREAM, GOLD } from '../ui/panel.ts';

/** So that a player who is still tapping jump does not skip an ending. */
const DEAF_TICKS = 40;

/** Runs a menu, by keys, a gamepad, the mouse or a finger. */
export const chooseOption = defineSystem({
  name: 'chooseOption',
  query: Option,
  when: (world) => world.count(Option) > 0 && world.resource(Stage).next === '',
  run(world) {
    const options = world.query(Option);
    const { pressed, moveX, moveY } = world.resource(Pointer);
    const isPointing = pressed !== 0 || moveX !== 0 || moveY !== 0;
    const pointed = isPointing
      ? options.indexOf(underPointer(world, { view: world.resource(Overlay).view })?.entity ?? 0)
      : -1;
    const before = Math.max(
      0,
      options.findIndex((e) => world.get(e, Option).isSelected),
    );
    const step = wasPressed(world, 'select') ? Math.sign(axis(world, 'select')) : 0;
    const selected = pointed >= 0 ? pointed : (before + step + options.length) % options.length;
    options.forEach((e, index) => {
      const [{ label }, isSelected] = [world.get(e, Option), index === selected];
      world.set(e, Option, { isSelected });
      world.set(e, TextDrawing, isSelected ? { text: `▸  ${label}  ◂`, color: GOLD } : { text: label, color: CREAM });
    });
    if (selected !== before) play(world, 'drop');
    if (!wasPressed(world, 'confirm') && !(pressed && pointed >= 0)) return;
    if (placeOf(world).screen !== 'title' && world.tick - world.resource(Stage).since < DEAF_TICKS) return;
    play(world, 'lantern');
    leaveFor(world, world.get(options[selected], Option).to);
  },
});
