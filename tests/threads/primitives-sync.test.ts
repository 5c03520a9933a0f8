import { usePlatforms } from './support/platforms.ts';

const { both, chromium } = usePlatforms();

describe.each(both)('a mutex in $name', ({ run }) => {
  test('is re-entrant, and free only after as many unlocks as locks', async () => {
    const seen = await run(async (t) => {
      const mutex = t.createMutex();
      const pool = t.createWorkerPool(t.body, { size: 1 });
      const probe = async (t, mutex) => {
        const taken = [mutex.tryLock(), mutex.lock(0.01), await mutex.lockAsync(0.01)];
        for (const held of taken) if (held) mutex.unlock();
        return taken.join();
      };
      const seen = [await mutex.lockAsync(), mutex.tryLock()];
      for (let depth = 2; depth >= 0; depth--) {
        seen.push(await pool.run(t.task(probe, mutex)));
        if (depth > 0) mutex.unlock();
      }
      await pool.close();
      return seen;
    });
    expect(seen).toEqual([true, true, 'false,false,false', 'false,false,false', 'true,true,false']);
  });

  test('cannot be unlocked by a thread that does not hold it', async () => {
    const [free, foreign] = await run(async (t) => {
      const mutex = t.createMutex('scores');
      const free = await t.caught(() => mutex.unlock());
      mutex.tryLock();
      const foreign = await t.spawn((t, mutex) => t.caught(() => mutex.unlock()), mutex, { name: 'thief' }).joinAsync();
      mutex.unlock();
      return [free, foreign];
    });
    expect(free).toFailWith('invalid-state', 'thread "main" does not hold "scores"; no thread does');
    expect(foreign).toFailWith('invalid-state', 'thread "thief" does not hold "scores"; thread 1 does');
  });

  test('keeps two async tasks of one thread apart, and withLock unlocks after a throw', async () => {
    const log = await run(async (t) => {
      const mutex = t.createMutex();
      const log = [];
      const visit = async () => {
        log.push('in');
        await t.pause(0.002);
        log.push('out');
      };
      await Promise.all([
        t.caught(() => mutex.withLock(() => visit().then(() => JSON.parse('{')))),
        mutex.lockAsync().then(() => visit().then(() => mutex.unlock())),
        mutex.withLock(visit),
      ]);
      return [...log, await mutex.withLock(() => 'value')].join(' ');
    });
    expect(log).toBe('in out in out in out value');
  });

  test('stress: blocking, trying and async lockers lose no update', async () => {
    const total = await run(async (t) => {
      const data = {
        mutex: t.createMutex(),
        count: t.sharedInts(2),
        ready: t.createSemaphore(),
        go: t.createSemaphore(),
        leave: t.createSemaphore(),
      };
      const work = async (t, { mutex, count, ready, go, leave, how }) => {
        ready.signal();
        go.wait();
        for (let round = 0; round < 4000; round++) {
          if (how === 'async') await mutex.lockAsync();
          else if (how === 'block' || !mutex.tryLock()) mutex.lock();
          const before = Atomics.load(count, 0);
          // Sleeping inside lets the others run, even on one core.
          if (round % 200 === 0) Atomics.wait(count, 1, 0, 0.5);
          mutex.lock();
          mutex.unlock();
          Atomics.store(count, 0, before + 1);
          mutex.unlock();
        }
        // A thread's end wakes its waiters too, which would hide an unlock that does not.
        ready.signal();
        leave.wait();
      };
      const threads = ['block', 'block', 'try', 'async'].map((how) => t.spawn(work, { ...data, how }));
      for (let started = 0; started < 4; started++) await data.ready.waitAsync();
      data.go.signal(4);
      for (let round = 0; round < 200; round++) await data.mutex.withLock(() => data.count[0]++);
      for (let finished = 0; finished < 4; finished++) await data.ready.waitAsync();
      data.leave.signal(4);
      await Promise.all(threads.map((thread) => thread.joinAsync()));
      return data.count[0];
    });
    expect(total).toBe(4 * 4000 + 200);
  });

  test.each(['returns', 'throws', 'is terminated', 'loses its parent'])(
    'fails its waiters and later lockers when its owner %s',
    async (ending) => {
      const errors = await run(async (t, ending) => {
        const data = { mutex: t.createMutex('grid'), ready: t.createSemaphore(), go: t.createSemaphore(), ending };
        const own = (t, { mutex, ready, go, ending }) => {
          mutex.lock();
          ready.signal();
          go.wait();
          if (ending === 'throws') throw new Error('no');
        };
        const owner =
          ending === 'loses its parent'
            ? t.spawn((t, task) => t.startThread(t.body, { data: task }).joinAsync(), t.task(own, data))
            : t.spawn(own, data);
        await data.ready.waitAsync();
        const blocked = t.spawn((t, { mutex, ready }) => (ready.signal(), t.caught(() => mutex.lock())), data);
        await data.ready.waitAsync();
        const waiting = t.caught(() => data.mutex.lockAsync());
        if (ending === 'returns' || ending === 'throws') data.go.signal();
        else owner.terminate();
        return [await waiting, await blocked.joinAsync(), await t.caught(() => data.mutex.tryLock())];
      }, ending);
      for (const error of errors) expect(error).toFailWith('thread-failed', /thread \d+ ended while it held "grid"/);
    },
  );
});

describe.each(both)('a semaphore in $name', ({ run }) => {
  test('counts, tries and times out', async () => {
    const seen = await run(async (t) => {
      const semaphore = t.createSemaphore(2);
      const seen = [semaphore.value, semaphore.tryWait(), await semaphore.waitAsync(0), semaphore.value];
      seen.push(semaphore.tryWait(), await semaphore.waitAsync(0.01));
      const work = (t, semaphore) => [semaphore.wait(0.01), semaphore.signal(3) ?? semaphore.wait(0)];
      return [...seen, ...(await t.spawn(work, semaphore).joinAsync()), semaphore.value];
    });
    expect(seen).toEqual([2, true, true, 0, false, false, false, true, 2]);
  });

  test('takes its timeout in seconds', async () => {
    const passed = await run(async (t) => {
      const [ready, gate] = [t.createSemaphore(), t.createSemaphore()];
      const thread = t.spawn((t, [ready, gate]) => (ready.signal(), gate.wait(20)), [ready, gate]);
      await ready.waitAsync();
      const waiting = gate.waitAsync(20);
      await t.pause(0.05);
      gate.signal(2);
      return [await waiting, await thread.joinAsync()];
    });
    expect(passed).toEqual([true, true]);
  });

  test('stress: a baton goes round a ring of threads, where one lost wake-up would stop it', async () => {
    const seen = await run(async (t) => {
      const gates = [1, 0, 0].map((value) => t.createSemaphore(value));
      const turn = t.sharedInts(1);
      const pass = async (t, { gates, turn, place }) => {
        let outOfTurn = 0;
        for (let lap = 0; lap < 1000; lap++) {
          if (place === 0) await gates[place].waitAsync();
          else gates[place].wait();
          if (turn[0]++ !== lap * 3 + place) outOfTurn++;
          gates[(place + 1) % 3].signal();
        }
        return outOfTurn;
      };
      const others = [1, 2].map((place) => t.spawn(pass, { gates, turn, place }).joinAsync());
      return [await Promise.all([pass(t, { gates, turn, place: 0 }), ...others]), turn[0]];
    });
    expect(seen).toEqual([[0, 0, 0], 3000]);
  });

  test('stress: no more threads are inside than it allows, and no count is lost', async () => {
    const { most, value } = await run(async (t) => {
      const data = { seats: t.createSemaphore(0), ready: t.createSemaphore(), inside: t.sharedInts(2) };
      const work = (t, { seats, ready, inside }) => {
        let most = 0;
        ready.signal();
        for (let round = 0; round < 5000; round++) {
          seats.wait();
          most = Math.max(most, Atomics.add(inside, 0, 1) + 1);
          if (round % 100 === 0) Atomics.wait(inside, 1, 0, 0.5);
          Atomics.sub(inside, 0, 1);
          seats.signal();
        }
        return most;
      };
      const joins = [1, 2, 3, 4].map(() => t.spawn(work, data).joinAsync());
      for (let started = 0; started < 4; started++) await data.ready.waitAsync();
      data.seats.signal(2);
      return { most: Math.max(...(await Promise.all(joins))), value: data.seats.value };
    });
    expect([most, value]).toEqual([2, 2]);
  });

  test('gives no count to a waiter that was terminated', async () => {
    const value = await run(async (t) => {
      const [ready, gate] = [t.createSemaphore(), t.createSemaphore()];
      const thread = t.spawn((t, [ready, gate]) => (ready.signal(), gate.wait()), [ready, gate]);
      await ready.waitAsync();
      await t.pause(0.02);
      thread.terminate();
      gate.signal();
      await t.pause(0.05);
      return gate.value;
    });
    expect(value).toBe(1);
  });

  test('refuses bad numbers', async () => {
    const errors = await run((t) =>
      Promise.all(
        [
          () => t.createSemaphore(-1),
          () => t.createSemaphore().signal(0.5),
          () => t.createSemaphore().waitAsync(NaN),
          () => t.createSemaphore(2 ** 31 - 1).signal(),
        ].map(t.caught),
      ),
    );
    ['value', 'count', 'timeout'].forEach((name, index) =>
      expect(errors[index]).toFailWith('invalid-argument', `: ${name} must be`),
    );
    expect(errors[3]).toFailWith('limit-exceeded', 'cannot pass');
  });
});

describe.each(both)('waits in $name', ({ run }) => {
  test('fail when their mutex or semaphore is disposed, as do later calls', async () => {
    const errors = await run(async (t) => {
      const data = { mutex: t.createMutex('it'), gate: t.createSemaphore(0, 'it'), ready: t.createSemaphore() };
      const { mutex, gate, ready } = data;
      mutex.tryLock();
      const waits = [
        t.spawn((t, { mutex, ready }) => (ready.signal(), t.caught(() => mutex.lock())), data).joinAsync(),
        t.spawn((t, { gate, ready }) => (ready.signal(), t.caught(() => gate.wait())), data).joinAsync(),
        t.caught(() => mutex.lockAsync()),
        t.caught(() => gate.waitAsync()),
      ];
      await ready.waitAsync();
      await ready.waitAsync();
      for (const doomed of [mutex, gate, mutex, gate]) doomed.dispose();
      const later = [() => mutex.tryLock(), () => mutex.unlock(), () => gate.signal(), () => gate.value];
      return Promise.all([...waits, ...later.map(t.caught)]);
    });
    for (const error of errors) expect(error).toFailWith('invalid-state', '"it" is disposed');
  });

  test('work without Atomics.waitAsync', async () => {
    const seen = await run(async (t) => {
      const data = { mutex: t.createMutex(), ready: t.createSemaphore() };
      const work = async (t, { mutex, ready }) => {
        delete Atomics.waitAsync;
        const early = await mutex.lockAsync(0.01);
        const waiting = mutex.lockAsync();
        ready.signal();
        return [early, await waiting];
      };
      data.mutex.tryLock();
      const thread = t.spawn(work, data);
      await data.ready.waitAsync();
      data.mutex.unlock();
      return thread.joinAsync();
    });
    expect(seen).toEqual([false, true]);
  });
});

test("a page's main thread may not block, even with no need to wait, and is told the async form", async () => {
  const [lock, wait] = await chromium.run((t) =>
    Promise.all([() => t.createMutex().lock(), () => t.createSemaphore(1).wait()].map(t.caught)),
  );
  expect(lock).toFailWith('unsupported-platform', 'await mutex.lockAsync()');
  expect(wait).toFailWith('unsupported-platform', 'await semaphore.waitAsync()');
});
