import { Position } from '@craton/ecs-core';
import * as render from '../index.ts';
import { newGame } from '../test-support/games.ts';

const { addClip, AnimationCue, AnimationFinished, playAnimation, Sprite } = render;

async function scene(clips) {
  const { game, world } = await newGame({ logicRate: 10 });
  render.addSheet(world, 'a.png', { frameWidth: 4, frameHeight: 4 });
  for (const [name, clip] of Object.entries(clips)) addClip(world, 'a.png', name, clip);
  const e = world.spawn(Position, Sprite({ image: 'a.png' }));
  const frames = (ticks) => Array.from({ length: ticks }, () => [world.get(e, Sprite).frame, game.step()][0]).join('');
  return { game, world, e, frames };
}

test.each([
  [{ frames: [0, 1, 2] }, {}, '01201201'],
  [{ frames: [0, 1, 2], mode: 'once' }, {}, '01222222'],
  [{ frames: [0, 1, 2], mode: 'pingPong' }, {}, '01210121'],
  [{ frames: [7], mode: 'pingPong' }, {}, '77777777'],
  [{ frames: [4, 5], duration: [0.3, 0.1] }, {}, '44454445'],
  [{ frames: [0, 1, 2] }, { speed: 2 }, '02102102'],
  [{ frames: [0, 1, 2] }, { speed: 0.5 }, '00112200'],
])('%j played with %j', async (clip, options, expected) => {
  const { world, e, frames } = await scene({ clip });
  playAnimation(world, e, 'clip', options);
  expect(frames(8)).toBe(expected);
});

test('clips chain, and report their ends and cues', async () => {
  const { world, e, frames } = await scene({
    hit: { frames: [1, 2], cues: { 1: 'strike' } },
    rest: { frames: [8, 9] },
  });
  playAnimation(world, e, 'hit', { next: ['rest'] });
  expect([frames(1), world.read(AnimationCue)]).toEqual(['1', [{ entity: e, clip: 'hit', cue: 'strike' }]]);
  expect([frames(1), world.read(AnimationFinished)]).toEqual(['2', [{ entity: e, clip: 'hit' }]]);
  expect(frames(5)).toBe('89898');
});

test('playing again resumes a pause, and restarts only when asked', async () => {
  const { world, e, frames } = await scene({ walk: { frames: [0, 1, 2, 3, 4, 5] } });
  const steps = [
    () => playAnimation(world, e, 'walk'),
    () => render.pauseAnimation(world, e),
    () => playAnimation(world, e, 'walk'),
    () => playAnimation(world, e, 'walk', { restart: true }),
    () => render.stopAnimation(world, e),
  ];
  expect(steps.map((step) => (step(), frames(2)))).toEqual(['01', '22', '23', '01', '22']);
});

test('an unknown clip or frame is named, with what there is', async () => {
  const { world, e } = await scene({ walk: { frames: [0] } });
  expect(() => playAnimation(world, e, 'wlak')).toThrow(/"a.png" has no clip "wlak". It has "walk"/);
  expect(() => render.showFrame(world, e, 'idle')).toThrow(/no frame "idle"/);
  expect(() => addClip(world, 'b.png', 'x', { frames: [0] })).toThrow(/"b.png" has no sheet/);
  expect(() => addClip(world, 'a.png', 'x', { frames: [0], duration: 0 })).toThrow(/duration/);
});

test.each([1, 2])('steps in bulk match steps taken one by one, with seed %d', async (seed) => {
  // A step with a cue is never taken in bulk.
  async function play(cue) {
    const { game, world } = await newGame({ seed });
    const below = (limit) => Math.floor(world.random() * limit);
    render.addSheet(world, 'a.png', { frameWidth: 4, frameHeight: 4 });
    // More clips than the table has places, some of them too long for it.
    for (let clip = 0; clip < 80; clip++) {
      const frames = Array.from({ length: 1 + below(clip % 8 === 0 ? 40 : 5) }, () => below(100));
      addClip(world, 'a.png', `${clip}`, {
        frames,
        duration: frames.map(() => 0.005 + world.random() / 10),
        mode: ['repeat', 'pingPong', 'once'][clip % 3],
        cues: cue ? { ...frames.map(() => cue) } : {},
      });
    }
    const sprites = Array.from({ length: 200 }, () => world.spawn(Position, Sprite({ image: 'a.png' })));
    for (const e of sprites) {
      playAnimation(world, e, `${below(80)}`, { speed: 0.1 + 3 * world.random(), next: e % 5 ? [] : [`${below(80)}`] });
      if (e % 11 === 0) render.pauseAnimation(world, e);
    }
    const stateOf = (e) => [
      world.get(e, Sprite).frame,
      world.has(e, render.Animation) && world.get(e, render.Animation),
    ];
    return Array.from({ length: 40 }, () => (game.step(), [sprites.map(stateOf), world.read(AnimationFinished)]));
  }
  expect(await play('')).toEqual(await play('step'));
});

test('an image that lacks the playing or the next clip stops the animation, with a warning', async () => {
  const warnings = [];
  const { game, world } = await newGame({ logicRate: 10, log: { sink: (_, message) => warnings.push(message) } });
  for (const image of ['a.png', 'b.png']) {
    render.addSheet(world, image, { frameWidth: 4, frameHeight: 4 });
    addClip(world, image, 'walk', { frames: [1, 2] });
  }
  addClip(world, 'a.png', 'rest', { frames: [3] });
  const sprites = ['plain.png', 'b.png'].map((image) => {
    const e = world.spawn(Position, Sprite({ image: 'a.png' }));
    playAnimation(world, e, 'walk', { next: ['rest'] });
    world.set(e, Sprite, { image });
    return e;
  });
  game.step(5);
  expect(sprites.map((e) => world.get(e, Sprite).frame)).toEqual([1, 2]);
  expect(world.count(render.Animation)).toBe(0);
  expect(warnings).toEqual([expect.stringMatching(/plain\.png/), expect.stringMatching(/rest/)]);
});
