import { inkOf, useStage } from './scenes.ts';

const { inStage } = useStage();

const drawTexts = (cases) =>
  inStage(
    120,
    90,
    async (c, all) => {
      const pictures = [];
      for (const { typed, ...options } of all) {
        const e = c.spawnText(c.world, options);
        if (typed !== undefined) c.typeText(c.world, e, { rate: 60 });
        c.game.step(typed ?? 0);
        pictures.push(await c.shot());
        c.world.despawn(e);
      }
      return pictures;
    },
    cases,
  );

test.each(['<b>&amp;</b>', 'Ångström é', '漢字かな', '👩‍👩‍👧 🎉'])(
  '%s is drawn as the browser draws that text',
  async (text) => {
    const [ours, theirs] = await inStage(
      120,
      30,
      async ({ world, spawnText, readPixels, game }, words) => {
        spawnText(world, { text: words });
        await game.ready();
        const context = new OffscreenCanvas(120, 30).getContext('2d');
        context.font = '16px sans-serif';
        context.fillText(words, 0, context.measureText('').fontBoundingBoxAscent);
        return [readPixels(world), context.getImageData(0, 0, 120, 30)].map(({ data }) =>
          [...data].filter((_, at) => at % 4 === 3),
        );
      },
      text,
    );
    const ink = (alphas) => alphas.reduce((sum, alpha) => sum + alpha, 0);
    expect(ink(ours)).toBeGreaterThan(5000);
    // Browsers thin or thicken a glyph's edge by its colour.
    expect(ink(ours.map((alpha, at) => Math.abs(alpha - theirs[at])))).toBeLessThan(ink(theirs) * 0.25);
  },
);

test('text is aligned nine ways within its box', async () => {
  const places = ['left', 'center', 'right'].flatMap((align) =>
    ['top', 'center', 'bottom'].map((verticalAlign) => ({ align, verticalAlign })),
  );
  const inks = (await drawTexts(places.map((place) => ({ text: 'H', width: 120, height: 90, ...place })))).map(
    (pixels) => inkOf(pixels),
  );
  const thirds = inks.map(({ left, top }) => `${Math.floor(left / 40)}${Math.floor(top / 30)}`);
  expect(thirds).toEqual(['00', '01', '02', '10', '11', '12', '20', '21', '22']);
});

test('text with no spaces wraps within its width', async () => {
  const [ink] = (await drawTexts([{ text: '漢字かな'.repeat(5), width: 60 }])).map((pixels) => inkOf(pixels));
  expect([ink.right <= 60, ink.bottom > 30]).toEqual([true, true]);
});

test('a typewriter shows whole characters, each where it will stay', async () => {
  const box = { text: 'He\u0301llo', width: 120, align: 'right' };
  const [none, one, midAccent, two, all] = (await drawTexts([0, 1, 2, 3, 6].map((typed) => ({ ...box, typed })))).map(
    (pixels) => inkOf(pixels),
  );
  expect([none.count, midAccent, one.left, two.right > one.right, all.right > 115]).toEqual([
    0,
    one,
    all.left,
    true,
    true,
  ]);
});
