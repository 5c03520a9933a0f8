// A drone, a bee that circles the listener, and a chime each second. Click or press a key to hear them.
import { cos, createGame, defineComponent, defineSystem, type Game, Position, sin } from 'craton';
import { playMusic, playSound, setBus, sound, SoundListener, speakers, startSound } from 'craton/audio';

const Bee = defineComponent('Bee');

const fly = defineSystem({
  name: 'fly',
  query: Bee,
  run(world) {
    for (const bee of world.query(Bee)) {
      world.set(bee, Position, { x: 300 * cos(world.time), y: 120 * sin(world.time) });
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

export default async function soundGame(): Promise<Game> {
  const game = await createGame({ plugins: [sound(), speakers()], components: [Bee], systems: [fly, chime] });
  const { world } = game;
  world.spawn(Position, SoundListener({ near: 100, far: 400 }));
  startSound(world, world.spawn(Bee, Position), { wave: 'sawtooth', frequency: 190 }, { loop: true, gain: 0.15 });
  playMusic(world, { wave: 'triangle', frequency: 110 }, { fade: 2 });
  setBus(world, 'music', { gain: 0.3 });
  return game;
}
