/**
 * Games, worlds, components, systems, kernels, saves and assets.
 * @module craton
 */
export { check, CratonError, type ErrorCode, messageOf } from '@craton/timer';

export { assert, assertAlways, assertParanoid, assertRelease } from './assertion/assert.ts';
export {
  type AssertionHandler,
  assertionHandler,
  type AssertionOutcome,
  defaultAssertionHandler,
  setAssertionHandler,
  triggerBreakpoint,
} from './assertion/failure.ts';
export { type AssertionLevel, assertionLevel, setAssertionLevel } from './assertion/level.ts';
export { assertionReport, type AssertionSite, resetAssertionReport } from './assertion/sites.ts';
export {
  type Assets,
  type AssetsOptions,
  type AssetSource,
  type AssetType,
  createAssets,
  type FileSource,
  type LoadAssetOptions,
  type LoadProgress,
  type ReadOptions,
} from './assets/assets.ts';
export { bytesAsset, jsonAsset, textAsset } from './assets/text.ts';
export {
  type AnyComponent,
  type Component,
  type ComponentValues,
  defineComponent,
  defineEvent,
  definePrefab,
  defineResource,
  type Definition,
  type DefinitionOptions,
  type EventType,
  type NoFields,
  type Part,
  type Prefab,
  type Resource,
} from './component/definition.ts';
export {
  bool,
  buffer,
  type BufferField,
  type Columns,
  entity,
  f32,
  f64,
  type Field,
  type Fields,
  i8,
  i16,
  i32,
  json,
  oneOf,
  string,
  u8,
  u16,
  u32,
  type Values,
} from './component/fields.ts';
export type { Entity, EntityRef } from './entity/entity-table.ts';
export { ChildOf } from './entity/hierarchy.ts';
export { Easer, type Easing, type EasingFunction, type EasingName, easingName, easings } from './function/easings.ts';
export { defineFunction, type NamedFunction } from './function/named-function.ts';
export { createGame } from './game/create-game.ts';
export type { Game, StepOptions } from './game/game.ts';
export type { Log, LogLevel, LogOptions } from './game/log.ts';
export type { GameOptions } from './game/options.ts';
export type { Contents, Plugin, PluginHandle } from './game/plugin.ts';
export {
  defineKernel,
  defineKernelSystem,
  type DirectKernel,
  type Kernel,
  type KernelArguments,
  type KernelFunction,
  type KernelOptions,
  type KernelSystemOptions,
} from './kernel/definition.ts';
export type { ThreadStats } from './kernel/kernel-host.ts';
export { atan2, cos, exp, hypot, log, pow, sin, tan } from './math/exact.ts';
export { randomInt, randomRange } from './math/random-range.ts';
export type { EntityBuffer } from './memory/entity-buffer.ts';
export type { TypedArray, TypedArrayType, WorldMemory } from './memory/heap.ts';
export type { Pool } from './pool/pool.ts';
export { all, any, defineQuery, not, type Query, type QueryFilter, type QueryTerm } from './query/query.ts';
export type { LoadSaveOptions } from './save/load-save.ts';
export type { Migration, SavedData, SavedTable } from './save/read-save.ts';
export { defineSystem, type Phase, type System, type SystemOptions, type SystemOrder } from './schedule/system.ts';
export type { Pass, ScheduleWatcher } from './schedule/watcher.ts';
export { findByName, Name } from './shared/name.ts';
export { type Point, Position, type Rect, teleport, Teleported } from './shared/position.ts';
export { ActiveCursor, Display, Pointer, Screen } from './shared/screen.ts';
export { type DebugLines, debugLines, drawDebugLine } from './shared/debug-lines.ts';
export { openSlots, type SlotInfo, type Slots, type SlotsOptions } from './slots/slots.ts';
export type { Snapshot } from './state/snapshot.ts';
export { cancelTimer, startTimer, type TimerOptions } from './timer/commands.ts';
export { Timer, type TimerCallback } from './timer/components.ts';
export { timers } from './timer/run-timers.ts';
export { KernelStruct, type StructLayout } from './kernel/struct.ts';
export type { ChangeTracker, Watched } from './change/change-tracker.ts';
export { type Cache, defineCache } from './world/cache.ts';
export type { World } from './world/world.ts';
