import { createGame, defineComponent, defineSystem, f32 } from '../index.ts';
import { gameWith, Health } from '../test-support/worlds.ts';

const noting = (order, systems) =>
  gameWith(
    Object.fromEntries(
      Object.entries(systems).map(([name, options]) => [name, { ...options, run: () => order.push(name) }]),
    ),
  );

test('systems run by phase, then by before and after, then as listed', async () => {
  const order = [];
  const game = await noting(order, {
    render: { phase: 'render' },
    late: { phase: 'late' },
    third: { after: ['first', 'input'] },
    first: {},
    fourth: {},
    never: { when: () => false },
    second: { before: 'third', after: 'first' },
    frame: { phase: 'frame' },
    physics: { phase: 'physics' },
    input: { phase: 'input' },
  });
  game.step();
  expect(order.splice(0)).toEqual(['input', 'first', 'second', 'third', 'fourth', 'physics', 'late']);
  game.draw();
  expect(order).toEqual(['frame', 'render']);
});

test.each([
  [
    { a: { before: 'b' }, b: { before: 'c' }, c: { before: 'a' } },
    'schedule-cycle',
    '"a" before "b" before "c" before "a"',
  ],
  [{ a: { phase: 'late', before: 'b' }, b: {} }, 'schedule-cycle', '"a" (phase late) cannot run before "b"'],
  [{ a: { after: 'typo' } }, 'unknown-name', '"typo"'],
])('an order that cannot hold names the systems', async (systems, code, message) => {
  expect(await noting([], systems).catch((error) => error)).toFailWith(code, message);
});

test('a system that is ordered against a value that the game lacks still runs', async () => {
  const absent = defineSystem({ name: 'absent', run() {} });
  const game = await createGame({
    systems: [defineSystem({ name: 'present', after: absent, run: (world) => world.spawn() })],
  });
  game.step();
  expect(game.world.entityCount).toBe(1);
});

test('a frame system may write transient state only', async () => {
  const Glow = defineComponent('Glow', { level: f32() }, { transient: true });
  let act = (world) => world.add(1, Glow({ level: 2 }));
  const game = await gameWith({ shine: { phase: 'frame', run: (world) => act(world) } });
  game.world.spawn(Health);
  const before = game.world.hash();
  game.draw();
  expect(game.world.get(1, Glow).level).toBe(2);
  for (act of [
    (world) => world.spawn(),
    (world) => world.set(1, Health, { value: 1 }),
    (world) => world.remove(1, Health),
    (world) => world.random(),
  ]) {
    expect(() => game.draw()).toFailWith('system-failed', 'only transient');
  }
  expect(game.world.hash()).toBe(before);
});
