import { defineSystem, type Entity } from 'craton';
import { playAnimation, Sprite, TextDrawing } from 'craton/render';
import { LifeIcon, Overlay, Progress } from '../components.ts';
import { playing } from '../hero.ts';
import { isInLevel } from '../places.ts';
import { clockOf } from '../ui/hud.ts';

export const updateHud = defineSystem({
  name: 'updateHud',
  when: isInLevel,
  run(world) {
    world.columns(Progress).ticks[0] += world.count(playing);
    const { hearts, sparks, sparksSeen } = world.resource(Progress);
    const overlay = world.resource(Overlay);
    world.set(overlay.sparks as Entity, TextDrawing, { text: `${sparks}/${sparksSeen}` });
    world.set(overlay.clock as Entity, TextDrawing, { text: clockOf(world) });
    const { index } = world.columns(LifeIcon);
    for (const icon of world.query(LifeIcon)) {
      world.columns(Sprite).visible[icon] = Number(index[icon] < Math.max(3, hearts));
      playAnimation(world, icon, index[icon] < hearts ? 'fullHeart' : 'lostHeart');
    }
  },
});
