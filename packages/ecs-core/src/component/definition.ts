import { check } from '@craton/timer';
import { type Fields, unmetExpectation, type Values } from './fields.ts';

/** What components, resources and events have in common: a name that saves use, and typed fields. */
export interface Definition<Kind extends string = string, F extends Fields = Fields> {
  readonly kind: Kind;
  readonly name: string;
  readonly fields: F;
  /** Transient state is neither hashed, saved nor restored, and frame systems may write it. */
  readonly transient: boolean;
  /** @internal */
  readonly unhashed?: boolean;
}

export interface DefinitionOptions {
  readonly transient?: boolean;
}

export type NoFields = Readonly<Record<string, never>>;
export type AnyComponent = Definition<'component'>;

/** A component and the values to give it. */
export interface ComponentValues {
  readonly kind: 'values';
  readonly component: AnyComponent;
  readonly values: object | undefined;
}

export interface Component<F extends Fields = NoFields> extends Definition<'component', F> {
  (values?: Partial<Values<F>>): ComponentValues;
}

/** State that a world has exactly one of. */
export type Resource<F extends Fields = Fields> = Definition<'resource', F>;

export type EventType<F extends Fields = Fields> = Definition<'event', F>;

/** A named list of parts. Parts that follow it in a spawn override it field by field. */
export interface Prefab {
  readonly kind: 'prefab';
  readonly name: string;
  readonly parts: readonly Part[];
}

/** What `spawn` and `add` take. */
export type Part = AnyComponent | ComponentValues | Prefab;

const MAX_CHOICES = 256;
export const A_PART = 'a component, a component with values, or a prefab';

function define<Kind extends string, F extends Fields>(
  where: string,
  kind: Kind,
  name: string,
  fields: F,
  options: DefinitionOptions,
): Definition<Kind, F> {
  check.text(where, 'name', name);
  check.options(where, options, ['transient']);
  if (typeof fields !== 'object' || fields === null) check.fail(where, 'fields', 'an object', fields);
  for (const [key, field] of Object.entries(fields)) {
    const label = `${name}.${key}`;
    if (key === '__proto__') check.fail(where, `a field name of ${name}`, 'another word', key);
    if (typeof field?.kind !== 'string') check.fail(where, label, 'a field, such as f32()', field);
    if (field.kind === 'buffer') {
      if (kind === 'event') check.fail(where, label, 'a plain field: an event cannot own a buffer', 'buffer');
      continue;
    }
    if (field.choices) check.integer(where, `the number of choices of ${label}`, field.choices.length, 1, MAX_CHOICES);
    const expected = unmetExpectation(field, field.initial);
    if (expected) check.fail(where, `the default of ${label}`, expected, field.initial);
  }
  return { kind, name, fields: Object.freeze({ ...fields }), transient: options.transient ?? false };
}

/** Declares a component, or with no fields a tag. Call the result to pair it with values: `Health({ value: 5 })`. */
export function defineComponent<F extends Fields = NoFields>(
  name: string,
  fields: F = {} as F,
  options: DefinitionOptions = {},
): Component<F> {
  const { name: _, ...definition } = define('defineComponent', 'component', name, fields, options);
  const withValues = (values?: object): ComponentValues => ({ kind: 'values', component, values });
  const component: Component<F> = Object.assign(Object.defineProperty(withValues, 'name', { value: name }), definition);
  return Object.freeze(component);
}

export function defineResource<F extends Fields>(
  name: string,
  fields: F,
  options: DefinitionOptions = {},
): Resource<F> {
  return Object.freeze(define('defineResource', 'resource', name, fields, options));
}

/**
 * A resource that is saved and restored, but not hashed. It may hold only what earlier ticks' hashes have covered, such
 * as where something was. So a released plugin can gain one, and stored replays still match.
 */
export function defineUnhashedResource<F extends Fields>(name: string, fields: F): Resource<F> {
  return Object.freeze({ ...defineResource(name, fields), unhashed: true });
}

export function defineEvent<F extends Fields = NoFields>(name: string, fields: F = {} as F): EventType<F> {
  return Object.freeze(define('defineEvent', 'event', name, fields, {}));
}

export function definePrefab(name: string, ...parts: Part[]): Prefab {
  check.text('definePrefab', 'name', name);
  for (const part of parts) {
    if (!['component', 'values', 'prefab'].includes(part?.kind)) {
      check.fail('definePrefab', `each part of ${name}`, A_PART, part);
    }
  }
  // A pool reads the values once, so they must not change afterwards.
  const fixed = parts.map((part) =>
    part.kind === 'values' && typeof part.values === 'object' && part.values !== null
      ? { ...part, values: Object.freeze({ ...part.values }) }
      : part,
  );
  return Object.freeze({ kind: 'prefab', name, parts: Object.freeze(fixed) });
}
