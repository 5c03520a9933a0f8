import { check, type World } from '@craton/ecs-core';
import { devicesOf, sourcesOf } from '../sources.ts';
import { type Binding, describeBinding, parseBinding } from './binding.ts';
import { Actions, PRESSED, RELEASED } from './components.ts';
import { hasLayout } from './sample-actions.ts';

function sampled(world: World, where: string, field: 'values' | 'edges', action: string, player: number): number {
  const { map } = sourcesOf(world, where);
  const slot = map.slotOf(where, action, player);
  return hasLayout(world, map) ? world.resourceBuffer(Actions, field).view[slot] : 0;
}

/** Whether the action's value in this tick is other than 0. */
export function isDown(world: World, action: string, player = 0): boolean {
  return sampled(world, 'isDown', 'values', action, player) !== 0;
}

/** True in exactly one tick for each press, however short. An axis is also pressed when it changes side. */
export function wasPressed(world: World, action: string, player = 0): boolean {
  return (sampled(world, 'wasPressed', 'edges', action, player) & PRESSED) !== 0;
}

/** True in exactly one tick for each press, and never in the tick of that press. */
export function wasReleased(world: World, action: string, player = 0): boolean {
  return (sampled(world, 'wasReleased', 'edges', action, player) & RELEASED) !== 0;
}

/** From -1 to 1. */
export function axis(world: World, action: string, player = 0): number {
  return sampled(world, 'axis', 'values', action, player);
}

/** Replaces an action's binding. Bindings are the player's settings, so a restore leaves them alone. */
export function rebind(world: World, action: string, binding: Binding, player = 0): void {
  const { map, devices } = sourcesOf(world, 'rebind');
  const slot = map.slotOf('rebind', action, player);
  map.bindings[slot] = parseBinding('rebind', action, binding);
  devices?.board.evaluate();
}

/** A copy of a player's bindings, in the shape that `input({ actions })` takes. */
export function getBindings(world: World, player = 0): Record<string, Binding> {
  const { map } = sourcesOf(world, 'getBindings');
  const first = map.firstSlot('getBindings', player);
  return Object.fromEntries(map.names.map((name, index) => [name, describeBinding(map.bindings[first + index])]));
}

export interface NextInputOptions {
  /** Listens to no gamepad but this player's. */
  readonly player?: number;
  readonly signal?: AbortSignal;
}

/**
 * The name of the next key, button, wheel turn, touch or stick direction, which then drives no action.
 * It gives undefined if the signal aborts, another wait begins or the game is disposed.
 */
export async function nextInput(world: World, options: NextInputOptions = {}): Promise<string | undefined> {
  check.options('nextInput', options, ['player', 'signal']);
  const { player, signal } = options;
  if (player !== undefined) sourcesOf(world, 'nextInput').map.firstSlot('nextInput', player);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    check.fail('nextInput', 'signal', 'an AbortSignal', signal);
  }
  return devicesOf(world, 'nextInput').board.capture(player, signal);
}
