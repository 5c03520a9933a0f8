import { Position, teleport, Teleported } from '@craton/ecs-core';
import { createMap, createObjectLayer, OnLayer } from '@craton/tilemap';
import { attach, createView, detach, loadSheet, spawnRectangle, Sprite } from '../index.ts';
import { at, near, newGame } from '../test-support/games.ts';

const frame = (x, more = {}) => ({ frame: { x, y: 0, w: 4, h: 6 }, ...more });

async function load(file) {
  const { assets } = (await newGame()).game;
  assets.provide('art/hero.json', new TextEncoder().encode(`\ufeff${JSON.stringify(file)}`));
  return loadSheet('art/hero.json', { assets });
}

test("Aseprite's tags become clips, with their directions, repeats and durations", async () => {
  const tag = (name, direction, repeat) => ({ name, from: 0, to: 2, direction, repeat });
  const { image, clips } = await load({
    frames: { 'a 0': frame(0, { duration: 50 }), 'a 1': frame(4, { duration: 250 }), 'a 2': frame(8) },
    meta: {
      image: 'my hero.png',
      frameTags: [tag('back', 'reverse'), tag('sway', 'pingpong'), tag('nod', 'pingpong_reverse', '2')],
    },
  });
  expect(image).toBe('art/my hero.png');
  expect(clips).toMatchObject([
    { name: 'back', frames: [2, 1, 0], durations: [0.1, 0.25, 0.05], mode: 'repeat' },
    { name: 'sway', frames: [0, 1, 2], mode: 'pingPong' },
    { name: 'nod', frames: [2, 1, 0, 1, 2], mode: 'once' },
  ]);
});

test("TexturePacker's forms give the same frames", async () => {
  const frames = [
    frame(0, { filename: 'a', rotated: true, spriteSourceSize: { x: 1, y: 2 }, sourceSize: { w: 8, h: 9 } }),
  ];
  const listed = await load({ frames, animations: { idle: ['a'] }, meta: { image: 'h.png' } });
  expect(listed).toMatchObject({
    frames: [{ name: 'a', rotated: true, trimY: 2, fullWidth: 8 }],
    clips: [{ name: 'idle', frames: [0] }],
  });
  expect((await load({ textures: [{ image: 'h.png', frames }] })).frames).toEqual(listed.frames);
});

test.each([
  [{ frames: [{}], meta: { image: 'h.png' } }, /hero\.json.*frames\.0\.frame/],
  [
    { frames: [frame(0)], meta: { image: 'h.png', frameTags: [{ name: 'run', from: 0, to: 5 }] } },
    /"run" has frames 0 to 5/,
  ],
  [null, /hero\.json.*frames/],
])('a bad sheet is refused with its cause', async (file, cause) => {
  await expect(load(file)).rejects.toThrow(cause);
});

test("a parent's teleport is one for its children too, once", async () => {
  const { game, world } = await newGame();
  const [hero, sword, tip] = [0, 1, 2].map(() => world.spawn(Position));
  attach(world, sword, hero, { x: 10 });
  attach(world, tip, sword, { x: 5 });
  teleport(world, hero, { x: 400, y: 0 });
  const jumps = [0, 1, 2].flatMap(() => (game.step(), world.read(Teleported)));
  expect(jumps.map(({ x }) => x)).toEqual([410, 415]);
});

test('children turn, flip and go with their parent, with no lag down a chain', async () => {
  const { game, world } = await newGame();
  const [tip, sword, hero] = [0, 1, 2].map(() => world.spawn(Position, Sprite));
  attach(world, sword, hero, { x: 10 });
  attach(world, tip, sword, { x: 5, turns: false });
  world.add(hero, Position({ x: 100, y: 50 }), Sprite({ rotation: Math.PI / 2, scaleX: 2, flipX: true }));
  game.step();
  expect([...at(world, sword), ...at(world, tip)]).toEqual(near(100, 30, 100, 35));
  expect([sword, tip].map((e) => world.get(e, Sprite).rotation)).toEqual(near(Math.PI / 2, 0));
  expect(() => attach(world, hero, tip)).toThrow();
  detach(world, tip);
  world.despawn(hero);
  expect([sword, tip].map((e) => world.isAlive(e))).toEqual([false, true]);
});

test('sprites and attached drawings are despawned with their layer or view, and with no other', async () => {
  const { world } = await newGame();
  const [map, view] = [createMap(world, { tileWidth: 8, tileHeight: 8 }), createView(world)];
  const places = [createObjectLayer(world, map), createObjectLayer(world, map), view];
  const sprites = places.map((layer) => world.spawn(Position, Sprite, OnLayer({ layer })));
  sprites.push(spawnRectangle(world, { layer: places[0] }));
  attach(world, sprites[3], sprites[1]);
  const alive = () => sprites.map((sprite) => world.isAlive(sprite));
  world.despawn(places[0]);
  expect(alive()).toEqual([false, true, true, false]);
  world.despawn(map);
  world.despawn(view);
  expect(alive()).toEqual([false, false, false, false]);
});
