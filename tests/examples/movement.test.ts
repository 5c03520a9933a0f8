import { Position } from 'craton';
import { supplyInput } from 'craton/input';
import { Body, GridPosition, isScripted } from 'craton/movement';
import { findLayer, cellAt, getCell } from 'craton/tilemap';
import hexGrid from '../../examples/hex-grid.ts';
import platformer, { Player } from '../../examples/platformer.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, keepShot, openExample } from '../support/examples.ts';

const browser = useBrowser();

const stepPlayer = (page, ticks) =>
  page.evaluate((count) => {
    const { game, example } = globalThis;
    game.step(count);
    game.draw();
    return game.world.get(game.world.query(example.Player)[0], craton.Position);
  }, ticks);

test('the platformer runs over its hill without leaving the ground, and jumps up through a plank onto it', async () => {
  const game = await platformer(undefined, ASSET_ROOT);
  const { world } = game;
  const [hero] = world.query(Player);
  game.step(2);
  supplyInput(world, { actions: { run: 1 } });
  const trail = Array.from(
    { length: 240 },
    () => (game.step(), { ...world.get(hero, Position), ...world.get(hero, Body) }),
  );
  expect([Math.min(...trail.map(({ y }) => y)), trail.every(({ onGround }) => onGround)]).toEqual([
    expect.closeTo(91, 1),
    true,
  ]);
  supplyInput(world, { actions: { run: 0, jump: 1 } });
  game.step(60);
  expect(world.get(hero, Position)).toEqual({ x: expect.closeTo(368, 0), y: expect.closeTo(91, 1) });
});

test('real keys take the platformer up its slope', async () => {
  const page = await openExample(browser, 'platformer');
  await page.keyboard.down('ArrowRight');
  const { x, y } = await stepPlayer(page, 60);
  await keepShot(page, 'platformer');
  expect(y).toBeCloseTo(123 - (x + 3 - 112), 1);
  expect(x).toBeGreaterThan(120);
});

test('the top-down walker stops at the foot of a house, and is no faster on a diagonal', async () => {
  const page = await openExample(browser, 'top-down');
  await page.keyboard.down('KeyW');
  expect(await stepPlayer(page, 90)).toEqual({ x: 1216, y: expect.closeTo(630, 1) });
  await keepShot(page, 'top-down');
  await page.keyboard.up('KeyW');
  await page.keyboard.down('KeyS');
  await page.keyboard.down('KeyD');
  const { x, y } = await stepPlayer(page, 20);
  expect(Math.hypot(x - 1216, y - 630)).toBeCloseTo(20, 1);
});

test('a click sends the scout round the river, in a browser and in Node alike', async () => {
  const page = await openExample(browser, 'hex-grid', { width: 560, height: 280 });
  await page.mouse.click(412, 32);
  await page.evaluate(({ game } = globalThis) => (game.step(200), game.draw()));
  await keepShot(page, 'hex-grid');

  const game = await hexGrid(undefined, ASSET_ROOT);
  const { world } = game;
  const [[scout], ground] = [world.query(GridPosition), findLayer(world, 'Ground')];
  supplyInput(world, { screen: { width: 560, height: 280 } });
  game.step();
  supplyInput(world, { actions: { go: 1 }, pointer: { x: 412, y: 32, focused: true } });
  const crossed = Array.from(
    { length: 199 },
    () => (game.step(), getCell(world, ground, cellAt(world, ground, world.get(scout, Position)))),
  );
  expect([world.get(scout, GridPosition), isScripted(world, scout), crossed.includes(3)]).toMatchObject([
    { column: 8, row: 0 },
    false,
    false,
  ]);
  expect(
    await page.evaluate(({ game: { world: drawn } } = globalThis) =>
      drawn.get(drawn.query(drawn.lookUp('component', 'GridPosition'))[0], craton.Position),
    ),
  ).toEqual(world.get(scout, Position));
});
