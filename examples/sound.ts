// A drone, a bee that circles the listener, and a chime each second. It is best with headphones.
// Controls: click or press a key to hear them, since a page may not start sound by itself.
import { cos, createGame, defineComponent, defineSystem, type Game, Position, sin } from 'craton';
import { playMusic, playSound, setBus, sound, SoundListener, speakers, startSound } from 'craton/audio';
import { addSheet, createView, graphics, renderer, spawnEmitter, Sprite } from 'craton/render';

const Bee = defineComponent('Bee');

const fly = defineSystem({
  name: 'fly',
  query: Bee,
  run(world) {
    for (const bee of world.query(Bee)) {
      world.set(bee, Position, { x: 210 * cos(world.time), y: 85 * sin(world.time) });
    }
  },
});

const chime = defineSystem({
  name: 'chime',
  when: (world) => world.tick % 60 === 0,
  run(world) {
    // A file works the same way: playSound(world, 'sounds/chime.ogg').
    playSound(world, { frequency: 880, decay: 0.4, sustain: 0 }, { gain: 0.4, pitch: 1 + world.random() / 2 });
  },
});

export default async function soundGame(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const game = await createGame({
    assetRoot,
    plugins: [sound(), speakers(), graphics(), ...(canvas ? [renderer({ canvas })] : [])],
    components: [Bee],
    systems: [fly, chime],
  });
  const { world } = game;
  createView(world, { x: -240, y: -160, background: 0x24452f });
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  world.spawn(Position, SoundListener({ near: 70, far: 280 }), Sprite({ image: 'folk.png', scaleX: 5, scaleY: 5 }));
  const bee = spawnEmitter(world, {
    width: 8,
    height: 8,
    velocityY: [-12, 12],
    rate: 90,
    life: 0.8,
    size: 12,
    color: 0xffd166,
    endScale: 0,
    endOpacity: 0,
  });
  world.add(bee, Bee);
  startSound(world, bee, { wave: 'sawtooth', frequency: 190 }, { loop: true, gain: 0.15 });
  playMusic(world, { wave: 'triangle', frequency: 110 }, { fade: 2 });
  setBus(world, 'music', { gain: 0.3 });
  return game;
}
