import {
  bool,
  buffer,
  defineComponent,
  defineEvent,
  entity,
  f32,
  f64,
  i32,
  oneOf,
  string,
  u32,
} from '@craton/ecs-core';

/** Each particle draws its values evenly between `min…` and `max…`. They are born within the `Drawing`'s box. */
export const Emitter = defineComponent('Emitter', {
  /** Particles a second, while `emitting`. */
  rate: f32(),
  emitting: bool(true),
  /** A full pool drops new particles. */
  capacity: u32(1000),
  /** For `gaussian`, the box reaches three standard deviations each way. */
  shape: oneOf(['box', 'ellipse', 'ring', 'gaussian']),
  /** The hole of a `ring`, as a share of its size. */
  innerRadius: f32(1),
  minLife: f32(1),
  maxLife: f32(1),
  /** Velocity is one by axis plus one by angle and speed. The `Drawing`'s rotation turns it, and the box. */
  minVelocityX: f32(),
  maxVelocityX: f32(),
  minVelocityY: f32(),
  maxVelocityY: f32(),
  minSpeed: f32(),
  maxSpeed: f32(),
  minAngle: f32(),
  maxAngle: f32(2 * Math.PI),
  /** Its width in pixels. */
  minSize: f32(4),
  maxSize: f32(4),
  minRotation: f32(),
  maxRotation: f32(),
  minSpin: f32(),
  maxSpin: f32(),
  gravityX: f32(),
  gravityY: f32(),
  /** 0 for none. */
  speedLimit: f32(),
  /** Colour, opacity and size go evenly from their start to their end over a particle's life. */
  color: u32(0xffffff),
  endColor: u32(0xffffff),
  startOpacity: f32(1),
  endOpacity: f32(1),
  endScale: f32(1),
  /** Without one, particles are squares. */
  image: string(),
});

/** An emitter's particles. They are for show: neither hashed nor saved, and with a generator of their own. */
export const ParticlePool = defineComponent(
  'ParticlePool',
  {
    count: u32(),
    /** Four words each: x, y, the angle in turns (24 bits) over the size's place in its range (8), and age over life. */
    particles: buffer(Uint32Array),
    /** The rate of change of each, as floats. */
    rates: buffer(Uint32Array),
    /** The game time that they were stepped to. */
    time: f64(),
    /** The fraction of a particle that the rate still owes. */
    owed: f64(),
    seed: i32(),
  },
  { transient: true },
);

export const ParticleBurst = defineEvent('ParticleBurst', { entity: entity(), count: u32() });
