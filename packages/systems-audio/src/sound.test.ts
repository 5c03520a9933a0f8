import { createGame, defineSystem } from '@craton/ecs-core';
import {
  fadeBus,
  fadeSound,
  getBus,
  listAudioDevices,
  Music,
  openAudioDevice,
  playMusic,
  playSound,
  setBus,
  sound,
  SoundFade,
  SoundFadeFinished,
  SoundPlayed,
  SoundSource,
  SoundStats,
  speakers,
  startSound,
  stopMusic,
  stopSound,
} from './index.ts';

let game, world, e;
const source = (entity = e) => world.get(entity, SoundSource);

beforeEach(async () => {
  game = await createGame({ plugins: [sound()], capacity: 64 });
  world = game.world;
  e = world.spawn();
});

test('a one-shot is an event, and spawns nothing', () => {
  playSound(world, 'coin.wav', { gain: 0.5, at: { x: 3, y: 4 } });
  playSound(world, { wave: 'noise' }, { bus: 'ui' });
  expect(world.read(SoundPlayed)).toMatchObject([
    { clip: 'coin.wav', synth: null, bus: 'sfx', gain: 0.5, placed: true, x: 3, y: 4 },
    { clip: '', synth: { wave: 'noise', frequency: 20_000 }, bus: 'ui', placed: false },
  ]);
  expect(world.entityCount).toBe(1);
});

test("a clip's time runs at its pitch, a synth's does not, and a new start begins again", () => {
  const note = world.spawn();
  startSound(world, e, 'engine.wav', { pitch: 2, time: 1 });
  startSound(world, note, {}, { pitch: 2 });
  game.step(30);
  expect(source().time).toBeCloseTo(2, 9);
  expect(source(note).time).toBeCloseTo(0.5, 9);
  startSound(world, e, 'engine.wav');
  expect(source()).toMatchObject({ time: 0, pitch: 1, startTick: 30 });
});

test.each([
  ['the source', (paused) => world.set(e, SoundSource, { paused })],
  ['its bus', (paused) => setBus(world, 'sfx', { paused })],
  ['the master', (paused) => setBus(world, 'master', { paused })],
])('pausing %s holds its time and its fade', (_, pause) => {
  startSound(world, e, 'a.wav', { fade: 1 });
  setBus(world, 'music', { paused: true });
  game.step(15);
  pause(true);
  game.step(100);
  pause(false);
  game.step(15);
  expect(source().time).toBeCloseTo(0.5, 9);
  expect(source().gain).toBeCloseTo(0.5, 6);
});

test('a fade follows its easing, lands on its last tick and says so', () => {
  startSound(world, e, 'a.wav');
  fadeSound(world, e, 0.2, { duration: 0.5, easing: 'easeInQuad' });
  game.step(15);
  expect(source().gain).toBeCloseTo(0.8, 6);
  game.step(14);
  expect(world.read(SoundFadeFinished)).toEqual([]);
  game.step();
  expect(source().gain).toBe(Math.fround(0.2));
  expect(world.read(SoundFadeFinished)).toEqual([{ entity: e }]);
  expect(world.has(e, SoundFade)).toBe(false);
});

test('stopping removes the source and keeps the entity, unless it is started again first', () => {
  startSound(world, e, 'a.wav');
  stopSound(world, e, { fade: 0.1 });
  game.step(3);
  startSound(world, e, 'a.wav');
  game.step(10);
  expect(source().gain).toBe(1);
  stopSound(world, e, { fade: 0.1 });
  game.step(6);
  stopSound(world, e);
  expect(world.componentsOf(e)).toEqual([]);
});

test('a fade whose source was removed goes too', () => {
  startSound(world, e, 'a.wav', { fade: 1 });
  world.remove(e, SoundSource);
  game.step();
  expect(world.componentsOf(e)).toEqual([]);
});

test('music cross-fades at a steady power, and the old track is despawned', () => {
  const first = playMusic(world, 'day.ogg');
  expect(source(first)).toMatchObject({ bus: 'music', loop: true, priority: 255, gain: 1 });
  expect(playMusic(world, 'day.ogg', { fade: 1 })).toBe(first);
  const second = playMusic(world, 'night.ogg', { fade: 1 });
  for (let tick = 1; tick < 60; tick++) {
    game.step();
    expect(source(first).gain ** 2 + source(second).gain ** 2).toBeCloseTo(1, 5);
  }
  game.step();
  expect([world.isAlive(first), ...world.query(Music)]).toEqual([false, second]);
  stopMusic(world, { fade: 0.5 });
  const third = playMusic(world, 'night.ogg');
  game.step(30);
  expect([...world.query(SoundSource)]).toEqual([third]);
  stopMusic(world);
  expect(world.entityCount).toBe(1);
});

test('a bus keeps the settings that are not given, and setting its gain ends a fade', () => {
  expect(getBus(world, 'music')).toEqual({ gain: 1, muted: false, paused: false, effects: [] });
  setBus(world, 'music', { effects: ['hall'] });
  fadeBus(world, 'music', 0, { duration: 1 });
  setBus(world, 'music', { muted: true });
  game.step(30);
  expect(getBus(world, 'music')).toEqual({ gain: 0.5, muted: true, paused: false, effects: ['hall'] });
  setBus(world, 'music', { gain: 2 });
  game.step(30);
  expect(getBus(world, 'music').gain).toBe(2);
});

test('a snapshot in the middle of fades continues the same in a new world', async () => {
  playMusic(world, 'day.ogg');
  playMusic(world, { frequency: 220 }, { fade: 1 });
  fadeBus(world, 'master', 0.1, { duration: 2 });
  game.step(20);
  const other = await createGame({ plugins: [sound()] });
  other.world.restore(world.snapshot());
  for (const each of [game, other]) each.step(70);
  expect(other.world.hash()).toBe(world.hash());
  expect(getBus(other.world, 'master').gain).toBeCloseTo(0.325, 6);
});

test('without audio, speakers do nothing and the hash is the same', async () => {
  const run = async (...plugins) => {
    const beep = defineSystem({ name: 'beep', run: (w) => playSound(w, 'missing.wav', { pitch: 1 + w.random() }) });
    const each = await createGame({ plugins: [sound(), ...plugins], systems: [beep] });
    playMusic(each.world, 'missing.ogg', { fade: 1 });
    await each.ready();
    each.step(20);
    each.draw();
    expect(each.world.resource(SoundStats).running).toBe(false);
    return each.world.hash();
  };
  expect(await run(speakers({ preload: ['missing.wav'] }))).toBe(await run());
});

test('without a browser there are no devices, and opening one says why', async () => {
  expect(await listAudioDevices()).toEqual([]);
  expect(await openAudioDevice().catch((error) => error)).toFailWith('unsupported-platform', 'need a browser');
  expect(await openAudioDevice('speaker').catch((error) => error)).toFailWith('invalid-argument', '"speaker"');
});

test.each([
  [() => playSound(world, ''), 'invalid-argument', /playSound: the sound must be/],
  [() => playSound(world, new Uint8Array(4)), 'invalid-argument', /the sound must be/],
  [() => playSound(world, 'a', { volume: 1 }), 'invalid-option', /no option "volume"/],
  [() => playSound(world, 'a', { pan: 2 }), 'invalid-argument', /pan .* -1 to 1, but is 2/],
  [() => playSound(world, 'a', { at: { x: NaN, y: 0 } }), 'invalid-argument', /at.x/],
  [() => playSound(world, { wave: 'pulse' }), 'invalid-argument', /wave must be one of/],
  [() => playSound(world, { attack: -1 }), 'invalid-argument', /attack .* but is -1/],
  [() => startSound(world, e, 'a', { pitch: 0 }), 'invalid-argument', /startSound: pitch/],
  [() => startSound(world, e, 'a', { loopStart: 2, loopEnd: 1 }), 'invalid-argument', /after loopStart/],
  [() => startSound(world, 9, 'a'), 'dead-entity', /startSound: entity 9/],
  [() => stopSound(world, e, { fade: -1 }), 'invalid-argument', /stopSound: fade/],
  [() => fadeSound(world, e, 0, { duration: 1 }), 'missing-component', /no SoundSource/],
  [() => fadeBus(world, 'sfx', 0, { duration: 1, easing: 'wobble' }), 'unknown-name', /wobble/],
  [() => playMusic(world, 'a', { gain: -1 }), 'invalid-argument', /playMusic: gain/],
  [() => setBus(world, 'sfx', { muted: 1 }), 'invalid-argument', /muted/],
  [() => setBus(world, 'sfx', { effects: 'hall' }), 'invalid-argument', /effects must be an array/],
  [() => speakers({ voices: 0 }), 'invalid-argument', /voices/],
  [() => speakers({ effects: { hall: {} } }), 'invalid-argument', /effects.hall must be a function/],
  [() => speakers({ context: {} }), 'invalid-argument', /an AudioContext/],
])('bad input changes nothing %#: %s', (act, code, message) => {
  const before = world.hash();
  expect(act).toFailWith(code, message);
  expect(world.hash()).toBe(before);
});

test('a sound in a game with no sound plugin is warned of', async () => {
  const warnings = [];
  const log = { sink: (_, message) => warnings.push(message) };
  for (const plugins of [[sound()], []]) playSound((await createGame({ plugins, log })).world, 'coin.ogg');
  expect(warnings).toEqual([expect.stringContaining('Add sound() and speakers()')]);
});
