// Two tunes. A bar is a chord, then a note for each eighth: `-` holds the last one and `.` is a rest.
import { hertz, Track, VOICES } from './track.mjs';

const { bell, pluck, flute, bass, pad, thump, noise } = VOICES;

/** The bass note, then three above it. @type {Record<string, string>} */
const CHORDS = {
  D: 'D2 A3 D4 F#4',
  Em: 'E2 G3 B3 E4',
  'F#m': 'F#2 A3 C#4 F#4',
  G: 'G2 B3 D4 G4',
  A: 'A2 A3 C#4 E4',
  Bm: 'B2 B3 D4 F#4',
};

const JOURNEY = `
  D    F#5 -   -   E5  D5  -   A4  -
  A    C#5 -   E5  -   A5  -   -   .
  Bm   B5  -   -   A5  F#5 -   D5  -
  G    E5  -   D5  -   B4  -   -   .
  D    F#5 -   -   E5  D5  -   A4  -
  F#m  C#5 -   F#5 -   A5  -   F#5 A5
  G    B5  -   A5  G5  F#5 -   D5  -
  A    E5  -   -   -   .   A4  B4  C#5
  G    D5  -   B4  D5  G5  -   -   F#5
  A    E5  -   C#5 E5  A5  -   -   G5
  F#m  F#5 -   A5  -   C#6 -   A5  -
  Bm   D6  -   C#6 -   B5  -   F#5 -
  Em   G5  -   -   F#5 E5  -   B5  -
  A    A5  -   -   G5  E5  -   C#5 -
  D    D5  -   -   -   -   -   .   .
  A    .   .   A4  .   C#5 .   E5  .`;

const LULLABY = `
  Bm   F#5 -   -   D5  B4  -
  G    D5  -   G5  -   F#5 -
  D    A5  -   -   F#5 D5  -
  A    E5  -   -   -   .   .
  Bm   F#5 -   -   A5  B5  -
  G    D6  -   B5  -   G5  -
  Em   E5  -   G5  -   B5  -
  F#m  A5  -   -   -   F#5 -
  G    G5  -   -   F#5 D5  -
  A    E5  -   A4  -   C#5 -
  Bm   B4  -   -   -   -   -
  F#m  .   .   A4  -   C#5 -`;

/** Calls `play` for each eighth, with the melody's note if one begins there.
 * @type {(score: string, eighth: number, play: (at: { time: number, bar: number, step: number, chord: number[], note?: number, seconds: number }) => void) => void} */
function perform(score, eighth, play) {
  for (const [bar, line] of score.trim().split('\n').entries()) {
    const [name, ...notes] = line.trim().split(/\s+/);
    notes.forEach((note, step) => {
      const held = [...notes, '.'].slice(step + 1).findIndex((later) => later !== '-');
      const [time, seconds] = [(bar * notes.length + step) * eighth, (held + 1) * eighth];
      play({
        time,
        bar,
        step,
        seconds,
        chord: CHORDS[name].split(' ').map(hertz),
        note: note.length > 1 ? hertz(note) : undefined,
      });
    });
  }
}

function writeJourney() {
  const eighth = 0.25;
  const track = new Track(16 * 8 * eighth, 18000);
  perform(JOURNEY, eighth, ({ time, bar, step, chord, note, seconds }) => {
    if (note) track.play(flute, time, seconds - 0.05, note, 0.26);
    if (note && bar >= 8) track.play(bell, time, 0.8, note, 0.12);
    track.play(pluck, time, 0.4, chord[[1, 2, 3, 2][step % 4]], step % 2 ? 0.13 : 0.18);
    if (step === 0) for (const pitch of chord.slice(1)) track.play(pad, time, 8 * eighth, pitch, 0.03);
  });
  // The bass and drums come after the echo, which would muddy them.
  track.echo(3 * eighth, 0.22);
  perform(JOURNEY, eighth, ({ time, step, chord }) => {
    const interval = [1, 0, 0, 1, 1.5, 0, 2, 0][step];
    if (interval) track.play(bass, time, step === 0 ? 0.6 : 0.22, chord[0] * interval, 0.3);
    if (step % 4 === 0) track.play(thump, time, 0.12, 140, 0.35, 50);
    if (step % 4 === 2) track.play(noise, time, 0.02, 2500, 0.13);
    if (step % 2 === 1) track.play(noise, time, 0.003, 8000, 0.05);
  });
  track.save('journey', 0.7);
}

function writeLullaby() {
  const eighth = 0.34;
  const track = new Track(12 * 6 * eighth, 12000);
  perform(LULLABY, eighth, ({ time, step, chord, note }) => {
    if (note) track.play(bell, time, 1.4, note, 0.36);
    if (step > 0) track.play(pluck, time, 0.6, chord[[0, 1, 2, 3, 2, 1][step]], 0.14);
    if (step === 0) track.play(bass, time, 1.6, chord[0], 0.24);
    if (step === 0) for (const pitch of chord.slice(1)) track.play(pad, time, 6 * eighth, pitch, 0.035);
  });
  track.echo(1.5 * eighth, 0.28).save('lullaby', 0.65);
}

export function writeMusic() {
  writeJourney();
  writeLullaby();
}
