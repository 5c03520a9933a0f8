/* global audio */
import { build } from 'esbuild';
import { ROOT } from '../support/files.ts';
import { near, useAudioBrowser } from './support.ts';

const RATE = 48_000;

/** One second of a 16-bit tone, for the fake microphone. */
function toneFile(frequency, level) {
  const bytes = Buffer.alloc(44 + 2 * RATE);
  bytes.write('RIFF....WAVEfmt ....................data');
  const fields = { 4: bytes.length - 8, 16: 16, 20: 0x1_0001, 24: RATE, 28: 2 * RATE, 32: 0x10_0002, 40: 2 * RATE };
  for (const [at, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(at));
  for (let frame = 0; frame < RATE; frame++) {
    bytes.writeInt16LE(Math.round(32_767 * level * Math.sin((2 * Math.PI * frequency * frame) / RATE)), 44 + 2 * frame);
  }
  return bytes;
}

describe('with fake devices', () => {
  const flags = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
  const { run, open, folder } = useAudioBrowser(flags);
  flags.push('--autoplay-policy=no-user-gesture-required');
  flags.push(`--use-file-for-fake-audio-capture=${folder.write('voice.wav', toneFile(500, 0.5))}`);

  test('devices are listed, and open by choice with a name and a format', async () => {
    const result = await run(async () => {
      const lists = [await craton.listAudioDevices(), await craton.listAudioDevices('recording')];
      const spec = { format: 's16le', channels: 1, rate: 22_050 };
      const opened = [await craton.openAudioDevice(lists[0][1], { spec }), await craton.openAudioDevice(lists[1][1])];
      const usual = await craton.openAudioDevice();
      const unknown = (kind) => audio.failure(() => craton.openAudioDevice({ kind, id: 'gone', name: 'Old headset' }));
      return {
        lists,
        opened: opened.map(({ name, kind, physical, spec, paused, blockFrames }) => ({
          name,
          kind,
          physical,
          spec,
          paused,
          blockFrames,
        })),
        specs: [usual.spec, await craton.preferredAudioSpec()],
        errors: [await unknown('playback'), await unknown('recording')],
      };
    });
    result.lists.forEach((list, index) => {
      const kind = ['playback', 'recording'][index];
      expect(list[0]).toEqual({ kind, id: 'default', name: expect.stringContaining('Default') });
      expect(result.opened[index]).toMatchObject({
        kind,
        name: list[1].name,
        physical: list[1],
        paused: false,
        blockFrames: 512,
      });
      expect(result.errors[index]).toFailWith('device-unavailable', /"Old headset": it is not connected/);
    });
    expect(result.opened[0].spec).toEqual({ format: 'f32le', channels: 1, rate: 22_050 });
    expect(result.specs[1]).toEqual(result.specs[0]);
  });

  test.each([true, false])(
    'a streamed tone plays without a click from a minified bundle (isolated: %s)',
    async (isolated) => {
      const stdin = { contents: `export { openAudioStream } from 'craton/audio';`, resolveDir: ROOT };
      const options = { bundle: true, minify: true, keepNames: true, format: 'esm', target: 'es2020', tsconfigRaw: {} };
      await build({ stdin, ...options, outfile: `${folder.path}/minified.js` });
      const page = await open();
      if (!isolated) {
        await page.route('**/audio.html', async (route) => {
          await route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() });
        });
        await page.reload();
      }
      const result = await page.evaluate(async () => {
        const taps = audio.tapDevices();
        const { openAudioStream } = await import('./minified.js');
        const [rate, frames] = [22_050, 33_075];
        let made = 0;
        const callback = (stream, additional) => {
          const length = Math.min(additional / 2, frames - made);
          stream.put(
            Int16Array.from({ length }, () => Math.round(16_384 * Math.sin((2 * Math.PI * 440 * made++) / rate))),
          );
          if (made === frames) stream.flush();
        };
        const stream = await openAudioStream('playback', {
          spec: { format: 's16le', channels: 1, rate },
          callback,
          latency: 1,
        });
        const { device } = stream;
        const [tap] = taps;
        await tap.record(0.05);
        const whilePaused = { paused: device.paused, made };
        // The device took the stream's rate as a hint, so it takes this to make the stream resample.
        stream.frequencyRatio = 1.25;
        device.resume();
        await audio.until(() => tap.loudest() > 0);
        await tap.record(1.3);
        const heard = audio.trim(tap.samples());
        const error = audio.peak(
          heard.subarray(10, -10).map((sample, i) => sample - 0.5 * Math.sin((2 * Math.PI * 550 * (i + 11)) / rate)),
        );
        const { underruns } = stream;
        stream.dispose();
        await audio.until(() => tap.context.state === 'closed');
        return {
          isolated: crossOriginIsolated,
          whilePaused,
          length: heard.length,
          error,
          underruns,
          closed: device.closed,
        };
      });
      expect(result).toMatchObject({ isolated, whilePaused: { paused: true, made: 0 }, underruns: 0, closed: true });
      expect(result.length).toBe(33_075 / 1.25 - 1);
      expect(result.error).toBeLessThan(0.001);
    },
  );

  test('logical devices mix their streams, each with its own gain, pause, map and post-mix tap', async () => {
    const result = await run(async () => {
      const taps = audio.tapDevices();
      const first = await craton.openAudioDevice();
      const second = await craton.openAudioDevice(first);
      const steady = (...frame) => {
        const stream = craton.createAudioStream({ input: first.spec, output: first.spec });
        stream.onGet = (_, bytes) => stream.put(Float32Array.from({ length: bytes / 4 }, (_, i) => frame[i % 2]));
        return stream;
      };
      const heard = [];
      const hear = async (left, right) => {
        await audio.until(() => taps[0].now()[0] === left / 64 && taps[0].now()[1] === right / 64);
        heard.push([left, right]);
      };
      let seen;
      second.onPostMix = (samples, spec) =>
        (seen = { first: [...samples.subarray(0, 2)], length: samples.length, spec });
      await audio.until(() => seen);
      const silence = seen;
      const [a, b, c] = [steady(1 / 64, 0), steady(2 / 64, 0), steady(0, 8 / 64)];
      first.bind(a, b);
      second.bind(c);
      await hear(3, 8);
      second.gain = 0.5;
      await hear(3, 4);
      const afterGain = seen.first;
      first.channelMap = [-1, 0];
      await hear(0, 7);
      first.pause();
      await hear(0, 4);
      second.onPostMix = (samples) => samples.fill(9 / 64);
      await hear(9, 9);
      second.close();
      b.unbind();
      first.resume();
      await hear(0, 1);
      const shared = first.physical === second.physical;
      return {
        steps: heard.length,
        silence,
        afterGain,
        shared,
        contexts: taps.length,
        spec: first.spec,
        map: first.channelMap,
        bound: [a, b, c].map(({ device }) => device === first),
      };
    });
    expect(result).toMatchObject({ steps: 6, shared: true, contexts: 1, map: [-1, 0], bound: [true, false, false] });
    expect(result.silence).toEqual({ first: [0, 0], length: 1024, spec: result.spec });
    expect(result.afterGain).toEqual([0, 4 / 64]);
  });

  test('binding is all or nothing, fixes the side that faces the device, and starts streams together', async () => {
    const result = await run(async () => {
      const taps = audio.tapDevices();
      const device = await craton.openAudioDevice('playback', { latency: 0.3 });
      const odd = { format: 'u8', channels: 3, rate: 11_025 };
      const [a, b, c] = [0, 1, 2].map(() => craton.createAudioStream({ input: device.spec, output: odd }));
      [a, b].forEach((stream, index) => {
        stream.put(new Float32Array(2000).fill(0.25 * (index + 1)));
        stream.flush();
      });
      device.bind(a, b);
      a.output = a.input = odd;
      const errors = [await audio.failure(() => device.bind(c, a)), await audio.failure(() => device.bind({}))];
      await audio.until(() => taps[0].loudest() > 0);
      await taps[0].record(0.05);
      const heard = audio.trim(taps[0].samples());
      const bound = device.streams.length;
      device.close();
      errors.push(await audio.failure(() => device.bind(c)), await audio.failure(() => craton.openAudioDevice(device)));
      return { errors, bound, sides: [a.input, a.output], expected: [odd, device.spec], heard: [...new Set(heard)] };
    });
    expect(result).toMatchObject({ bound: 2, sides: result.expected, heard: [0.75] });
    expect(result.errors[0]).toFailWith('invalid-state', /stream 1 is bound/);
    expect(result.errors[1]).toFailWith('invalid-argument', /from createAudioStream/);
    for (const error of result.errors.slice(2)) expect(error).toFailWith('invalid-state', /is closed/);
  });

  test('an underrun is silence and is counted; an ending and a pause lose nothing', async () => {
    const result = await run(async () => {
      const taps = audio.tapDevices();
      const stream = await craton.openAudioStream('playback', { latency: 1 });
      const [{ device }, [tap]] = [stream, taps];
      const count = (from, frames) => Float32Array.from({ length: 2 * frames }, (_, i) => (from + (i >> 1)) / 65_536);
      stream.put(count(1, 700));
      device.resume();
      await audio.until(() => stream.underruns > 0);
      stream.put(count(701, 20_000));
      stream.flush();
      await audio.until(() => tap.loudest() > 701 / 65_536);
      device.pause();
      await audio.until(() => tap.now()[0] === 0);
      device.resume();
      await tap.record(0.5);
      const heard = Array.from(audio.trim(tap.samples()), (sample) => sample * 65_536);
      const sounded = heard.filter(Boolean);
      const gap = heard[heard.indexOf(700) + 1];
      return {
        gap,
        frames: sounded.length,
        inOrder: sounded.every((value, i) => value === i + 1),
        underruns: stream.underruns - device.underruns,
      };
    });
    expect(result).toMatchObject({ gap: 0, frames: 20_700, inOrder: true });
    expect(result.underruns).toBeLessThanOrEqual(1);
  });

  test('a page that stalls during the first mix starts late, and with no gap', async () => {
    const underruns = await run(async () => {
      const taps = audio.tapDevices();
      let calls = 0;
      const callback = (stream, bytes) => {
        if (++calls === 3) for (const end = performance.now() + 300; performance.now() < end;);
        stream.put(new Float32Array(bytes / 4).fill(0.5));
      };
      const { device } = await craton.openAudioStream('playback', { callback, latency: 5 });
      await taps[0].record(0.05);
      device.resume();
      await audio.until(() => taps[0].loudest() > 0);
      await taps[0].record(0.5);
      return device.underruns;
    });
    expect(underruns).toBe(0);
  });

  test('a locked stream makes its device wait, which counts the gap', async () => {
    const result = await run(async () => {
      const taps = audio.tapDevices();
      let calls = 0;
      const callback = (stream, bytes) => (calls++, stream.put(new Float32Array(bytes / 4).fill(0.5)));
      const stream = await craton.openAudioStream('playback', { callback });
      const [{ device }, [tap]] = [stream, taps];
      device.resume();
      await audio.until(() => tap.now()[0] === 0.5);
      stream.lock();
      const before = calls;
      await tap.record(0.2);
      await audio.until(() => tap.now()[0] === 0 && device.underruns > 0);
      const during = calls - before;
      stream.unlock();
      await audio.until(() => tap.now()[0] === 0.5);
      return { during, counted: stream.underruns === device.underruns };
    });
    expect(result).toEqual({ during: 0, counted: true });
  });

  test('a callback that throws pauses its device and is reported', async () => {
    const result = await run(async () => {
      const device = await craton.openAudioDevice();
      device.onPostMix = () => {
        throw new Error('bad meter');
      };
      const { name, code, message } = await new Promise((resolve) => (device.onError = resolve));
      return { error: { name, code, message }, paused: device.paused };
    });
    expect(result.error).toFailWith('invalid-state', /threw, so it is paused: bad meter/);
    expect(result.paused).toBe(true);
  });

  test('the microphone feeds each bound stream in its own format, and a full one counts what it drops', async () => {
    const result = await run(async () => {
      const spec = { format: 's16le', channels: 1, rate: 16_000 };
      let announced = 0;
      const callback = (_, bytes) => (announced += bytes);
      const stream = await craton.openAudioStream('recording', { spec, callback, antiAlias: true });
      const { device } = stream;
      const second = await craton.openAudioDevice(device);
      const output = { ...spec, format: 'f32le' };
      const [quiet, small] = [1e7, 8192].map((maxQueued) =>
        craton.createAudioStream({ input: spec, output, maxQueued }),
      );
      const paused = device.paused;
      second.gain = 0.5;
      second.bind(quiet, small);
      quiet.input = spec;
      device.resume();
      await audio.until(() => stream.available >= 2 * 16_000);
      device.pause();
      const [loud, soft] = [new Int16Array(stream.available / 2), new Float32Array(quiet.available / 4)];
      const got = stream.get(loud);
      quiet.get(soft);
      // Medians, because a busy machine can make the fake microphone skip.
      const median = (samples, measure) => {
        const values = Array.from({ length: 25 }, (_, i) => measure(samples.subarray(3000 + i * 480, 3480 + i * 480)));
        return values.sort((a, b) => (a || 0) - (b || 0))[12];
      };
      return {
        paused,
        tone: median(loud, (samples) => audio.frequencyOf(samples, 16_000)),
        levels: [median(loud, audio.peak) / 32_768, median(soft, audio.peak)],
        announced: announced === got,
        inputs: [quiet.input, device.spec],
        small: { dropped: small.overruns > 0, within: small.queued <= 8192 },
      };
    });
    expect(result).toMatchObject({ paused: true, announced: true, small: { dropped: true, within: true } });
    expect(result.tone).toBeCloseTo(500, -1);
    expect(result.levels).toEqual(near([0.5, 0.25], 1.5));
    expect(result.inputs[0]).toEqual(result.inputs[1]);
  });

  test('a recording from the default microphone moves to the next default, and is closed when there is none', async () => {
    const result = await run(async () => {
      const { mediaDevices } = navigator;
      const getUserMedia = mediaDevices.getUserMedia.bind(mediaDevices);
      const tracks = [];
      mediaDevices.getUserMedia = async (wanted) => {
        const media = await getUserMedia(wanted);
        tracks.push(...media.getTracks());
        return media;
      };
      const device = await craton.openAudioDevice('recording');
      const lost = new Promise((resolve) => (device.onError = resolve));
      tracks[0].dispatchEvent(new Event('ended'));
      // More blocks of the tone than can have been on their way from the first microphone.
      let blocks = 0;
      const heard = new Promise((resolve) => {
        device.onPostMix = (samples) => tracks[1] && audio.peak(samples) > 0.4 && ++blocks === 30 && resolve('heard');
      });
      const first = await Promise.race([heard, lost]);
      mediaDevices.enumerateDevices = async () => [];
      tracks.at(-1).dispatchEvent(new Event('ended'));
      return [first, (await lost).code, device.closed, tracks.map(({ readyState }) => readyState)];
    });
    expect(result).toEqual(['heard', 'device-unavailable', true, ['ended', 'ended']]);
  });

  test('a device that vanishes is closed and reported', async () => {
    const results = await run(async () => {
      const { mediaDevices } = navigator;
      const getUserMedia = mediaDevices.getUserMedia.bind(mediaDevices);
      let track;
      mediaDevices.getUserMedia = async (wanted) => {
        const media = await getUserMedia(wanted);
        [track] = media.getTracks();
        return media;
      };
      const lose = async (choice, unplug) => {
        const stream = await craton.openAudioStream(choice);
        const { device } = stream;
        const lost = new Promise((resolve) => (device.onError = resolve));
        unplug();
        const { name, code, message } = await lost;
        return { error: { name, code, message }, state: [device.closed, stream.device, track.readyState] };
      };
      return [
        await lose((await craton.listAudioDevices('recording'))[1], () => track.dispatchEvent(new Event('ended'))),
        await lose((await craton.listAudioDevices())[1], () => {
          mediaDevices.enumerateDevices = async () => [];
          mediaDevices.dispatchEvent(new Event('devicechange'));
        }),
      ];
    });
    for (const { error, state } of results) {
      expect(error).toFailWith('device-unavailable', /device "Fake .*" is gone: it was unplugged/);
      expect(state).toEqual([true, undefined, 'ended']);
    }
  });
});

describe('with the microphone refused', () => {
  const { run } = useAudioBrowser(['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream=deny']);

  test('opening it says so, and the default devices are still listed', async () => {
    const { error, ids } = await run(async () => ({
      error: await audio.failure(() => craton.openAudioStream('recording')),
      ids: (await craton.listAudioDevices()).map(({ id }) => id),
    }));
    expect(error).toFailWith('permission-denied', /permission was refused. Allow the microphone/);
    expect(ids[0]).toBe('default');
  });
});
