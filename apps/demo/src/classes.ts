// What each Tiled class becomes. An object's properties fill the fields of the same names.
import { definePrefab, type Part, Position } from 'craton';
import {
  Acceleration,
  Body,
  DEFAULT_GROUP,
  defineGroups,
  groupMask,
  PlatformerController,
  Velocity,
} from 'craton/movement';
import { Animation, Sprite } from 'craton/render';
import {
  Brittle,
  Checkpoint,
  Danger,
  Droplet,
  Glider,
  Goal,
  Notice,
  Pickup,
  Place,
  Player,
  Spitter,
  Spring,
  Walker,
} from './components.ts';

export const SPRITES = 'game/sprites.png';
export const groups = defineGroups('hero', 'thing', 'thorns');

/** A thing's position is at its feet. */
export const looks = (clip: string, z = 0): Part[] => [Sprite({ image: SPRITES, anchorY: 1, z }), Animation({ clip })];

/** A box that feels the hero, and whose bottom is `above` the thing's feet. */
const sensor = (width: number, height: number, above = 0): Part =>
  Body({ trigger: true, width, height, offsetY: -height / 2 - above, group: groups.thing, mask: groups.hero });

/** A ledge at the top of the thing's cell. */
export const ledge = (width: number): Part => Body({ type: 'solid', oneWay: true, width, height: 6, offsetY: -13 });

/** The feel of the hero's run and jump. A held jump clears three tiles. */
export const HERO_FEEL = {
  runSpeed: 112,
  airAcceleration: 850,
  jumpHeight: 53.56,
  fallGravityScale: 11 / 9,
  cutGravityScale: 8 / 3,
  maxFallSpeed: 358,
  jumpBufferTime: 0.12,
  liftBoost: 0,
};

const Hero = definePrefab(
  'Hero',
  Player,
  PlatformerController(HERO_FEEL),
  Velocity,
  Acceleration,
  Body({ width: 8, height: 13, offsetY: -6.5, group: groups.hero }),
  ...looks('stand', 2),
);

const Enemy = Danger({ stompable: true });
const Snail = definePrefab('Snail', Enemy, Walker, Velocity, sensor(13, 10), ...looks('snail', 1));
const Moth = definePrefab('Moth', Enemy, Glider, sensor(13, 9, 3), ...looks('moth', 1));
const Frog = definePrefab(
  'Frog',
  Enemy,
  Spitter({ speedX: 85, speedY: -150, clip: 'frog' }),
  sensor(13, 10),
  ...looks('frog', 1),
);
const Drip = definePrefab('Drip', Spitter({ period: 1.5, clip: 'drip' }), ...looks('drip'));
const Thorns = definePrefab('Thorns', Danger, sensor(10, 6), Body({ group: groups.thorns }));

const Spark = definePrefab('Spark', Pickup({ sparks: 1 }), sensor(16, 18, -1), ...looks('spark'));
const Heart = definePrefab('Heart', Pickup({ hearts: 1 }), sensor(16, 16), ...looks('heart'));
const Mushroom = definePrefab('Mushroom', Spring, sensor(14, 10), ...looks('mushroom'));
const Lift = definePrefab('Lift', Glider, ledge(32));
const Crumble = definePrefab('Crumble', Brittle, ledge(16), ...looks('crumble'));
const Sign = definePrefab('Sign', Notice, sensor(140, 96));
const Lantern = definePrefab('Lantern', Checkpoint, sensor(16, 96), ...looks('lantern'));
const Beacon = definePrefab('Beacon', Goal, sensor(36, 160));

export const classes = [
  Place,
  Hero,
  Snail,
  Moth,
  Frog,
  Drip,
  Thorns,
  Spark,
  Heart,
  Mushroom,
  Lift,
  Crumble,
  Sign,
  Lantern,
  Beacon,
];

/** The one thing that no map places: spitters take these from a pool. */
export const Drop = definePrefab(
  'Drop',
  Droplet,
  Danger,
  Position,
  Velocity,
  Acceleration({ y: 380 }),
  sensor(4, 4, 1),
  Body({ mask: groupMask(groups.hero, DEFAULT_GROUP) }),
  ...looks('drop', 3),
);
