import { usePlatforms } from './support/platforms.ts';

const { both } = usePlatforms();

describe.each(both)('a pool in $name', ({ run }) => {
  test('runs many jobs on its few threads, which share a mutex', async () => {
    const seen = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { name: 'sum', size: 2 });
      const shared = { mutex: t.createMutex(), total: t.sharedInts(1) };
      const add = (t, { mutex, total, n }) => mutex.withLock(() => ((total[0] += n), [n, t.currentThread().name]));
      const jobs = Array.from({ length: 200 }, (_, n) => pool.run(t.task(add, { ...shared, n })));
      const pending = pool.pending;
      const results = await Promise.all(jobs);
      const made = await pool.run(t.task((t) => t.createSemaphore(4)));
      await pool.close();
      return { results, counts: [pending, pool.pending, shared.total[0], made.value] };
    });
    expect(seen.results.map(([n]) => n)).toEqual([...Array(200).keys()]);
    expect(new Set(seen.results.map(([, name]) => name))).toEqual(new Set(['sum-1', 'sum-2']));
    expect(seen.counts).toEqual([200, 0, 19900, 4]);
  });

  test("orders its queue by priority, then by arrival; the default is the calling thread's", async () => {
    const order = await run((t) => {
      const work = async (t) => {
        const pool = t.createWorkerPool(t.body, { size: 1 });
        const order = [];
        const queue = (label, priority) =>
          pool
            .run(
              t.task((t, label) => label, label),
              { priority },
            )
            .then((label) => order.push(label));
        const jobs = [queue('running', 'low'), queue('low-1', 'low'), queue('normal-1'), queue('high-1', 'high')];
        t.setThreadPriority('low');
        jobs.push(queue('low-2'), queue('normal-2', 'normal'), queue('high-2', 'high'), queue('high-3', 'high'));
        await Promise.all(jobs);
        return order.join(' ');
      };
      return t.spawn(work).joinAsync();
    });
    expect(order).toBe('running high-1 high-2 high-3 normal-1 normal-2 low-1 low-2');
  });

  test('copies or moves the data at the call, whether or not the job must wait', async () => {
    const seen = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { size: 1 });
      const [copied, moved] = [new Uint8Array([1]), new Uint8Array([5])];
      const queue = (bytes, transfer) =>
        pool.run(
          t.task((t, bytes) => bytes[0], bytes),
          { transfer },
        );
      const jobs = [queue(copied), (copied[0]++, queue(copied)), queue(moved, [moved.buffer])];
      copied[0]++;
      const seen = [moved.length, ...(await Promise.all(jobs))];
      await pool.close();
      return seen;
    });
    expect(seen).toEqual([0, 1, 2, 5]);
  });

  test('a job fails alone, and a thread that exits or keeps a mutex is replaced', async () => {
    const seen = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { name: 'p', size: 1 });
      const mutex = t.createMutex();
      const who = (t) => t.currentThread().name;
      const exit = () => (globalThis.process?.exit ?? close)();
      const works = [() => JSON.parse('{'), () => () => {}, who, exit, who, (t, mutex) => mutex.lock(), who];
      const seen = await Promise.all(works.map((work) => t.caught(() => pool.run(t.task(work, mutex)))));
      await pool.close();
      return [...seen, await t.caught(() => mutex.tryLock())];
    });
    expect(seen[0]).toFailWith('thread-failed', 'A job of pool "p" threw');
    expect(seen[1]).toFailWith('thread-failed', 'could not pass a value');
    expect(seen[3]).toFailWith('thread-failed', 'exited');
    expect([2, 4, 5, 6].map((index) => seen[index].returned)).toEqual(['p-1', 'p-2', true, 'p-3']);
    expect(seen[7]).toFailWith('thread-failed', 'ended while it held');
  });

  test('fails every job when its body does not load', async () => {
    const errors = await run((t) => {
      const pool = t.createWorkerPool('missing.js', { size: 2 });
      return Promise.all(Array.from({ length: 50 }, () => t.caught(() => pool.run())));
    });
    for (const error of errors) expect(error).toFailWith('thread-failed', /pool "missing" could not load/);
  });

  test('close finishes the jobs and runs destructors; thread-locals last from job to job', async () => {
    const [results, destroyed, late] = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { size: 1 });
      const data = { local: t.createThreadLocal(), destroyed: t.createSemaphore() };
      const count = (t, { local, destroyed }) => {
        local.set((local.get() ?? 0) + 1, (jobs) => destroyed.signal(jobs));
        return local.get();
      };
      const results = [];
      for (let job = 0; job < 3; job++) pool.run(t.task(count, data)).then((result) => results.push(result));
      await Promise.all([pool.close(), pool.close()]);
      return [results, data.destroyed.value, await t.caught(() => pool.run())];
    });
    expect([results, destroyed]).toEqual([[1, 2, 3], 3]);
    expect(late).toFailWith('invalid-state', 'is closed');
  });

  test('terminate fails running and queued jobs, and ends a close that waits for them', async () => {
    const errors = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { size: 1 });
      const jobs = [1, 2].map(() => t.caught(() => pool.run(t.task((t) => t.pause(60)))));
      const closing = pool.close();
      pool.terminate();
      await closing;
      return Promise.all(jobs);
    });
    for (const error of errors) expect(error).toFailWith('thread-failed', 'was terminated');
  });

  test('refuses bad arguments, and works on', async () => {
    const seen = await run(async (t) => {
      const pool = t.createWorkerPool(t.body, { size: 1 });
      const seen = await Promise.all(
        [
          () => t.createWorkerPool(t.body, { size: 0 }),
          () => pool.run(1, { priority: 'top' }),
          () => pool.run(() => {}),
          () => pool.run(t.task(() => 'fine')),
          () => pool.run(() => {}),
        ].map(t.caught),
      );
      await pool.close();
      return seen;
    });
    expect(seen.splice(3, 1)).toEqual([{ returned: 'fine' }]);
    ['size', 'priority', 'data', 'data'].forEach((name, index) =>
      expect(seen[index]).toFailWith('invalid-argument', `: ${name} must be`),
    );
  });
});
