import { createGame, type Game, Position } from 'craton';
import { Acceleration, LinearDamping, MaxSpeed, movement, Velocity } from 'craton/movement';
import { formatFigure } from '@craton/timer/internal';
import { median, record, timed, verdict } from '../compare.ts';
import { seeded } from '../seeded.ts';

const COUNTS = [10_000, 100_000, 1_000_000];
const TITLE = 'Time and memory for each of 10,000, 100,000 and 1,000,000 movers';

/** What JavaScript holds, outside any world's own memory. */
function heldByScripts(): number {
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function populate(count: number): Promise<{ game: Game; spawn: number }> {
  const game = await createGame({ capacity: count, plugins: [movement()] });
  const random = seeded(1);
  const { time } = timed(() => {
    for (let made = 0; made < count; made++) {
      game.world.spawn(
        Position({ x: 1000 * random(), y: 1000 * random() }),
        Velocity({ x: 100 * random(), y: 100 * random() }),
        Acceleration({ x: 80 * random(), y: 80 * random() }),
        MaxSpeed({ value: 30 + 90 * random() }),
        LinearDamping({ value: 1.5 * random() }),
      );
    }
  })();
  game.step();
  game.world.query(Velocity);
  return { game, spawn: time };
}

export async function scaling(): Promise<void> {
  // Compiled code is paid for once, whatever the count.
  (await populate(100_000)).game.step(100);
  const worlds = [];
  for (const count of COUNTS) {
    const spawns = [];
    for (let run = 0; run < 5; run++) spawns.push((await populate(count)).spawn);
    // Apart from the timings, since a forced collection throws compiled code away.
    const before = heldByScripts();
    const { game } = await populate(count);
    const bytes = game.world.memory.used + heldByScripts() - before;
    worlds.push({ count, game, bytes, spawn: median(spawns), ticks: [] as number[] });
  }
  for (let round = 0; round < 20; round++) {
    for (const { game, ticks } of worlds)
      for (let run = 0; run < 20; run++) ticks.push(timed(() => game.step())().time);
  }
  for (const { count, ticks } of worlds) record(TITLE, count.toLocaleString('en'), ticks);

  console.log(`\n${TITLE}`);
  const rows = {
    'A tick, ns': worlds.map(({ count, ticks }) => (1e6 * median(ticks)) / count),
    'A spawn, ns': worlds.map(({ count, spawn }) => (1e6 * spawn) / count),
    'Memory allocated, bytes': worlds.map(({ count, bytes }) => bytes / count),
  };
  for (const [name, values] of Object.entries(rows)) {
    const spread = Math.max(...values) / Math.min(...values);
    const cells = values.map((value) => formatFigure(value).padStart(8)).join('');
    console.log(`  ${name.padEnd(28)}${cells}  ${formatFigure(spread)}×  ${verdict('2× at most', spread <= 2)}`);
  }
}
