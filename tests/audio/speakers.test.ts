/* global audio */
import { bundle } from '../support/browser.ts';
import { near, useAudioBrowser } from './support.ts';

const { run, open, folder } = useAudioBrowser();

test('gain, pan and pitch reach the samples', async () => {
  const result = await run(async () => {
    const play = (clip, options) => audio.render(4, { 0: ({ world }) => craton.playSound(world, clip, options) });
    return {
      gain: (await play('one.wav', { gain: 0.25 })).both(0),
      pans: await Promise.all([-1, 0, 0.5].map(async (pan) => (await play('mono.wav', { pan })).both(2))),
      pitch: audio.frequencyOf((await play('tone.wav', { pitch: 1.5 })).span(0, 3)),
    };
  });
  expect(result.gain).toEqual([0.25, 0.25]);
  expect(result.pans).toEqual([near([1, 0]), near([0.7071, 0.7071]), near([0.3827, 0.9239])]);
  expect(result.pitch).toBeCloseTo(600, 0);
});

test('distance and side come from positions, and from the listener that hears best', async () => {
  const { levels, step, voices } = await run(async () => {
    const { Position, SoundListener, SoundSource } = craton;
    const ears = SoundListener({ near: 100, far: 500, panDistance: 300 });
    let e;
    const moveTo =
      (x, y) =>
      ({ world }) =>
        world.set(e, Position, { x, y });
    const { both, left, voices } = await audio.render(28, {
      0({ world }) {
        world.spawn(Position({ x: 1000, y: 1000 }), ears);
        e = world.spawn(Position({ x: 1000, y: 950 }), SoundSource({ clip: 'mono.wav', loop: true }));
      },
      4: moveTo(1000, 1200),
      8: moveTo(700, 1000),
      12: moveTo(1600, 1000),
      16: ({ world }) => world.spawn(Position({ x: 1200, y: 1000 }), ears),
      20: ({ world }) => world.despawn(e),
      24: ({ world }) => craton.playSound(world, 'mono.wav', { at: { x: 600, y: 1000 } }),
    });
    const levels = [3, 7, 11, 15, 19, 23, 27].map(both);
    return { levels, step: audio.largestStep(left.subarray(0, 24 * audio.TICK)), voices: voices[15] };
  });
  const expected = [
    [0.7071, 0.7071],
    [0.5303, 0.5303],
    [0.5, 0],
    [0, 0],
    [0, 0.25],
    [0, 0],
    [0.25, 0],
  ];
  expect(levels).toEqual(expected.map((pair) => near(pair)));
  expect(step).toBeLessThan(0.002);
  expect(voices).toBe(0);
});

test('fades are smooth, and follow the ticks', async () => {
  const { levels, step } = await run(async () => {
    let e;
    const { at, left } = await audio.render(70, {
      0: ({ world }) => craton.startSound(world, (e = world.spawn()), 'one.wav', { fade: 0.5 }),
      35: ({ world }) => craton.stopSound(world, e, { fade: 0.5 }),
    });
    return { levels: at(10, 20, 34, 45, 55, 68), step: audio.largestStep(left) };
  });
  expect(levels).toEqual(near([1 / 3, 2 / 3, 1, 2 / 3, 1 / 3, 0], 1.5));
  expect(step).toBeLessThan(0.0002);
});

test('buses and the master scale and mute, each on its own', async () => {
  const levels = await run(async () => {
    const bus =
      (name, settings) =>
      ({ world }) =>
        craton.setBus(world, name, settings);
    const { at } = await audio.render(20, {
      0({ world }) {
        craton.setBus(world, 'ui', { gain: 0.25 });
        craton.playSound(world, 'one.wav', { bus: 'ui' });
        craton.playMusic(world, 'one.wav');
      },
      4: bus('master', { gain: 0.5 }),
      8: bus('music', { muted: true }),
      12: bus('music', { muted: false }),
      16: ({ world }) => craton.fadeBus(world, 'ui', 0, { duration: 0 }),
    });
    return at(0, 7, 11, 15, 19);
  });
  expect(levels).toEqual(near([1.25, 0.625, 0.125, 0.625, 0.5]));
});

test.each(['sfx', 'master'])(
  'pausing %s silences sources and one-shots, which go on from where they were',
  async (bus) => {
    const result = await run(async (name) => {
      const { both, span, stats } = await audio.render(40, {
        0({ world }) {
          craton.playSound(world, 'clock.wav', { pan: -1, gain: 0.5 });
          craton.startSound(world, world.spawn(), 'clock.wav', { pan: 1, gain: 0.5 });
        },
        12: ({ world }) => craton.setBus(world, name, { paused: true }),
        20: ({ world }) => craton.playSound(world, 'one.wav'),
        30: ({ world }) => craton.setBus(world, name, { paused: false }),
      });
      return { before: both(12), during: [audio.peak(span(14, 30)), both(20)[1]], after: both(36), ...stats() };
    }, bus);
    expect(result).toMatchObject({ before: near([0.2, 0.2]), during: [0, 0], after: near([0.3, 0.3]), dropped: 1 });
  },
);

test('music loops without a gap, also after an introduction', async () => {
  const { error, intro } = await run(async () => {
    const { left } = await audio.render(30, { 0: ({ world }) => craton.playMusic(world, 'tone.wav') });
    const { at } = await audio.render(40, {
      0: ({ world }) => craton.playMusic(world, 'clock.wav', { loopStart: 0.2, loopEnd: 0.3 }),
    });
    const error = audio.peak(left.map((sample, i) => sample - Math.sin((2 * Math.PI * 400 * i) / audio.RATE)));
    return { error, intro: at(6, 15, 21, 39) };
  });
  expect(error).toBeLessThan(1e-4);
  expect(intro).toEqual(near([0.1, 0.25, 0.25, 0.25]));
});

test('music cross-fades at a steady power', async () => {
  const frames = await run(async () => {
    const { both } = await audio.render(45, {
      0: ({ world }) => craton.playMusic(world, 'mono.wav', { pan: -1 }),
      5: ({ world }) => craton.playMusic(world, 'one.wav', { pan: 1, gain: 0.5, fade: 0.5 }),
    });
    return [4, 10, 20, 30, 44].map(both);
  });
  expect(frames.map(([left, right]) => Math.hypot(left, right))).toEqual(near([1, 1, 1, 1, 1], 2));
  expect([frames[0], frames[2], frames[4]]).toEqual([near([1, 0]), near([0.707, 0.707], 1.5), near([0, 1])]);
});

test('a synth has its wave, frequency, envelope and slide, and holds when it loops', async () => {
  const result = await run(async () => {
    const { frequencyOf, peak } = audio;
    const play = (synth, options) =>
      audio.render(30, { 0: ({ world }) => craton.startSound(world, world.spawn(), synth, { pan: -1, ...options }) });
    const shape = { frequency: 1200, attack: 0.1, decay: 0.1, sustain: 0.5, duration: 0.3, release: 0.1 };
    const envelope = ({ span }, ...frames) => frames.map((frame) => peak(span(frame - 0.05, frame + 0.05)));
    const shaped = await play(shape);
    const slide = await play({ frequency: 500, slideTo: 2000, duration: 0.4 });
    const fullness = async (wave) => {
      const samples = (await play({ wave, frequency: 120 })).span(2, 10);
      return samples.reduce((sum, sample) => sum + Math.abs(sample), 0) / samples.length / peak(samples);
    };
    return {
      envelope: envelope(shaped, 3, 6, 9, 15, 21, 26),
      voices: shaped.voices[29],
      held: envelope(await play(shape, { loop: true }), 28),
      resumed: envelope(await play(shape, { time: 0.1 - 1 / 60 + 0.05 }), 6, 12),
      pitched: frequencyOf((await play(shape, { pitch: 2 })).span(2, 12)),
      slide: frequencyOf(slide.span(11, 13)),
      waves: [await fullness('sine'), await fullness('triangle'), await fullness('square')],
      noise: [
        frequencyOf((await play({ wave: 'noise' })).span(1, 11)),
        frequencyOf((await play({ wave: 'noise', frequency: 300 })).span(1, 11)),
      ],
    };
  });
  expect(result.envelope).toEqual(near([0.5, 1, 0.75, 0.5, 0.25, 0], 1.5));
  expect([result.voices, ...result.held, ...result.resumed]).toEqual(near([0, 0.5, 0.5, 0.25], 1.5));
  expect([result.pitched, result.slide]).toEqual(near([2400, 1000], -1.3));
  expect(result.waves).toEqual(near([2 / Math.PI, 0.5, 0.85], 1));
  expect(result.noise[0]).toBeGreaterThan(5 * result.noise[1]);
});

test('voices run out by priority, then by weight, and a loop gets its voice back', async () => {
  const result = await run(async () => {
    const shot =
      (options) =>
      ({ world }) =>
        craton.playSound(world, 'blip.wav', options);
    const script = {
      0({ world }) {
        craton.playMusic(world, 'one.wav', { gain: 0.01 });
        craton.startSound(world, world.spawn(), 'one.wav', { gain: 0.2, loop: true });
      },
      3: shot({ gain: 0.1 }),
      6: shot({ gain: 0.5 }),
      18: shot({ gain: 0.1, priority: 1 }),
    };
    const { at, voices, stats } = await audio.render(30, script, { voices: 2 });
    return { levels: at(5, 9, 17, 21, 29), most: Math.max(...voices), ...stats() };
  });
  // One of the three is the loop's, from the last of the first blip.
  expect(result).toMatchObject({ levels: near([0.21, 0.51, 0.21, 0.11, 0.21]), most: 2, stolen: 3, dropped: 1 });
});

test('thousands of triggers in one tick and in catch-up ticks keep to the limit, and reuse voices', async () => {
  const result = await run(async () => {
    let panners = 0;
    const { createStereoPanner } = BaseAudioContext.prototype;
    BaseAudioContext.prototype.createStereoPanner = function () {
      panners++;
      return createStereoPanner.call(this);
    };
    const burst = ({ game, world }) => {
      for (let tick = 0; tick < 10; tick++) {
        for (let count = 0; count < 150; count++) craton.playSound(world, 'blip.wav', { gain: 1 / 32 });
        for (let count = 0; count < 150; count++) craton.playSound(world, { frequency: 200 + count }, { gain: 1e-6 });
        game.step();
      }
    };
    const { at, voices, messages } = await audio.render(30, { 0: burst, 2: burst, 10: burst, 20: burst });
    return { levels: at(1, 5, 22), most: Math.max(...voices), panners, messages };
  });
  expect(result).toEqual({ levels: near([1, 1, 1]), most: 32, panners: 64, messages: [] });
});

test('a source restarts, seeks, changes bus and pitch, and stays silent once it is over', async () => {
  const levels = await run(async () => {
    let e;
    const set =
      (values) =>
      ({ world }) =>
        world.set(e, craton.SoundSource, values);
    const { at } = await audio.render(40, {
      0: ({ world }) => craton.startSound(world, (e = world.spawn()), 'clock.wav'),
      3: ({ world }) => craton.startSound(world, e, 'clock.wav'),
      9: set({ time: 1 - 1 / 60 }),
      12: ({ world }) => (craton.setBus(world, 'far', { gain: 0.5 }), set({ bus: 'far' })({ world })),
      15: set({ pitch: 4 }),
    });
    return at(9, 12, 15, 21, 30, 39);
  });
  expect(levels).toEqual(near([0.1, 1.05, 0.55, 0.75, 0, 0]));
});

test('a loop keeps its place through a change of pitch, a pause and a change of its bounds', async () => {
  const levels = await run(async () => {
    let e;
    const change = (values) => (game) => game.world.set(e, craton.SoundSource, values);
    const { at } = await audio.render(50, {
      0: ({ world }) => craton.startSound(world, (e = world.spawn()), 'clock.wav', { loop: true, loopEnd: 0.6 }),
      6: change({ pitch: 2 }),
      12: change({ paused: true }),
      18: change({ paused: false }),
      33: change({ loopEnd: 1 }),
    });
    return at(24, 39);
  });
  expect(levels).toEqual(near([0.5, 0.4]));
});

test('a rollback plays nothing twice and leaves music alone; a restore rebuilds what was playing', async () => {
  const result = await run(async () => {
    let early, late;
    const { both, right } = await audio.render(50, {
      0: ({ world }) => craton.playMusic(world, 'clock.wav', { pan: 1, gain: 0.5 }),
      10({ world }) {
        early = world.snapshot();
        craton.playSound(world, 'one.wav', { pan: -1, gain: 0.125 });
        late = world.snapshot();
      },
      18({ game, world }) {
        world.restore(late);
        game.step(8);
      },
      30: ({ world }) => craton.stopMusic(world),
      40: ({ world }) => world.restore(early),
    });
    const step = audio.largestStep(right.subarray(0, 30 * audio.TICK));
    return { levels: [24, 36, 47].map(both), step };
  });
  expect(result.levels).toEqual([near([0.25, 0.4]), near([0.25, 0]), near([0.25, 0.3])]);
  expect(result.step).toBeLessThan(1e-4);
});

test('a file that is missing or cannot be decoded is named once, and the rest plays', async () => {
  folder.write('broken.ogg', 'not audio');
  const { messages, level } = await run(async () => {
    const play = async ({ game, world }) => {
      craton.playSound(world, 'broken.ogg');
      craton.playMusic(world, 'missing.ogg');
      game.draw();
      await game.ready();
    };
    const { messages, at } = await audio.render(6, {
      0: play,
      1: play,
      2: ({ world }) => craton.playSound(world, 'one.wav'),
    });
    return { messages: messages.sort((a, b) => a.code.localeCompare(b.code)), level: at(4)[0] };
  });
  expect(messages).toEqual([
    { level: 'error', code: 'file-malformed', message: expect.stringMatching(/decode the sound ".*broken.ogg"/) },
    { level: 'error', code: 'file-unreadable', message: expect.stringMatching(/read the sound ".*missing.ogg"/) },
  ]);
  expect(level).toBe(1);
});

test('a one-shot waits a moment for its clip, and no longer', async () => {
  const results = await run(async () => {
    const after = async (seconds) => {
      const clock = craton.manualClock();
      const context = new OfflineAudioContext(2, 128, audio.RATE);
      const { game, world } = await audio.audioGame({ context, preload: [] }, { clock });
      game.start();
      craton.playSound(world, 'one.wav');
      for (let frame = 0; frame <= seconds * 50; frame++) clock.advance(0.02);
      await game.ready();
      game.draw();
      return (await context.startRendering()).getChannelData(0)[0];
    };
    return [await after(0.1), await after(0.5)];
  });
  expect(results).toEqual([1, 0]);
});

test('wild values written straight into components never throw', async () => {
  const result = await run(async () => {
    const { left, messages } = await audio.render(6, {
      0({ world }) {
        world.spawn(craton.Position, craton.SoundListener({ near: 0, far: 0, panDistance: Infinity }));
        world.spawn(craton.SoundSource({ synth: { wave: 'pulse' } }));
        for (const field of ['gain', 'pitch', 'pan', 'time', 'loopStart', 'loopEnd']) {
          for (const value of [NaN, Infinity, -Infinity]) {
            const e = world.spawn(craton.Position, craton.SoundSource({ clip: 'one.wav', loop: true }));
            world.columns(craton.SoundSource)[field][e] = value;
          }
        }
      },
    });
    return { finite: left.every(Number.isFinite), heard: audio.peak(left) > 0, messages };
  });
  expect(result).toMatchObject({
    finite: true,
    heard: true,
    messages: [{ message: expect.stringContaining('"pulse"') }],
  });
});

test('a bus runs Tone effects in order, changes them, and names one that it cannot make', async () => {
  folder.write('tone.js', await bundle(`export * from 'tone'; export * from 'craton'; export * from 'craton/audio';`));
  const page = await open();
  const result = await page.evaluate(async () => {
    // One bundle, so that the game and its effects share one copy of Tone.
    const { Delay, Gain, Reverb, WaveShaper } = (globalThis.craton = await import('./tone.js'));
    const made = [];
    const effects = {
      half: () => made[made.push(new Gain(0.5)) - 1],
      square: async (context) => new WaveShaper({ context, mapping: (x) => x * x }),
      late: () => new Delay(0.05),
      hall: () => new Reverb(1),
      wrong: () => ({}),
    };
    const use =
      (...names) =>
      async ({ game, world }) => {
        craton.setBus(world, 'music', { effects: names });
        await game.ready();
      };
    const script = {
      0: ({ world }) => craton.playMusic(world, 'one.wav'),
      2: use('half', 'square'),
      4: use('square', 'half'),
      6: use('late'),
      12: use('half', 'unknown'),
      14: use('wrong'),
      16: use('hall'),
      20: ({ world }) => craton.stopMusic(world),
    };
    const { at, span, messages } = await audio.render(30, script, { effects });
    const disposed = made.map((effect) => effect.disposed);
    return { levels: at(1, 3, 5, 8, 10, 13, 15), tail: audio.peak(span(25, 30)), messages, disposed };
  });
  expect(result.levels).toEqual(near([1, 0.25, 0.5, 0, 1, 1, 1]));
  expect(result.tail).toBeGreaterThan(0.001);
  expect(result.disposed).toEqual([true, true, true]);
  expect(result.messages).toMatchObject([
    { code: 'unknown-name', message: expect.stringMatching(/"music".*no effect "unknown"/) },
    { code: 'invalid-option', message: expect.stringMatching(/effects.wrong must return a new Tone node/) },
  ]);
});

test('the hash is the same with and without speakers, and disposing silences them', async () => {
  const { hashes, levels } = await run(async () => {
    const play = ({ world }) => {
      craton.playMusic(world, 'one.wav', { fade: 0.1 });
      craton.playSound(world, { frequency: 300 }, { gain: 0, bus: 'ui' });
    };
    const heard = await audio.render(10, { 0: play, 9: play });
    const silent = await craton.createGame({ plugins: [craton.sound()] });
    for (const ticks of [9, 1]) {
      play(silent);
      silent.step(ticks);
    }
    const context = new OfflineAudioContext(2, 256, audio.RATE);
    const { game, world } = await audio.audioGame({ context });
    craton.playMusic(world, 'one.wav');
    game.draw();
    context.suspend(127 / audio.RATE).then(() => (game.dispose(), context.resume()));
    const samples = (await context.startRendering()).getChannelData(0);
    return { hashes: [heard.world.hash(), silent.world.hash()], levels: [samples[100], samples[200]] };
  });
  expect(hashes[0]).toBe(hashes[1]);
  expect(levels).toEqual([1, 0]);
});
