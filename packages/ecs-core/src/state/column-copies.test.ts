import { createGame, Position } from '../index.ts';

test('snapshots share a small column until any bit of it changes, and each restores its own values', async () => {
  const { world } = await createGame();
  const e = world.spawn(Position({ y: 5 }));
  const { x } = world.columns(Position);
  const snapshots = [0, -0, 7].map((value) => ((x[e] = value), world.snapshot()));
  const copiesOf = (field) => new Set(snapshots.map(({ components }) => components.get(Position).arrays[field])).size;
  expect([copiesOf(0), copiesOf(1)]).toEqual([3, 1]);
  expect(snapshots.map((snapshot) => (world.restore(snapshot), world.get(e, Position)))).toEqual(
    [0, -0, 7].map((value) => ({ x: value, y: 5 })),
  );
});
