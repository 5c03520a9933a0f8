import { bool, defineComponent, definePrefab, entity, f32, json, oneOf, Position, u8, u32 } from 'craton';
import { Sprite } from 'craton/render';

const Health = defineComponent('Health', { value: f32(100), most: f32(Infinity) });
const Guard = defineComponent('Guard', {
  ...{ value: u8(3), awake: bool(true), mood: oneOf(['calm', 'angry']), post: entity() },
  ...{ eyeColor: u32(0x00ff80), route: json([]), mask: u32(0xffff_ffff) },
});

export const classes = {
  sentry: definePrefab(
    'Sentry',
    Position,
    Health({ value: 30 }),
    Guard({ mood: 'angry' }),
    Sprite({ image: 'guard.png' }),
  ),
};
