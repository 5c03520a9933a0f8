import type { World } from '@craton/ecs-core';
import type { Sources } from '../sources.ts';
import type { ActionMap } from './action-map.ts';
import { Actions, PRESSED, RELEASED } from './components.ts';

export function hasLayout(world: World, map: ActionMap): boolean {
  return world.text(world.columns(Actions).layout[0]) === map.layout;
}

/** Gives every slot of the map a place in the world, at rest. */
export function resetActions(world: World, map: ActionMap): void {
  world.setResource(Actions, { layout: map.layout });
  for (const field of ['values', 'edges'] as const) {
    const buffer = world.resourceBuffer(Actions, field);
    buffer.resize(map.bindings.length);
    buffer.edit().fill(0);
  }
}

export function sampleActions(world: World, { map, supply, devices }: Sources, isRerun: boolean): void {
  if (!hasLayout(world, map)) resetActions(world, map);
  const values = world.resourceBuffer(Actions, 'values');
  const edges = world.resourceBuffer(Actions, 'edges');
  const board = devices?.board;
  for (let slot = 0; slot < map.bindings.length; slot++) {
    const before = values.view[slot];
    let value = before;
    let isPress = false;
    if (supply.isNew[slot]) {
      value = supply.values[slot];
      isPress = supply.isPress[slot] === 1;
      supply.isNew[slot] = 0;
      supply.isHeld[slot] = 1;
      // A press made just before a rewind belongs to the first tick after it.
      if (!isRerun) board?.dropPresses(slot);
    } else if (board && (!supply.isHeld[slot] || board.hasChanged[slot])) {
      isPress = board.take(slot);
      value = board.taken[slot];
      supply.isHeld[slot] = 0;
    }
    const pressed = value !== 0 && (isPress || value * before <= 0);
    const released = before !== 0 && (value === 0 || pressed);
    const edge = (pressed ? PRESSED : 0) | (released ? RELEASED : 0);
    // An edit makes the next snapshot copy the buffer, so none is made without need.
    if (value !== before) values.edit()[slot] = value;
    if (edge !== edges.view[slot]) edges.edit()[slot] = edge;
  }
}
