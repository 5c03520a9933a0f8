/* global audio, game, played */
import soundGame from '../../examples/sound.ts';
import { openExample } from '../support/examples.ts';
import { useAudioBrowser } from './support.ts';

const { folder, open, openFile } = useAudioBrowser(['--autoplay-policy=document-user-activation-required']);

/** Playwright's `evaluate` counts as a gesture, so what comes before the first one is the page's own script. */
async function openUntouched(script) {
  const before = `import './audio.js'; await (${script})(); console.log('ready');`;
  folder.write('untouched.html', `<link rel="icon" href="data:,"><script type="module">${before}</script>`);
  folder.write('blank.html', '<link rel="icon" href="data:,">');
  const page = await openFile('blank.html');
  const ready = page.waitForEvent('console', { predicate: (message) => message.text() === 'ready', timeout: 0 });
  await page.goto(new URL('untouched.html', page.url()).href);
  await ready;
  return page;
}

test('sound starts at the first gesture, without the one-shots from before it', async () => {
  const page = await openUntouched(async () => {
    const context = new AudioContext({ sampleRate: audio.RATE });
    const tap = await audio.tap(context);
    const { game, world, stats } = await audio.audioGame({ context });
    craton.playMusic(world, 'one.wav', { gain: 0.25 });
    for (let tick = 0; tick < 20; tick++) {
      craton.playSound(world, 'one.wav');
      game.step();
      if (tick < 10) game.draw();
    }
    addEventListener('keydown', () => (craton.playSound(world, 'one.wav', { gain: 0.125 }), game.draw()));
    globalThis.played = { game, tap, stats, before: { state: context.state, ...stats() } };
  });
  await page.keyboard.press('a');
  const result = await page.evaluate(async () => {
    const { game, tap, stats, before } = played;
    await audio.until(() => tap.context.state === 'running');
    game.draw();
    await audio.until(() => tap.loudest() >= 0.375);
    return { before, after: stats(), peak: tap.loudest() };
  });
  expect(result.before).toMatchObject({ state: 'suspended', running: false, voices: 0, dropped: 10 });
  expect(result.after).toMatchObject({ running: true, voices: 2, dropped: 20 });
  expect(result.peak).toBeCloseTo(0.375, 4);
});

test('its own context also waits for a gesture, and closes with the game', async () => {
  const page = await openUntouched(async () => {
    globalThis.played = await audio.audioGame();
    craton.playMusic(played.world, 'one.wav');
    craton.playSound(played.world, { wave: 'noise' });
    played.game.step();
    played.game.draw();
    played.before = played.stats();
  });
  await page.mouse.click(5, 5);
  const result = await page.evaluate(async () => {
    const { game, world, stats, before, messages } = played;
    await audio.until(() => (game.draw(), stats().running));
    for (const wave of ['noise', 'square']) craton.playSound(world, { wave, slideTo: 100, duration: 0.05 });
    game.draw();
    const { voices } = stats();
    await audio.until(() => (game.draw(), stats().voices === 1));
    let closed = 0;
    const { close } = AudioContext.prototype;
    AudioContext.prototype.close = function () {
      closed++;
      return close.call(this);
    };
    game.dispose();
    return { before, voices, closed, messages };
  });
  expect(result).toMatchObject({ before: { running: false, dropped: 1 }, voices: 3, closed: 1, messages: [] });
});

test('sound resumes after a suspension, without what happened during it', async () => {
  const page = await open();
  await page.mouse.click(5, 5);
  await page.evaluate(async () => {
    const context = new AudioContext({ sampleRate: audio.RATE });
    const tap = await audio.tap(context);
    const { game, world, stats } = await audio.audioGame({ context });
    craton.playMusic(world, 'one.wav', { gain: 0.25 });
    await audio.until(() => (game.draw(), tap.now()[0] === 0.25));
    await context.suspend();
    await audio.until(() => context.state === 'running');

    // As in a phone call, when the system refuses for a while.
    context.resume = () => Promise.reject(new Error('interrupted'));
    const changed = new Promise((done) =>
      context.addEventListener('statechange', () => context.state === 'suspended' && done()),
    );
    await Promise.all([context.suspend(), changed]);
    craton.playSound(world, 'one.wav');
    craton.playMusic(world, 'one.wav', { gain: 0.5, loop: false });
    game.step();
    game.draw();
    delete context.resume;
    globalThis.played = { game, tap, stats };
  });
  await page.mouse.click(5, 5);
  const result = await page.evaluate(async () => {
    const { game, tap, stats } = played;
    await audio.until(() => (game.draw(), tap.loudest() >= 0.5));
    game.dispose();
    return { ...stats(), peak: tap.loudest(), state: tap.context.state };
  });
  expect(result).toMatchObject({ running: true, voices: 1, dropped: 1, peak: 0.5, state: 'running' });
});

test('the example plays three sounds in a page, with the hash that it has in Node', async () => {
  const page = await openExample({ folder, open: openFile }, 'sound');
  await page.mouse.click(5, 5);
  await page.waitForFunction(() => {
    game.draw();
    return game.world.resource(game.world.lookUp('resource', 'SoundStats')).running;
  });
  const heard = await page.evaluate(() => {
    game.step(30);
    game.draw();
    return { ...game.world.resource(game.world.lookUp('resource', 'SoundStats')), hash: game.world.hash() };
  });
  const headless = await soundGame();
  headless.step(30);
  expect(heard).toMatchObject({ voices: 3, dropped: 0, hash: headless.world.hash() });
});
