import { defineSystem, type Entity } from 'craton';
import { getBus, setBus } from 'craton/audio';
import { Drawing, TextDrawing } from 'craton/render';
import { Overlay } from '../components.ts';
import { isPausing } from '../pausing.ts';
import { isInLevel } from '../places.ts';
import { isRewinding } from '../rewind.ts';
import { play } from '../sounds.ts';

/** Shows that time is running backwards, or standing still, and hushes the game meanwhile. */
export const showTime = defineSystem({
  name: 'showTime',
  when: isInLevel,
  run(world) {
    const text = isPausing(world) ? 'Paused' : isRewinding(world) ? '« Rewind' : '';
    const isOdd = text !== '';
    const { tape, tapeLabel } = world.resource(Overlay);
    world.set(tape as Entity, Drawing, { visible: isOdd });
    world.set(tapeLabel as Entity, TextDrawing, { text });
    if (getBus(world, 'music').paused !== isOdd)
      for (const bus of ['music', 'sfx']) setBus(world, bus, { paused: isOdd });
    if (isRewinding(world) && world.tick % 12 < 2) play(world, 'rewind', { bus: 'rewind' });
  },
});
