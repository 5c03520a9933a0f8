import { inkOf, useStage } from './scenes.ts';

const { inStage } = useStage(['--js-flags=--expose-gc', '--enable-precise-memory-info']);

/** Runs in the page: one of each kind of drawing. */
const SPAWN_ALL = `(c, round) => {
  const { world } = c;
  globalThis.dot ??= c.defineFunction('dot', (context) => context.fillRect(0, 0, 4, 4));
  const made = c.createImage(world, 'made' + round, { data: new Uint8Array(64).fill(200), width: 4, height: 4, format: 'RGBA32' });
  const emitter = c.spawnEmitter(world, { x: 50, y: 30, image: 'quarters.png' });
  c.burstParticles(world, emitter, 3);
  return [
    made, emitter,
    c.spawnImage(world, { image: 'made' + round, x: 20 }),
    c.spawnRectangle(world, { width: 8, height: 8, radius: 3, pattern: 'strip.png' }),
    c.spawnText(world, { text: 'é' + round, y: 10 }),
    c.spawnText(world, { text: 'ii', bitmapFont: 'bars.fnt', fontSize: 4, x: 40 }),
    c.spawnCustomDrawing(world, dot, { x: 10, width: 4, height: 4, everyFrame: false }),
    c.spawnVideo(world, { source: 'film.webm', x: 30, y: 12, width: 8, playing: false }),
  ];
}`;

test('after a lost context, every kind of drawing is the same', async () => {
  const [before, after] = await inStage(
    60,
    40,
    async (c, spawnAll) => {
      (0, eval)(spawnAll)(c, 0);
      const first = await c.shot();
      await c.loseContext(c.canvas);
      return [first, await c.shot()];
    },
    SPAWN_ALL,
  );
  const spots = [
    [4, 4],
    [11, 1],
    [21, 1],
    [40, 1],
    [32, 13],
    [50, 30],
  ];
  expect(spots.map(([x, y]) => before[y][x][3] > 127)).toEqual(spots.map(() => true));
  expect(inkOf(before.slice(10).map((row) => row.slice(0, 25))).count).toBeGreaterThan(10);
  expect(after).toEqual(before);
});

test('1,000 cycles of every kind of drawing leave the GPU and the heap as they were', async () => {
  const [early, late] = await inStage(
    60,
    40,
    async (c, source) => {
      const spawnAll = (0, eval)(source);
      const gl = c.canvas.getContext('webgl2');
      const [live, { createTexture, deleteTexture }] = [new Set(), gl];
      gl.createTexture = () => [...live.add(createTexture.call(gl))].at(-1);
      gl.deleteTexture = (texture) => (live.delete(texture), deleteTexture.call(gl, texture));
      const marks = [];
      for (let round = 1; round <= 1200; round++) {
        const all = spawnAll(c, round);
        await c.game.ready();
        c.game.draw();
        for (const e of all) c.world.despawn(e);
        c.game.step();
        c.game.draw();
        if (round % 1000 !== 200) continue;
        // Straight after one collection, the heap still counts up to a megabyte that the browser has yet to let go of.
        for (let pass = 0; pass < 3; pass++)
          await new Promise((resolve) => setTimeout(resolve, 100)).then(() => globalThis.gc());
        marks.push({
          textures: live.size,
          bytes: c.world.resource(c.RenderStats).textureBytes,
          heap: performance.memory.usedJSHeapSize,
        });
      }
      return marks;
    },
    SPAWN_ALL,
  );
  expect([late.textures, late.bytes]).toEqual([early.textures, early.bytes]);
  expect(late.heap - early.heap).toBeLessThan(1_000_000);
}, 600_000);

test.each([
  ['spawnImage', { image: 'gone.png' }],
  ['spawnVideo', { source: 'quarters.png' }],
  ['spawnText', { text: 'a', bitmapFont: 'strip.png' }],
])('%s with %j fails with the name of the file, and the rest is drawn', async (command, options) => {
  const { message, logged, pixels } = await inStage(
    1,
    1,
    async (c, [name, values]) => {
      c[name](c.world, values);
      c.spawnRectangle(c.world, { width: 1, height: 1 });
      const error = await c.game.ready().catch((cause) => cause);
      c.game.draw();
      c.game.draw();
      return { message: error.message, logged: c.messages, pixels: c.pixels() };
    },
    [command, options],
  );
  expect(message).toContain(Object.values(options).at(-1));
  expect([logged.length, pixels[0][0][3]]).toEqual([1, 255]);
});
