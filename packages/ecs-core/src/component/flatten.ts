import type { AnyComponent, Part } from './definition.ts';

/** What spawning some parts would give: each component, in order, with the values that override its defaults. */
export function flattenParts(parts: readonly Part[]): Map<AnyComponent, Record<string, unknown>> {
  const flat = new Map<AnyComponent, Record<string, unknown>>();
  const add = (part: Part): void => {
    if (part.kind === 'prefab') return part.parts.forEach(add);
    const [component, values = {}] = part.kind === 'values' ? [part.component, part.values] : [part];
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    flat.set(component, { ...flat.get(component), ...Object.fromEntries(given) });
  };
  parts.forEach(add);
  return flat;
}
