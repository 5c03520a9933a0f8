import { bundle } from '../support/browser.ts';
import { usePlatforms } from './support/platforms.ts';

const { both, node, chromium } = usePlatforms();

describe.each(both)('threads in $name', ({ name: platform, run, write }) => {
  test('a thread has a name and an id, and gives its result to every join', async () => {
    const seen = await run(async (t) => {
      const go = t.createSemaphore();
      const work = async (t, { n, go }) => go.wait() && { ...t.currentThread(), double: n * 2 };
      const thread = t.spawn(work, { n: 21, go }, { name: 'größe 計算' });
      const before = thread.running;
      go.signal();
      const results = await Promise.all([thread.joinAsync(), thread.joinAsync()]);
      const unnamed = t.spawn(() => {});
      await unnamed.joinAsync();
      const { id, name, running } = thread;
      return { id, name, before, running, results, main: t.currentThread(), unnamed: unnamed.name };
    });
    const result = { id: seen.id, name: 'größe 計算', priority: 'normal', double: 42 };
    expect(seen).toMatchObject({ name: 'größe 計算', before: true, running: false, results: [result, result] });
    expect(seen.main).toEqual({ id: 1, name: 'main', priority: 'normal' });
    expect(seen.unnamed).toBe('run-task');
  });

  test('threads started by threads have ids of their own', async () => {
    const ids = await run(async (t) => {
      const parent = async (t) => [t.currentThread().id, await t.spawn((t) => t.currentThread().id).joinAsync()];
      return (await Promise.all([t.spawn(parent).joinAsync(), t.spawn(parent).joinAsync()])).flat();
    });
    expect(new Set([1, ...ids]).size).toBe(5);
  });

  test('a thread can block on its child once that has started; a child that fails to load counts', async () => {
    const passed = await run((t) => {
      const parent = async (t) => {
        const [go, done] = [t.createSemaphore(), t.createSemaphore()];
        await t.startThread('missing.js').started;
        await t.spawn((t, [go, done]) => go.wait() && done.signal(), [go, done]).started;
        go.signal();
        return done.wait();
      };
      return t.spawn(parent).joinAsync();
    });
    expect(passed).toBe(true);
  });

  test('mutexes and semaphores work wherever they lie in data and results', async () => {
    const seen = await run(async (t) => {
      const semaphore = t.createSemaphore(0);
      const data = { map: new Map([[semaphore, new Set([[t.createMutex('inner')]])]]), semaphore };
      data.self = data;
      const result = await t
        .spawn((t, { self: { map, semaphore } }) => {
          const [[mutex]] = map.get(semaphore);
          semaphore.signal(2);
          return { name: mutex.name, made: [t.createSemaphore(7)], mutex };
        }, data)
        .joinAsync();
      const locked = result.mutex.tryLock();
      result.mutex.unlock();
      return [semaphore.value, result.name, result.made[0].value, locked];
    });
    expect(seen).toEqual([2, 'inner', 7, true]);
  });

  test('transfer moves a buffer', async () => {
    const seen = await run(async (t) => {
      const bytes = new Uint8Array([1, 2, 3]);
      const thread = t.spawn((t, bytes) => bytes[2], bytes, { transfer: [bytes.buffer] });
      return [bytes.length, await thread.joinAsync()];
    });
    expect(seen).toEqual([0, 3]);
  });

  test("a throw reaches the joiner with the thread's name, and the error as its cause", async () => {
    const error = await run((t) =>
      t.caught(() => t.spawn((t) => t.createMutex().unlock(), 0, { name: 'clumsy' }).joinAsync()),
    );
    expect(error).toFailWith('thread-failed', /^Thread "clumsy" \(id \d+\) threw: mutex.unlock/);
    expect(error.cause).toFailWith('invalid-state', 'does not hold');
  });

  test('each other way to end gives an error', async () => {
    const [timer, rejection, exit, result, thrown] = await run((t) =>
      Promise.all(
        [
          () => new Promise(() => setTimeout(() => JSON.parse('{'))),
          (t) => (Promise.reject(new Error('stray')), t.pause(60)),
          () => (globalThis.process ? process.exit(3) : close()),
          () => () => {},
          () => Promise.reject({ message: 'odd', method() {} }),
        ].map((work) => t.caught(() => t.spawn(work).joinAsync())),
      ),
    );
    expect(timer).toFailWith('thread-failed', /threw: .*JSON/);
    expect(rejection).toFailWith('thread-failed', 'threw: stray');
    expect(exit).toFailWith('thread-failed', /exited before its body returned \((exit code 3|it called close)/);
    expect(result).toFailWith('thread-failed', 'could not pass a value');
    expect(thrown).toFailWith('thread-failed', 'threw: odd');
  });

  test('a body that does not load gives an error', async () => {
    const twice = `import { threadMain } from 'craton/threads'; threadMain(() => 1); threadMain(() => 2);`;
    const empty = write('empty.js', '');
    const urls = [
      empty.replace('empty', 'missing'),
      write('syntax.js', 'let let;'),
      write('throws.js', 'throw new Error("at the top");'),
      empty,
      write('twice.js', await bundle(twice)),
    ];
    const errors = await run((t, urls) => Promise.all(urls.map((url) => t.caught(t.startThread(url).joinAsync))), urls);
    const endings = [/"missing".*missing/, /syntax.js: .+/, /at the top/, /never calls threadMain/, /only once/];
    endings.forEach((ending, index) => {
      expect(errors[index]).toFailWith('thread-failed', 'could not load');
      expect(errors[index].message).toMatch(ending);
    });
  });

  test('a body may await before it calls threadMain, and knows its thread from the start', async () => {
    const code = `import { currentThread, threadMain } from 'craton/threads';
      const { name } = currentThread();
      await new Promise((resolve) => setTimeout(resolve, 10));
      threadMain((data) => name + data);`;
    const url = write('late.js', await bundle(code));
    expect(await run((t, url) => t.startThread(url, { data: '!' }).joinAsync(), url)).toBe('late!');
  });

  test('a join can time out, and terminate ends a thread that spins', async () => {
    const [timedOut, running, terminated] = await run(async (t) => {
      const started = t.createSemaphore();
      const thread = t.spawn((t, started) => {
        for (started.signal(); ;);
      }, started);
      await started.waitAsync();
      const seen = [await t.caught(() => thread.joinAsync(0.01)), thread.running];
      const joined = t.caught(thread.joinAsync);
      thread.terminate();
      return [...seen, await joined];
    });
    expect(timedOut).toFailWith('limit-exceeded', 'still running after 0.01 s');
    expect(running).toBe(true);
    expect(terminated).toFailWith('thread-failed', 'was terminated');
  });

  test('a detached thread runs on and cannot be joined, and its failure is logged', async () => {
    const { join, detach, logged } = await run(async (t) => {
      const { error } = console;
      const logged = new Promise((resolve) => (console.error = resolve));
      const thread = t.spawn(() => Promise.reject(new Error('unseen')));
      thread.detach();
      thread.detach();
      const joined = t.spawn(() => {});
      const joining = joined.joinAsync();
      const seen = { join: await t.caught(thread.joinAsync), detach: await t.caught(joined.detach) };
      await joining;
      seen.logged = (await logged).message;
      console.error = error;
      return seen;
    });
    expect(join).toFailWith('invalid-state', 'is detached');
    expect(detach).toFailWith('invalid-state', 'is being joined');
    expect(logged).toMatch('threw: unseen');
  });

  test('priority is set at the start or from within, and handed down', async () => {
    const seen = await run((t) =>
      t
        .spawn(
          async (t) => {
            const first = t.currentThread().priority;
            const applied = t.setThreadPriority('low');
            return [first, applied, await t.spawn((t) => t.currentThread().priority).joinAsync()];
          },
          0,
          { priority: 'high' },
        )
        .joinAsync(),
    );
    expect(seen).toEqual(['high', platform === 'Node' && process.platform === 'linux', 'low']);
  });

  test('a thread-local has a value for each thread', async () => {
    const seen = await run(async (t) => {
      const [local, other] = [t.createThreadLocal(), t.createThreadLocal()];
      local.set('main');
      const work = (t, local) => {
        const before = local.get();
        local.set('worker');
        t.createThreadLocal().set('another key');
        return `${before} ${local.get()}`;
      };
      const seen = [await t.spawn(work, local).joinAsync(), local.get(), String(other.get())];
      local.set(undefined);
      return [...seen, String(local.get())];
    });
    expect(seen).toEqual(['undefined worker', 'main', 'undefined', 'undefined']);
  });

  test('destructors run before the join ends, newest first, however the body ends', async () => {
    const seen = await run((t) => {
      const work = (t, { log, ending }) => {
        const note = (digit) => (log[0] = log[0] * 10 + digit);
        const [first, second, cleared] = [1, 2, 3].map(t.createThreadLocal);
        first.set(9, note);
        first.set(1, (digit) => (note(digit), second.set(3, note)));
        second.set(2, (digit) => (note(digit), ending === 'destructor' && JSON.parse('{')));
        cleared.set(8, note);
        cleared.set(undefined);
        if (ending === 'throw') throw new Error('no');
        if (ending === 'exit') (globalThis.process?.exit ?? close)();
      };
      return Promise.all(
        ['return', 'throw', 'exit', 'destructor'].map(async (ending) => {
          const log = t.sharedInts(1);
          const { code = 'fine' } = await t.caught(t.spawn(work, { log, ending }).joinAsync);
          return `${log[0]} ${code}`;
        }),
      );
    });
    expect(seen).toEqual(['213 fine', '213 thread-failed', '213 thread-failed', '213 thread-failed']);
  });

  test('bad arguments are named', async () => {
    const errors = await run((t) =>
      Promise.all(
        [
          () => t.startThread(() => {}),
          () => t.startThread(t.body, { name: '' }),
          () => t.startThread(t.body, { priority: 3 }),
          () => t.startThread(t.body, { transfer: 1 }),
          () => t.startThread(t.body, { data: { callback() {} } }),
          () => t.setThreadPriority('top'),
          () => t.createThreadLocal().set(1, 2),
          () => t.startThread(t.body, { nmae: 'a' }),
          () => t.threadMain(() => {}),
        ].map(t.caught),
      ),
    );
    ['body', 'name', 'priority', 'transfer', 'data', 'priority', 'destructor'].forEach((name, index) =>
      expect(errors[index]).toFailWith('invalid-argument', `: ${name} must be`),
    );
    expect(errors[7]).toFailWith('invalid-option', 'nmae');
    expect(errors[8]).toFailWith('invalid-state', 'Give its URL');
  });
});

describe('a blocking join', () => {
  test('gives the result in Node, on any thread, or times out', async () => {
    const [timedOut, value] = await node.run(async (t) => {
      const gate = t.createSemaphore();
      const thread = t.spawn((t, gate) => gate.wait() && t.spawn((t) => t.createSemaphore(5)).join(20), gate);
      const timedOut = await t.caught(() => thread.join(0.01));
      gate.signal();
      return [timedOut, thread.join(20).value];
    });
    expect(timedOut).toFailWith('limit-exceeded', 'still running');
    expect(value).toBe(5);
  });

  test('learns of each failure without the event loop', async () => {
    const errors = await node.run((t) => {
      const terminated = t.spawn((t) => t.pause(60));
      terminated.terminate();
      const threads = [
        t.spawn(() => JSON.parse('{')),
        t.spawn(() => process.exit(4)),
        t.spawn(() => new Promise(() => {})),
        t.startThread('no/such/body.mjs'),
        terminated,
      ];
      return Promise.all(threads.map((thread) => t.caught(() => thread.join(60))));
    });
    ['threw', 'exit code 4', 'await only what can settle', 'could not load file:', 'terminated'].forEach(
      (text, index) => expect(errors[index]).toFailWith('thread-failed', text),
    );
  });

  test('names the async form in a browser', async () => {
    const error = await chromium.run((t) => t.caught(t.spawn(() => {}).join));
    expect(error).toFailWith('unsupported-platform', 'await thread.joinAsync()');
  });
});

(process.platform === 'linux' ? test : test.skip)(
  'on Linux, a low priority makes that thread alone nicer',
  async () => {
    const niceness = () => process.getBuiltinModule('node:os').getPriority();
    const before = niceness();
    const low = await node.run((t) => t.spawn(niceness, 0, { priority: 'low' }).joinAsync());
    expect([low, niceness()]).toEqual([10, before]);
  },
);

describe('a page that is not cross-origin isolated', () => {
  test('has threads, ports, thread-locals and pools, and says what a mutex or a semaphore needs', async () => {
    const seen = await chromium.runWithHeaders({}, async (t) => {
      const { port1, port2 } = new MessageChannel();
      const echo = async (t, { port, local }) => {
        local.set(await new Promise((resolve) => (port.onmessage = ({ data }) => resolve(data))));
        return [local.get(), t.currentThread().id, await t.spawn((t) => t.currentThread().id).joinAsync()];
      };
      const thread = t.spawn(echo, { port: port2, local: t.createThreadLocal() }, { transfer: [port2] });
      port1.postMessage('hello');
      return {
        shares: t.canShareMemory(),
        result: await thread.joinAsync(),
        job: await t.createWorkerPool(t.body).run(t.task(() => 6)),
        errors: await Promise.all([() => t.createMutex(), () => t.createSemaphore()].map(t.caught)),
      };
    });
    const [message, ...ids] = seen.result;
    expect([seen.shares, message, new Set([1, ...ids]).size, seen.job]).toEqual([false, 'hello', 3, 6]);
    for (const error of seen.errors) expect(error).toFailWith('unsupported-platform', 'Cross-Origin-Embedder-Policy');
  });
});

test('a page whose policy forbids the worker is told what to allow', async () => {
  const error = await chromium.runWithHeaders({ 'content-security-policy': "worker-src 'self'" }, (t) =>
    t.caught(t.spawn(() => {}).joinAsync),
  );
  expect(error).toFailWith('thread-failed', 'worker-src blob:');
});
