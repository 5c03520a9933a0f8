import { bool, buffer, defineComponent, defineEvent, defineResource, entity, f32, i32, u32 } from '@craton/ecs-core';

/** Raised when a body reaches its goal, and again each time that it catches up with a target that had left. */
export const NavigationArrived = defineEvent('craton:NavigationArrived', { entity: entity() });

/** Raised when a body finds that there is no way. It waits, and goes on if one opens. */
export const NavigationBlocked = defineEvent('craton:NavigationBlocked', { entity: entity() });

/**
 * A search outwards from one goal, for all the bodies of one size and filter that go there. kernel/search.as runs
 * it.
 */
export const FlowField = defineComponent('craton:FlowField', {
  target: entity(),
  goalX: f32(),
  goalY: f32(),
  /** The bodies' size, rounded up to whole pixels, and the rest of what decides where they fit. */
  width: f32(),
  height: f32(),
  offsetX: f32(),
  offsetY: f32(),
  isCircle: bool(),
  group: u32(),
  mask: u32(),
  cellSize: f32(),

  /** How many times the search has been started. Each wave overwrites the last as it spreads. */
  wave: u32(),
  /** Set when the solids or the members have changed in a way that calls for a new wave. */
  isStale: bool(true),
  /** The cell that the goal was in when this wave began. */
  seedColumn: i32(),
  seedRow: i32(),
  /** The cells round the members then, which the wave heads for, and those that it may not leave. */
  aimLeft: i32(),
  aimTop: i32(),
  aimRight: i32(),
  aimBottom: i32(),
  boundsLeft: i32(),
  boundsTop: i32(),
  boundsRight: i32(),
  boundsBottom: i32(),
  /** Whether it keeps within the maps. */
  staysOnMaps: bool(),
  /** How many cells this wave has settled, and the least estimated cost in its queue. */
  settled: u32(),
  rank: u32(),
  /** How many entries are in the queue, how many have ever been used, and the first of those that is free. */
  queued: u32(),
  entryCount: u32(),
  freeEntry: u32(),
  queue: buffer(Int32Array),
  /** Cells are kept in pages of 16 by 16, which a hash table finds. */
  pageCount: u32(),
  pages: buffer(Int32Array),
  cells: buffer(Uint32Array),
});

export const NavigationOverlay = defineResource('craton:NavigationOverlay', { visible: bool() }, { transient: true });
