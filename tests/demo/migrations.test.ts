import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Position } from 'craton';
import { supplyInput } from 'craton/input';
import { PlatformerController } from 'craton/movement';
import { Player, Progress } from '../../apps/demo/src/components.ts';
import wick from '../../apps/demo/src/game.ts';
import { placeOf } from '../../apps/demo/src/places.ts';
import releasedWick from '../fixtures/released/demo.js';
import { ROOT } from '../support/files.ts';
import { playLevel } from './support.ts';

const RELEASED = join(ROOT, 'tests/fixtures/released');
const saveOf = (name) => readFileSync(join(RELEASED, `demo-${name}.save`));

/** Loads a save, and holds its input for a while. It then runs back, with a tap of jump and a held one. */
async function trailFrom(game, save) {
  const { world } = game;
  await world.load(save);
  const [hero] = world.query(world.lookUp('component', 'Player'));
  return Array.from({ length: 85 }, (_, tick) => {
    if (tick >= 8)
      supplyInput(world, { actions: { run: tick < 20 ? 0 : -0.3, jump: Number(tick === 30 || tick > 60) } });
    game.step();
    return world.get(hero, Position);
  });
}

test.each(['level-start', 'rising', 'falling'])(
  'from the released save "%s", the hero moves as it did then',
  async (name) => {
    const released = await releasedWick(undefined, { assetRoot: join(RELEASED, 'demo.zip') });
    const expected = await trailFrom(released, saveOf(name));
    const game = await wick();
    const trail = await trailFrom(game, saveOf(name));
    expect(trail).toEqual(expected.map(({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) })));
    expect(game.world.resource(Progress)).toEqual(
      released.world.resource(released.world.lookUp('resource', 'Progress')),
    );
  },
);

test('a migrated hero has the settings of a new one, and its save loads again unchanged', async () => {
  const { world, hero } = await playLevel('peak');
  const expected = world.get(hero, PlatformerController);
  await world.load(saveOf('level-start'));
  const [migrated] = world.query(Player);
  expect(world.get(migrated, PlatformerController)).toEqual({ ...expected, coyoteLeft: 0, fallSpeed: 0 });
  const hash = world.hash();
  await world.load(world.save());
  expect(world.hash()).toBe(hash);
});

test('a released save at a beacon goes on to the next level', async () => {
  const game = await wick();
  await game.world.load(saveOf('beacon'));
  game.step(100);
  expect(placeOf(game.world).title).toBe('Glimmer Deep');
});
