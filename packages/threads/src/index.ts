export { canShareMemory } from './platform.ts';
