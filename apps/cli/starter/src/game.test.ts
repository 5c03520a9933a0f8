import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Position } from 'craton';
import { supplyInput } from 'craton/input';
import { Player } from './classes.ts';
import makeGame from './game.ts';

test('the hero picks up the coin to its right, and stops at the far wall', async () => {
  const game = await makeGame();
  const { world } = game;
  const [hero] = world.query(Player);

  supplyInput(world, { actions: { moveX: 1 } });
  game.step(300);

  assert.equal(world.get(hero, Player).score, 1);
  assert.equal(Math.round(world.get(hero, Position).x), 459);
});
