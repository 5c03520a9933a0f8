import { Body, Velocity } from 'craton/movement';
import {
  Brittle,
  Danger,
  Droplet,
  Option,
  Progress,
  Snuffed,
  Spitter,
  Spring,
  Stage,
  Walker,
} from '../../apps/demo/src/components.ts';
import { leaveFor, placeOf } from '../../apps/demo/src/places.ts';
import { allowRewind } from '../../apps/demo/src/rewind.ts';
import { playLevel } from './support.ts';

/** The last cell before the first pit of the wood. */
const BRINK = [31, 17];

test('a held jump clears three tiles, and a tap far less', async () => {
  const { hold, at } = await playLevel('wood');
  const ground = at().y;
  const height = (held) =>
    ground - Math.min(...Array.from({ length: 60 }, (_, tick) => (hold(1, { jump: +(tick < held) }), at().y)));
  expect(height(60)).toBeGreaterThan(50);
  expect(height(2)).toBeLessThan(28);
});

test.each([
  [3, true],
  [9, false],
])('a jump %i ticks after running off an edge counts: %s', async (late, counts) => {
  const { world, hero, hold } = await playLevel('wood', BRINK);
  while (world.get(hero, Body).onGround) hold(1, { run: 1 });
  hold(late);
  hold(1, { jump: 1 });
  expect(world.get(hero, Velocity).y < 0).toBe(counts);
});

test.each([
  [4, true],
  [45, false],
])('a jump pressed %i pixels before landing counts: %s', async (early, counts) => {
  const { hold, place, at } = await playLevel('wood');
  const ground = at();
  place({ ...ground, y: ground.y - 60 });
  while (at().y < ground.y - early - 5) hold(1);
  hold(14, { jump: 1 });
  expect(at().y < ground.y - 10).toBe(counts);
});

test('a snail keeps to its ledge, is beaten from above, and snuffs from the side', async () => {
  const { world, hero, hold, place, at } = await playLevel('wood');
  const [first, second] = world.query(Walker);
  const path = Array.from({ length: 20 }, () => (hold(40), at(first).x));
  expect([Math.min(...path) > 35 * 16, Math.max(...path) < 50 * 16]).toEqual([true, true]);
  place({ x: at(first).x, y: at(first).y - 20 });
  hold(12);
  expect([world.has(first, Walker), world.has(hero, Snuffed)]).toEqual([false, false]);
  hold(40);
  place(at(second));
  hold(3);
  expect([world.has(second, Danger), world.has(hero, Snuffed)]).toEqual([true, true]);
});

test('a mushroom throws the hero high, and a stone gives way and comes back', async () => {
  const { world, hero, hold, place, at } = await playLevel('wood');
  const mushroom = at(world.query(Spring)[0]);
  place(mushroom);
  hold(32);
  expect(mushroom.y - at().y).toBeGreaterThan(8 * 16);
  const [stone] = world.query(Brittle);
  place({ x: at(stone).x, y: at(stone).y - 18 });
  hold(25);
  expect(world.get(hero, Body).ground).toBe(stone);
  hold(70);
  expect([world.has(stone, Body), world.has(hero, Snuffed)]).toEqual([false, true]);
  hold(120);
  expect(world.has(stone, Body)).toBe(true);
});

test('a drip snuffs the hero, and its drops do not pile up', async () => {
  const { world, hero, hold, place, at } = await playLevel('cave');
  place({ x: at(world.query(Spitter)[0]).x, y: at().y });
  hold(150);
  expect(world.has(hero, Snuffed)).toBe(true);
  hold(400);
  expect(world.count(Droplet)).toBeLessThan(4);
});

test('the press of jump that relights the hero is not also a jump', async () => {
  const { world, hero, hold, place, at } = await playLevel('wood');
  const start = at();
  place({ x: 33.5 * 16, y: 300 });
  hold(70, { run: 0.1 });
  expect(world.has(hero, Snuffed)).toBe(true);
  hold(12, { jump: 1 });
  expect([world.has(hero, Snuffed), at()]).toEqual([false, start]);
});

test('three falls lose the game', async () => {
  const { world, hold, place, at } = await playLevel('wood');
  const start = at();
  for (const hearts of [2, 1, 0]) {
    place({ x: 33.5 * 16, y: 300 });
    hold(260);
    expect(world.resource(Progress).hearts).toBe(hearts);
    if (hearts > 0) expect(at()).toEqual(start);
  }
  expect(placeOf(world).screen).toBe('lost');
  expect(Array.from(world.query(Option), (e) => world.get(e, Option).label)).toEqual(['Continue', 'Back to the title']);
});

test('the rewind undoes a fall at no cost', async () => {
  const { game, world, hero, hold, at } = await playLevel('wood', BRINK);
  allowRewind(game);
  const brink = at();
  hold(30);
  hold(70, { run: 0.4 });
  expect(world.has(hero, Snuffed)).toBe(true);
  hold(45, { rewind: 1 });
  hold(300);
  expect([at(), world.has(hero, Snuffed), world.resource(Progress).hearts]).toEqual([brink, false, 3]);
});

test('the rewind stops where the level began', async () => {
  const { game, world, hold } = await playLevel('wood');
  allowRewind(game);
  leaveFor(world, 'cave');
  hold(100);
  hold(200, { rewind: 1 });
  expect([placeOf(world).title, world.tick - world.resource(Stage).since]).toEqual(['Glimmer Deep', 2]);
});
