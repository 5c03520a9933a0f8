import { createGame, Position } from 'craton';
import { playMusic, setBus, sound, SoundListener, SoundStats, speakers, startSound } from 'craton/audio';
import { manualClock } from 'craton/timer';
import { DT, type Scene } from './scene.ts';

export async function cratonSteadySound(): Promise<Scene> {
  const clock = manualClock();
  const game = await createGame({ plugins: [sound(), speakers()], clock });
  const { world } = game;
  world.spawn(Position, SoundListener);
  playMusic(world, { frequency: 110 });
  setBus(world, 'music', { gain: 0.3 });
  for (let index = 0; index < 200; index++) {
    startSound(world, world.spawn(Position({ x: 5.5 * index, y: 3.3 })), { frequency: 200 + index }, { loop: true });
  }
  game.start();
  while (world.resource(SoundStats).voices === 0) {
    clock.advance(DT);
    await new Promise((resume) => setTimeout(resume, 10));
  }
  return { run: () => clock.advance(DT) };
}
