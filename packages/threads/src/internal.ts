// For Craton's other packages. Games cannot import it, so it may change freely.
export { Crew, type CrewOptions, type CrewTask } from './crew/crew.ts';
