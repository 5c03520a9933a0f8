import { check, CratonError, messageOf } from '@craton/timer';
import { type EntityTable, REF_STRIDE } from '../entity/entity-table.ts';
import type { Strings } from '../memory/strings.ts';
import type { Definition } from './definition.ts';
import { type Field, unmetExpectation } from './fields.ts';

export interface Slot {
  readonly index: number;
  readonly name: string;
  readonly field: Field;
  /** The default, encoded. */
  readonly initial: number;
  readonly holdsStrings: boolean;
}

export function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** Turns a definition's values into the numbers that one world stores, and back. */
export class Layout {
  readonly name: string;
  readonly slots: Slot[] = [];
  /** The order that hashes use, so that reordering a declaration changes nothing. */
  readonly slotsByName: readonly Slot[];
  readonly #slots = new Map<string, Slot>();
  readonly #strings: Strings;
  readonly #entities: EntityTable;

  constructor(definition: Definition, strings: Strings, entities: EntityTable) {
    this.name = definition.name;
    this.#strings = strings;
    this.#entities = entities;
    for (const [name, field] of Object.entries(definition.fields)) {
      if (field.kind === 'buffer') continue;
      const holdsStrings = field.kind === 'string' || field.kind === 'json';
      const slot = { index: this.slots.length, name, field, initial: 0, holdsStrings };
      slot.initial = this.encode('define', slot, field.initial);
      this.slots.push(slot);
      this.#slots.set(name, slot);
    }
    this.slotsByName = this.slots.toSorted(byName);
  }

  checkValues(where: string, values: unknown): void {
    if (typeof values === 'object' && values !== null) return;
    check.fail(where, `the values of ${this.name}`, 'an object', values);
  }

  /** The slot that a given value goes to; undefined if the value counts as left out. */
  slotFor(where: string, name: string, value: unknown): Slot | undefined {
    const slot = this.#slots.get(name);
    if (slot) return value !== undefined || slot.field.kind === 'entity' ? slot : undefined;
    const known = this.slots.map((other) => other.name).join(', ') || 'none';
    throw new CratonError('unknown-name', `${where}: ${this.name} has no field "${name}". Its fields: ${known}.`);
  }

  encode(where: string, slot: Slot, value: unknown): number {
    const { field } = slot;
    const expected = unmetExpectation(field, value);
    if (expected) check.fail(where, `${this.name}.${slot.name}`, expected, value);
    switch (field.kind) {
      case 'float':
      case 'integer':
        return value as number;
      case 'bool':
        return value ? 1 : 0;
      case 'choice':
        return (field.choices as string[]).indexOf(value as string);
      case 'string':
        return this.#strings.intern(value as string);
      case 'json':
        return this.#strings.intern(this.#toJson(where, slot, value));
      case 'entity':
        return this.#toRef(where, slot, value as number | undefined);
    }
  }

  decode({ field }: Slot, raw: number): unknown {
    switch (field.kind) {
      case 'float':
      case 'integer':
        return raw;
      case 'bool':
        return raw !== 0;
      case 'choice':
        return field.choices?.[raw];
      case 'string':
        return this.#strings.text(raw);
      case 'json':
        return this.#strings.json(raw);
      case 'entity':
        return this.#entities.deref(raw);
    }
  }

  #toJson(where: string, slot: Slot, value: unknown): string {
    try {
      return JSON.stringify(value);
    } catch (cause) {
      const message = `${where}: ${this.name}.${slot.name} must be data that JSON can hold: ${messageOf(cause)}`;
      throw new CratonError('invalid-argument', message, { cause });
    }
  }

  #toRef(where: string, slot: Slot, value: number | undefined): number {
    if (value === undefined) return 0;
    if (value >= REF_STRIDE) return value;
    if (!this.#entities.isAlive(value)) this.#entities.checkAlive(`${where}: ${this.name}.${slot.name}`, value);
    return this.#entities.ref(value);
  }
}
