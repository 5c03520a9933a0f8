// Run by soak.test.ts in a process of its own, whose heap holds nothing else. It prints a measure after each game.
import { follow } from '../../apps/demo/bot/route.ts';
import route from '../../apps/demo/bot/route.json';
import wick from '../../apps/demo/src/game.ts';
import { placeOf } from '../../apps/demo/src/places.ts';

const game = await wick(undefined, { assetRoot: process.argv[2] });
const { world } = game;

while (world.tick < 200_000) {
  follow(game, route);
  const place = placeOf(world).screen;
  // Back to the title, on the same beat as at first, since snails keep time by the tick.
  follow(game, [
    [60, 0, 0],
    [1, 0, 0, 1],
    [60, 0, 0],
  ]);
  game.step((6 - (world.tick % 6)) % 6);
  const strings = world.snapshot().strings.length;
  // Buffers are freed some time after a collection, and by the next at the latest.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const { tick, entityCount, memory } = world;
  console.log(
    JSON.stringify({ tick, place, entityCount, world: memory.used, heap: heapUsed, buffers: arrayBuffers, strings }),
  );
}
