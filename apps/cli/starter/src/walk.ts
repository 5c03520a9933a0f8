import { defineSystem, hypot } from 'craton';
import { axis } from 'craton/input';
import { setVelocity } from 'craton/movement';
import { playAnimation, Sprite } from 'craton/render';
import { Player } from './classes.ts';

export const actions = {
  moveX: { negative: ['ArrowLeft', 'KeyA'], positive: ['ArrowRight', 'KeyD'], analog: ['Gamepad:LeftX'] },
  moveY: { negative: ['ArrowUp', 'KeyW'], positive: ['ArrowDown', 'KeyS'], analog: ['Gamepad:LeftY'] },
} as const;

export const walk = defineSystem({
  name: 'walk',
  query: Player,
  run(world) {
    const [x, y] = [axis(world, 'moveX'), axis(world, 'moveY')];
    for (const hero of world.query(Player)) {
      // Two keys at once are no faster than one.
      const speed = world.get(hero, Player).speed / Math.max(1, hypot(x, y));
      setVelocity(world, hero, { x: x * speed, y: y * speed });
      playAnimation(world, hero, x === 0 && y === 0 ? 'stand' : 'walk');
      if (x !== 0) world.set(hero, Sprite, { flipX: x < 0 });
    }
  },
});
