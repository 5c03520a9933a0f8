export { Crew, type CrewOptions, type CrewTask } from './crew/crew.ts';
export { canShareMemory } from './platform.ts';
