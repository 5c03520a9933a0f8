import { useBrowser } from '../support/browser.ts';

const browser = useBrowser();

test('the overlays draw a solid, a body, and its route round the solid', async () => {
  const page = await browser.open();
  const pixels = await page.evaluate(async () => {
    const c = craton;
    const { game, world, shot } = await c.stage(160, 120, { plugins: [c.movement(), c.collision(), c.navigation()] });
    world.spawn(c.Position({ x: 80.5, y: 0.5 }), c.Body({ type: 'solid', width: 20, height: 200 }));
    const chaser = world.spawn(c.Position({ x: 20.5, y: 30.5 }), c.Body({ width: 10, height: 10 }));
    c.navigate(world, chaser, { x: 140, y: 30 }, { speed: 1 });
    c.showCollision(world);
    c.showNavigation(world);
    game.step(20);
    return shot();
  });
  const isMostly = (channel) => (pixel) => pixel[channel] > 100 && pixel[channel] === Math.max(...pixel.slice(0, 3));
  const column = (x) => pixels.map((row) => row[x]);
  expect(pixels[10].slice(68, 73).some(isMostly(0))).toBe(true);
  expect(pixels[27].slice(13, 18).some(isMostly(1))).toBe(true);
  expect(column(80).findIndex(isMostly(2))).toBeGreaterThan(100);
});
