import { check } from '@craton/timer';
import type { AnyComponent } from '../component/definition.ts';

export interface QueryFilter {
  readonly kind: 'all' | 'any' | 'not';
  readonly components: readonly AnyComponent[];
}

export type QueryTerm = AnyComponent | QueryFilter;

/** Which entities a system works on. It holds no state, so one query serves every world. */
export interface Query {
  readonly kind: 'query';
  readonly all: readonly AnyComponent[];
  /** An entity needs one component from each list. */
  readonly any: readonly (readonly AnyComponent[])[];
  readonly not: readonly AnyComponent[];
}

function filter(kind: QueryFilter['kind'], components: AnyComponent[]): QueryFilter {
  if (components.length === 0) check.fail(kind, 'its arguments', 'one or more components', components);
  for (const component of components) {
    if (component?.kind !== 'component') check.fail(kind, 'each argument', 'a component', component);
  }
  return { kind, components };
}

/** Matches entities that have every one of these, as listing them does. */
export const all = (...components: AnyComponent[]): QueryFilter => filter('all', components);
/** Matches entities that have at least one of these. */
export const any = (...components: AnyComponent[]): QueryFilter => filter('any', components);
/** Matches entities that have none of these. */
export const not = (...components: AnyComponent[]): QueryFilter => filter('not', components);

/** Matches entities that meet every term; with no terms, all of them. */
export function defineQuery(...terms: QueryTerm[]): Query {
  const filters = terms.map((term) => {
    if (!['component', 'all', 'any', 'not'].includes(term?.kind)) {
      check.fail('defineQuery', 'each term', 'a component, all(...), any(...) or not(...)', term);
    }
    return term.kind === 'component' ? all(term) : term;
  });
  const lists = (kind: string): (readonly AnyComponent[])[] =>
    filters.filter((term) => term.kind === kind).map((term) => term.components);
  return Object.freeze({ kind: 'query', all: lists('all').flat(), any: lists('any'), not: lists('not').flat() });
}

export function checkQuery(where: string, what: string, query: Query | AnyComponent | undefined): void {
  if (query?.kind !== 'query' && query?.kind !== 'component') {
    check.fail(where, what, 'from defineQuery, or a component', query);
  }
}
