import { defineComponent, easings, f32, Position, string, u8 } from '@craton/ecs-core';
import { cancelTweens, Tween, tween, TweenFinished, tweenSequence } from '../index.ts';
import { newGame } from '../test-support/scenes.ts';

const Lamp = defineComponent('Lamp', { glow: f32(10), level: u8(), label: string() });

async function lamp() {
  const game = await newGame({ logicRate: 4 });
  const e = game.world.spawn(Lamp);
  const track = (ticks, field = 'glow') =>
    Array.from({ length: ticks }, () => (game.step(), game.world.get(e, Lamp)[field]));
  return { game, world: game.world, e, track };
}

test.each([
  [{ to: 50, duration: 1 }, [20, 30, 40, 50, 50]],
  [{ from: 0, to: 16, duration: 1, easing: 'easeInQuad' }, [1, 4, 9, 16]],
  [{ to: 30, duration: 0.5, delay: 0.5 }, [10, 10, 20, 30]],
  [{ to: 30, duration: 0.5, repeat: 1 }, [20, 30, 20, 30, 30]],
  [{ to: 30, duration: 0.5, yoyo: true, repeat: 1 }, [20, 30, 20, 10, 20, 30, 20, 10, 10]],
  [{ to: 30, duration: 0 }, [30]],
])('%j', async (options, values) => {
  const { world, e, track } = await lamp();
  tween(world, e, Lamp, 'glow', options);
  expect([track(values.length), world.count(Tween)]).toEqual([values, 0]);
});

test('a whole-number field is rounded and kept in range, beside another tween of the same entity', async () => {
  const { world, e, track } = await lamp();
  tween(world, e, Lamp, 'level', { to: 402, duration: 1 });
  tween(world, e, Lamp, 'glow', { to: 0, duration: 1 });
  expect([track(4, 'level'), world.get(e, Lamp).glow]).toEqual([[101, 201, 255, 255], 0]);
  expect(world.read(TweenFinished).map(({ entity, component, field }) => [entity, component, field])).toEqual([
    [e, 'Lamp', 'level'],
    [e, 'Lamp', 'glow'],
  ]);
});

test('a sequence runs in turn, each from where the last ended, and survives a restore', async () => {
  const { world, e, track } = await lamp();
  tweenSequence(world, e, Lamp, 'glow', [
    { to: 20, duration: 0.5 },
    { to: 0, duration: 0.5, delay: 0.25 },
  ]);
  track(1);
  const snapshot = world.snapshot();
  expect(track(4)).toEqual([20, 20, 10, 0]);
  world.restore(snapshot);
  expect(track(4)).toEqual([20, 20, 10, 0]);
});

test('an endless tween ends when it is cancelled, or its target goes', async () => {
  const { game, world, e, track } = await lamp();
  const other = world.spawn(Lamp);
  for (const target of [e, other]) tween(world, target, Lamp, 'glow', { to: 30, duration: 0.5, repeat: Infinity });
  track(101);
  cancelTweens(world, e, Lamp);
  world.despawn(other);
  game.step();
  expect([track(1), world.count(Tween)]).toEqual([[20], 0]);
  expect(() => tween(world, e, Lamp, 'label', { to: 1, duration: 1 })).toFailWith(
    'invalid-argument',
    'a numeric field of Lamp',
  );
});

test('tweens that are advanced in bulk have, bit for bit, the values that each has alone', async () => {
  const names = Object.keys(easings);
  const trail = async (copies) => {
    const game = await newGame({ capacity: 2048 });
    const targets = names.flatMap((easing) =>
      Array.from({ length: copies }, () => {
        const e = game.world.spawn(Position({ x: 0.3 }));
        tween(game.world, e, Position, 'x', { to: 977.7, duration: 0.2, delay: 0.03, easing, yoyo: true });
        return e;
      }),
    );
    const { x } = game.world.columns(Position);
    return Array.from({ length: 30 }, (_, tick) => {
      if (tick === 5 && copies > 1) game.world.despawn(targets[copies + 4]);
      game.step();
      return names.map((_, index) => x[targets[(index + 1) * copies - 1]]);
    });
  };
  expect(await trail(20)).toEqual(await trail(1));
});
