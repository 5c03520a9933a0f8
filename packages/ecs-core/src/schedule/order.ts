import { CratonError } from '@craton/timer';
import { PHASES, type System } from './system.ts';

function indexByName(systems: readonly System[]): Map<string, System> {
  const byName = new Map<string, System>();
  for (const system of systems) {
    if (byName.has(system.name)) {
      throw new CratonError('name-conflict', `Two different systems are named "${system.name}". Rename one.`);
    }
    byName.set(system.name, system);
  }
  return byName;
}

/** For each system, those in its phase that must run before it. */
function findPredecessors(systems: readonly System[]): Map<System, System[]> {
  const byName = indexByName(systems);
  const predecessors = new Map(systems.map((system) => [system, [] as System[]]));
  const resolve = (system: System, others: System['before']): System[] =>
    others.flatMap((other) => {
      if (typeof other !== 'string') return predecessors.has(other) ? [other] : [];
      const found = byName.get(other);
      if (found) return [found];
      const known = [...byName.keys()].join(', ');
      const message = `System "${system.name}" is ordered against "${other}", which is not one of the game's: ${known}.`;
      throw new CratonError('unknown-name', message);
    });
  const constrain = (first: System, second: System): void => {
    if (first.phase === second.phase) predecessors.get(second)?.push(first);
    if (PHASES.indexOf(first.phase) <= PHASES.indexOf(second.phase)) return;
    throw new CratonError(
      'schedule-cycle',
      `System "${first.name}" (phase ${first.phase}) cannot run before "${second.name}" (phase ${second.phase}). ` +
        'Put them in the same phase.',
    );
  };
  for (const system of systems) {
    for (const other of resolve(system, system.after)) constrain(other, system);
    for (const other of resolve(system, system.before)) constrain(system, other);
  }
  return predecessors;
}

/** By phase, then by `before` and `after`, then as listed. */
export function orderSystems(listed: readonly System[]): System[] {
  const systems = [...new Set(listed)];
  const predecessors = findPredecessors(systems);
  const ordered = new Set<System>();
  const visit = (system: System, path: System[]): void => {
    if (ordered.has(system)) return;
    if (path.includes(system)) {
      const names = [system, ...path.slice(path.indexOf(system)).reverse()].map(({ name }) => `"${name}"`);
      const message = `Systems are ordered in a cycle: ${names.join(' before ')}. Remove one of these constraints.`;
      throw new CratonError('schedule-cycle', message);
    }
    const earlier = predecessors.get(system) ?? [];
    for (const other of systems) if (earlier.includes(other)) visit(other, [...path, system]);
    ordered.add(system);
  };
  for (const phase of PHASES) for (const system of systems) if (system.phase === phase) visit(system, []);
  return [...ordered];
}
