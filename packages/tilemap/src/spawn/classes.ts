import { type AnyComponent, check, type Field, type Part, type Prefab } from '@craton/ecs-core';
import { flattenParts, unmetExpectation } from '@craton/ecs-core/internal';
import { enumLabel, plainValue, type Project } from '../load/project.ts';
import { parseColor } from '../tiled/colors.ts';
import type { PropertyNode } from '../tiled/nodes.ts';

/** What each Tiled class becomes: a list to match by name, or an object by class. */
export type ClassMap = readonly (Prefab | AnyComponent)[] | Readonly<Record<string, Prefab | AnyComponent>>;

/** One field that a property fills. */
export interface Filling {
  readonly component: AnyComponent;
  readonly field: string;
  /** The property's name and, within a class-typed one, the member's. */
  readonly path: readonly string[];
  /** For an entity field, the Tiled id of the object. */
  readonly value: unknown;
}

export function indexClasses(where: string, classes: ClassMap): Map<string, Prefab | AnyComponent> {
  if (typeof classes !== 'object' || classes === null) check.fail(where, 'classes', 'a list or an object', classes);
  const entries = Object.entries(classes).map(([key, made]): [string, Prefab | AnyComponent] => {
    if (made?.kind !== 'prefab' && made?.kind !== 'component')
      check.fail(where, `classes[${key}]`, 'a prefab or a component', made);
    return [Array.isArray(classes) ? made.name : key, made];
  });
  return new Map(entries);
}

const hasField = ({ fields }: AnyComponent, name: string): boolean =>
  Object.hasOwn(fields, name) && fields[name].kind !== 'buffer';

/** Works out what one object's class and properties give its entity. `fail` reports a property that does not fit. */
export class ClassFiller {
  readonly parts: Part[] = [];
  readonly fillings: Filling[] = [];
  readonly #classes: ReadonlyMap<string, Prefab | AnyComponent>;
  readonly #project: Project;
  readonly #fail: (property: string, cause: string) => never;

  constructor(
    classes: ReadonlyMap<string, Prefab | AnyComponent>,
    project: Project,
    fail: (property: string, cause: string) => never,
  ) {
    this.#classes = classes;
    this.#project = project;
    this.#fail = fail;
  }

  apply(className: string | undefined, properties: readonly PropertyNode[], above: readonly string[] = []): this {
    const made = this.#classes.get(className ?? '');
    const components = made ? [...flattenParts([made]).keys()] : [];
    if (made) this.parts.push(made);
    for (const property of properties) {
      const { name = '', type, value, propertytype } = property;
      const path = [...above, name];
      const members = type === 'class' && typeof value === 'object' ? value : undefined;
      const whole = members && components.find((component) => component.name === name);
      if (members && whole) for (const member of members) this.#fill([whole], member, [...path, member.name ?? '']);
      else if (!this.#fill(components, property, path) && members && this.#classes.has(propertytype ?? ''))
        this.apply(propertytype, members, path);
    }
    return this;
  }

  #fill(components: readonly AnyComponent[], property: PropertyNode, path: readonly string[]): boolean {
    const { name = '' } = property;
    const fieldIn = (component: AnyComponent): string =>
      name.startsWith(`${component.name}.`) ? name.slice(component.name.length + 1) : name;
    const owners = components.filter((component) => hasField(component, fieldIn(component)));
    if (owners.length === 0) return false;
    if (owners.length > 1) {
      this.#fail(
        path.join('.'),
        `it could fill ${owners.map((owner) => `${owner.name}.${name}`).join(' or ')}; give it one of those names`,
      );
    }
    const [component] = owners;
    const field = fieldIn(component);
    const declared = component.fields[field] as Field;
    const value = this.#convert(declared, property);
    const expected =
      declared.kind === 'entity' && property.type !== 'object'
        ? 'an object reference'
        : unmetExpectation(declared, value);
    if (expected)
      this.#fail(
        path.join('.'),
        `${component.name}.${field} must be ${expected}, but is ${check.show(plainValue(property))}`,
      );
    this.fillings.push({ component, field, path, value });
    return true;
  }

  #convert({ kind, initial }: Field, property: PropertyNode): unknown {
    const value = plainValue(property);
    if (kind === 'entity') return value || undefined;
    if (kind === 'choice' || kind === 'string') return enumLabel(this.#project, property) ?? value;
    if (kind === 'integer' && property.type === 'color')
      return value === '' ? initial : (parseColor(value as string)?.rgb ?? value);
    return value;
  }
}
