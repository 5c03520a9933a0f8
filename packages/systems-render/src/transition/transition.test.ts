import { Position } from '@craton/ecs-core';
import { createMap, Layer } from '@craton/tilemap';
import * as render from '../index.ts';
import { near, newGame } from '../test-support/games.ts';

const { Drawing, FadeFinished, fadeIn, fadeOut, fadeTo, Reveal, reveal, setOpacity, Sprite } = render;

test.each([
  ['sprite', Sprite, (world) => world.spawn(Position, Sprite)],
  ['drawing', Drawing, (world) => render.spawnRectangle(world, {})],
  ['layer', Layer, (world) => createMap(world, { tileWidth: 1, tileHeight: 1 })],
])('a %s fades out, hides, reports, and fades in again', async (_, component, make) => {
  const { game, world } = await newGame();
  const e = make(world);
  fadeOut(world, e, { duration: 1 });
  game.step(15);
  expect(world.get(e, component)).toMatchObject({ opacity: 0.75, visible: true });
  game.step(45);
  expect([world.get(e, component), world.read(FadeFinished)]).toMatchObject([
    { opacity: 0, visible: false },
    [{ entity: e }],
  ]);
  fadeIn(world, e, { duration: 0 });
  game.step();
  expect(world.get(e, component)).toMatchObject({ opacity: 1, visible: true });
});

test('opacity is clamped, a cancelled fade reports nothing, and hiding can be turned off', async () => {
  const { game, world } = await newGame();
  const e = world.spawn(Position, Sprite);
  setOpacity(world, e, -3);
  expect(world.get(e, Sprite)).toMatchObject({ opacity: 0, visible: false });
  fadeTo(world, e, 9, { duration: 1 });
  game.step(30);
  render.cancelFade(world, e);
  game.step();
  expect([world.get(e, Sprite).opacity, world.read(FadeFinished)]).toEqual([0.5, []]);
  fadeOut(world, e, { duration: 0.1, hideWhenTransparent: false });
  game.step(6);
  expect(world.get(e, Sprite)).toMatchObject({ opacity: 0, visible: true });
  expect(() => fadeIn(world, world.spawn(), { duration: 1 })).toThrow(/not a sprite, a drawing or a layer/);
});

test('a reveal eases from where it is, and keeps its side', async () => {
  const { game, world } = await newGame();
  const e = world.spawn(Position, Sprite);
  reveal(world, e, -1, { side: 'top' });
  reveal(world, e, 2, { duration: 1, easing: 'easeInQuad' });
  game.step(30);
  expect(Object.values(world.get(e, Reveal))).toEqual([...near(0.25), 'top']);
  game.step(30);
  expect([world.get(e, Reveal).progress, world.read(render.RevealFinished)]).toEqual([1, [{ entity: e }]]);
});

test('a drawing’s opacity is clamped when it is spawned', async () => {
  const { world } = await newGame();
  const drawings = [-1, 3].map((opacity) => render.spawnRectangle(world, { opacity }));
  expect(drawings.map((e) => world.get(e, Drawing).opacity)).toEqual([0, 1]);
});
