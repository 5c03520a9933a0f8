import type { Field } from '@craton/ecs-core';
import { element } from './dom.ts';

/** A control for one field of a component. */
export interface FieldEditor {
  readonly control: HTMLInputElement | HTMLSelectElement;
  show(value: unknown): void;
  /** What was entered. Text that is no number is passed on as it is, for the world to refuse by name. */
  read(): unknown;
}

/** The fewest digits that a 32-bit column would store as the same value: 0.1, not 0.10000000149011612. */
function shortestFloat(value: number): string {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits)));
}

function toText(field: Field, value: unknown): string {
  if (field.kind === 'json') return JSON.stringify(value);
  return field.column === Float32Array ? shortestFloat(value as number) : String(value ?? '');
}

function fromText({ kind }: Field, text: string): unknown {
  if (kind === 'string' || kind === 'choice') return text;
  if (kind === 'json') return JSON.parse(text);
  if (text.trim() === '') return kind === 'entity' ? undefined : text;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

export function fieldEditor(field: Field): FieldEditor {
  if (field.kind === 'bool') {
    const control = element('input', { type: 'checkbox' });
    return { control, show: (value) => void (control.checked = value === true), read: () => control.checked };
  }
  const control = field.choices
    ? element('select', {}, ...field.choices.map((value) => element('option', { value }, value)))
    : element('input', { spellcheck: false, placeholder: field.kind === 'entity' ? 'no entity' : '' });
  return {
    control,
    show(value) {
      const text = toText(field, value);
      if (control.value !== text) control.value = text;
    },
    read: () => fromText(field, control.value),
  };
}
