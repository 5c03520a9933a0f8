import { defineQuery, defineSystem } from '@craton/ecs-core';
import { TIME_SLACK } from '../transition/timing.ts';
import { Drawing, RectangleDrawing, TextDrawing, Typewriter, TypingFinished, VideoDrawing } from './components.ts';

const typing = defineQuery(Typewriter, TextDrawing);

/** Unlike a count of graphemes, this is the same in every engine. */
function codePointsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

export const advanceDrawings = defineSystem({
  name: 'advanceDrawings',
  phase: 'late',
  query: Drawing,
  run(world, dt) {
    if (world.count(Drawing) === 0) return;
    const { pulsePeriod, pulseTime } = world.columns(RectangleDrawing);
    const rectangles = world.query(RectangleDrawing);
    for (let index = 0; index < rectangles.length; index++) {
      const e = rectangles[index];
      if (pulsePeriod[e] > 0) pulseTime[e] = (pulseTime[e] + dt) % pulsePeriod[e];
    }

    const video = world.columns(VideoDrawing);
    const videos = world.query(VideoDrawing);
    for (let index = 0; index < videos.length; index++) {
      if (video.playing[videos[index]]) video.time[videos[index]] += dt * video.rate[videos[index]];
    }

    const { typed, rate } = world.columns(Typewriter);
    const texts = world.query(typing);
    for (let index = 0; index < texts.length; index++) {
      const entity = texts[index];
      typed[entity] += dt * rate[entity];
      if (typed[entity] + TIME_SLACK < codePointsIn(world.text(world.columns(TextDrawing).text[entity]))) continue;
      world.remove(entity, Typewriter);
      world.emit(TypingFinished, { entity });
    }
  },
});
