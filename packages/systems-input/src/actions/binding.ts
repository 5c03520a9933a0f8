import { check, CratonError } from '@craton/ecs-core';
import { controlNamed, CONTROLS, FIRST_PAD_AXIS, FIRST_PAD_BUTTON } from './controls.ts';

export interface AxisBinding {
  readonly negative?: readonly string[];
  readonly positive?: readonly string[];
  /** Sticks, such as `Gamepad:LeftX`, and triggers. */
  readonly analog?: readonly string[];
}

/** The keys and buttons of an action, or the sides of an axis. */
export type Binding = readonly string[] | AxisBinding;

/** A binding whose names are checked and turned into controls. */
export interface BoundControls {
  readonly isAxis: boolean;
  readonly negative: readonly number[];
  readonly positive: readonly number[];
  readonly analog: readonly number[];
}

function suggestion(name: string): string {
  const wanted = name.toLowerCase();
  const near = CONTROLS.find((known) =>
    ['', 'key', 'digit', 'arrow'].some((to) => known.toLowerCase() === to + wanted),
  );
  if (near) return `Did you mean "${near}"?`;
  const family = CONTROLS.filter((known) => known.toLowerCase().startsWith(`${wanted.split(':')[0]}:`));
  if (family.length > 0) return `Use one of ${family.join(', ')}.`;
  return 'Use a KeyboardEvent.code such as "KeyA", or a name that starts with Mouse:, Wheel:, Touch: or Gamepad:.';
}

function parseList(where: string, label: string, names: readonly string[] = [], takesSticks = false): number[] {
  if (!Array.isArray(names)) check.fail(where, label, 'an array of key and button names', names);
  return names.map((name) => {
    check.text(where, `each binding of ${label}`, name);
    const control = controlNamed(name);
    if (control === undefined) {
      throw new CratonError(
        'unknown-name',
        `${where}: ${label} has the unknown binding "${name}". ${suggestion(name)}`,
      );
    }
    if (control >= FIRST_PAD_AXIS && !takesSticks) {
      check.fail(where, `each binding of ${label}`, `one direction, such as "${name}+", or be under analog`, name);
    }
    return control;
  });
}

export function parseBinding(where: string, action: string, binding: Binding): BoundControls {
  if (Array.isArray(binding)) {
    return { isAxis: false, negative: [], positive: parseList(where, action, binding), analog: [] };
  }
  if (typeof binding !== 'object' || binding === null) {
    check.fail(where, `the binding of ${action}`, 'an array of names, or {negative, positive, analog}', binding);
  }
  check.options(`${where} "${action}"`, binding, ['negative', 'positive', 'analog']);
  const { negative, positive, analog } = binding as AxisBinding;
  return {
    isAxis: true,
    negative: parseList(where, `${action}.negative`, negative),
    positive: parseList(where, `${action}.positive`, positive),
    analog: parseList(where, `${action}.analog`, analog, true),
  };
}

export function describeBinding({ isAxis, negative, positive, analog }: BoundControls): Binding {
  const names = (controls: readonly number[]): string[] => controls.map((control) => CONTROLS[control]);
  return isAxis ? { negative: names(negative), positive: names(positive), analog: names(analog) } : names(positive);
}

export function gamepadPart({ isAxis, negative, positive, analog }: BoundControls): BoundControls {
  const onPad = (controls: readonly number[]): number[] => controls.filter((control) => control >= FIRST_PAD_BUTTON);
  return { isAxis, negative: onPad(negative), positive: onPad(positive), analog: onPad(analog) };
}
