import { check, Pointer, Screen, type World } from '@craton/ecs-core';
import { unmetExpectation } from '@craton/ecs-core/internal';
import { axis, wasPressed } from '../actions/commands.ts';
import { sourcesOf } from '../sources.ts';
import type { PointerInput, ScreenInput } from './supply.ts';

/** One player's input for one tick. Only player 0 has a pointer and a screen. */
export interface InputSample {
  /** From -1 to 1; a button is 0 or 1. */
  readonly actions?: Readonly<Record<string, number>>;
  /** Those of `actions` that are pressed in this tick even if they were down in the last, as by a second quick tap. */
  readonly pressed?: readonly string[];
  readonly pointer?: Partial<PointerInput>;
  readonly screen?: Partial<ScreenInput>;
}

const WHERE = 'supplyInput';
const POINTER_INPUTS = Object.keys(Pointer.fields).filter((name) => name !== 'previousButtons' && name !== 'released');

function givenFields<T extends object>(label: string, values: T, known: readonly string[]): T {
  if (typeof values !== 'object' || values === null) check.fail(WHERE, label, 'an object', values);
  check.options(`${WHERE} ${label}`, values, known);
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;
}

function checkedPointer(pointer: Partial<PointerInput>): Partial<PointerInput> {
  const given = givenFields('pointer', pointer, POINTER_INPUTS);
  for (const [name, value] of Object.entries(given)) {
    const expected = unmetExpectation(Pointer.fields[name as keyof PointerInput], value);
    if (expected) check.fail(WHERE, `pointer.${name}`, expected, value);
    if (typeof value === 'number') check[name === 'pinch' ? 'positive' : 'number'](WHERE, `pointer.${name}`, value);
  }
  return given;
}

function checkedScreen(screen: Partial<ScreenInput>): Partial<ScreenInput> {
  const given = givenFields('screen', screen, ['width', 'height']);
  for (const [name, value] of Object.entries(given)) check.number(WHERE, `screen.${name}`, value, 0);
  return given;
}

/** Throws what `supplyInput` would. Returns the sample without its undefined values. */
export function checkInput(world: World, sample: InputSample, player: number): InputSample {
  const { map } = sourcesOf(world, WHERE);
  check.options(WHERE, sample, ['actions', 'pressed', 'pointer', 'screen']);
  map.firstSlot(WHERE, player);
  const { actions = {}, pressed = [] } = sample;
  if (typeof actions !== 'object' || actions === null) check.fail(WHERE, 'actions', 'an object', actions);
  if (!Array.isArray(pressed)) check.fail(WHERE, 'pressed', 'an array of actions', pressed);
  const entries = Object.entries(actions);
  for (const [name, value] of entries) {
    map.slotOf(WHERE, name, player);
    check.number(WHERE, `actions.${name}`, value, -1, 1);
  }
  for (const name of pressed) {
    map.slotOf(WHERE, name, player);
    if (!actions[name]) check.fail(WHERE, `actions.${name}`, 'other than 0, since it is in pressed', actions[name]);
  }
  const pointer = sample.pointer === undefined ? undefined : checkedPointer(sample.pointer);
  const screen = sample.screen === undefined ? undefined : checkedScreen(sample.screen);
  if (player !== 0 && (pointer || screen)) check.fail(WHERE, 'player', '0 to supply a pointer or a screen', player);
  return { actions, pressed, pointer, screen };
}

/**
 * Gives input for the next tick, in which it outranks the devices. Each value then holds until another call or a
 * device changes it; presses and the pointer's move, wheel and pinch happen once.
 */
export function supplyInput(world: World, sample: InputSample, player = 0): void {
  supplyChecked(world, checkInput(world, sample, player), player);
}

export function supplyChecked(
  world: World,
  { actions = {}, pressed = [], pointer, screen }: InputSample,
  player: number,
): void {
  const { map, supply } = sourcesOf(world, WHERE);
  for (const [name, value] of Object.entries(actions)) {
    const slot = map.slotOf(WHERE, name, player);
    // -0 would hash apart from the 0 that JSON makes of it.
    supply.values[slot] = Math.fround(value) + 0;
    supply.isNew[slot] = 1;
    supply.isPress[slot] = pressed.includes(name) ? 1 : 0;
  }
  if (pointer) supply.pointer = { ...supply.pointer, ...pointer };
  if (screen) supply.screen = { ...supply.screen, ...screen };
}

/** What the latest tick sampled, as plain data. Supplying it in that tick's place gives the same hash. */
export function sampledInput(world: World, player = 0): InputSample {
  const { map } = sourcesOf(world, 'sampledInput');
  map.firstSlot('sampledInput', player);
  const actions = Object.fromEntries(map.names.map((name) => [name, axis(world, name, player)]));
  const pressed = map.names.filter((name) => wasPressed(world, name, player));
  if (player !== 0) return { actions, pressed };
  const { previousButtons, released, ...pointer } = world.resource(Pointer);
  return { actions, pressed, pointer, screen: world.resource(Screen) };
}
