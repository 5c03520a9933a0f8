import { spawnEmitter } from 'craton/render';
import { seeded } from '../seeded.ts';
import { DT, HEIGHT, type Scene, WIDTH } from './scene.ts';

const COUNT = 100_000;
const LIFE = 1;
const PER_FRAME = Math.floor((COUNT * DT) / LIFE);
const SPEED = 60;
const GRAVITY = 80;
/** The image's own size, in pixels. */
const SIZE = 2;

export async function cratonParticles(): Promise<Scene> {
  const scene = await (await import('./craton-game.ts')).cratonGame({});
  spawnEmitter(scene.game.world, {
    ...{ x: WIDTH / 2, y: HEIGHT / 2, width: WIDTH, height: HEIGHT, image: 'spark.png', size: SIZE, endOpacity: 0 },
    ...{
      capacity: COUNT,
      rate: PER_FRAME / DT,
      life: LIFE,
      velocityX: [-SPEED, SPEED],
      velocityY: [-SPEED, SPEED],
      gravityY: GRAVITY,
    },
  });
  await scene.game.ready();
  return scene;
}

export async function phaserParticles(): Promise<Scene> {
  const { scene, gl, run } = await (
    await import('./phaser-game.ts')
  ).phaserGame(({ load }) => load.image('spark', 'spark.png'));
  const speed = { min: -SPEED, max: SPEED };
  scene.add.particles(0, 0, 'spark', {
    ...{ x: { min: 0, max: WIDTH }, y: { min: 0, max: HEIGHT }, speedX: speed, speedY: speed, gravityY: GRAVITY },
    ...{ lifespan: LIFE * 1000, quantity: PER_FRAME, frequency: 0, alpha: { start: 1, end: 0 }, reserve: COUNT },
  });
  return { gl, run };
}

/** A ring of particles with their motion in typed arrays, in which each frame's oldest are born again. */
export async function pixiParticles(): Promise<Scene> {
  const pixi = await import('pixi.js');
  const { stage, gl, draw } = await (await import('./pixi-stage.ts')).pixiStage();
  const texture = await pixi.Assets.load('spark.png');
  const random = seeded(3);
  const count = Math.round((PER_FRAME * LIFE) / DT);
  const particles = Array.from(
    { length: count },
    () => new pixi.Particle({ texture, anchorX: 0.5, anchorY: 0.5, alpha: 0 }),
  );
  const [vx, vy, age] = [0, 1, 2].map(() => new Float32Array(count).fill(LIFE));
  stage
    .addChild(new pixi.ParticleContainer({ particles, texture, dynamicProperties: { position: true, color: true } }))
    .update();
  let oldest = 0;
  return {
    gl,
    run() {
      for (let born = 0; born < PER_FRAME; born++, oldest = (oldest + 1) % count) {
        particles[oldest].x = random() * WIDTH;
        particles[oldest].y = random() * HEIGHT;
        vx[oldest] = (2 * random() - 1) * SPEED;
        vy[oldest] = (2 * random() - 1) * SPEED;
        age[oldest] = 0;
      }
      for (let index = 0; index < count; index++) {
        const particle = particles[index];
        particle.x += vx[index] * DT;
        particle.y += (vy[index] += GRAVITY * DT) * DT;
        particle.alpha = 1 - (age[index] += DT) / LIFE;
      }
      draw();
    },
  };
}
