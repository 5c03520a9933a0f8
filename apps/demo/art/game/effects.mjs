// Sound effects. Those with notes are in the music's key.
import { hertz, Track, VOICES } from './track.mjs';

const { bell, pluck, flute, thump, noise } = VOICES;

/** @type {(notes: string, gap: number, ring: number) => Track} */
function chime(notes, gap, ring) {
  const pitches = notes.split(' ').map(hertz);
  const track = new Track(pitches.length * gap + ring + 0.07);
  pitches.forEach((pitch, at) => track.play(bell, at * gap, ring, pitch, 1));
  return track;
}

export function writeEffects() {
  new Track(0.18).play(flute, 0, 0.1, 290, 1, 620).save('jump', 0.3);
  new Track(0.12).play(thump, 0, 0.05, 150, 1, 70).play(noise, 0, 0.02, 700, 0.5).save('land', 0.3);
  new Track(0.22).play(thump, 0, 0.1, 420, 1, 90).play(pluck, 0.04, 0.1, 440, 0.6, 880).save('stomp', 0.55);
  new Track(0.36).play(flute, 0, 0.06, 260, 1, 150).play(pluck, 0.06, 0.22, 170, 1.6, 900).save('bounce', 0.5);
  new Track(0.6).play(noise, 0, 0.5, 5000, 1, 900).play(pluck, 0, 0.45, 520, 0.8, 110).save('snuff', 0.6);
  new Track(0.14).play(thump, 0, 0.07, 600, 1, 1700).save('drop', 0.3);
  new Track(0.34).play(noise, 0, 0.26, 600, 1, 160).save('crumble', 0.45);
  new Track(0.16).play(flute, 0, 0.09, 900, 1, 380).save('rewind', 0.2);
  chime('A5 D6', 0.05, 0.16).save('spark', 0.35);
  chime('D5 F#5 A5 D6', 0.07, 0.45).save('lantern', 0.5);
  chime('D4 A4 D5 F#5 A5 F#5 A5 D6', 0.11, 0.9).play(noise, 0, 0.6, 300, 2, 1500).save('beacon', 0.7);
}
