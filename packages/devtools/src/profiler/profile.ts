import type { Game, Pass, Phase } from '@craton/ecs-core';
import { RenderStats } from '@craton/systems-render';
import { type Statistics, statistics } from '@craton/timer';
import { coarseClockNote } from '@craton/timer/internal';
import { DRAW_CALLS, type History, UPLOADED_BYTES } from './history.ts';
import type { Recorder } from './recorder.ts';

/** Times are in milliseconds. */
export interface PassProfile extends Statistics {
  /** The part of the frame budget that it takes on average, at the game's rates; 1 is all of it. */
  readonly share: number;
}

/** Its statistics are of the ticks or frames in which it ran, and its share is over all of them. */
export interface SystemProfile extends PassProfile {
  readonly name: string;
  readonly phase: Phase;
  /** How many entities matched its `query` after each run. Absent if it has none, or has not run. */
  readonly entities?: { readonly last: number; readonly mean: number; readonly max: number };
}

/** For each frame. */
export interface RenderProfile {
  readonly drawCalls: Statistics;
  readonly uploadedBytes: Statistics;
}

/** Bytes in use now. */
export interface MemoryProfile {
  /** Columns and buffers, whether their pages have been touched or not. */
  readonly world: number;
  /** Absent without a renderer. */
  readonly textures?: number;
  /** All of the thread's JavaScript objects. Absent where the platform does not tell. */
  readonly heap?: number;
  /** The profiler's own, which is fixed. */
  readonly profiler: number;
}

/** Plain data about the ticks and frames that a profiler remembers. */
export interface Profile {
  /** Slowest first, by median. */
  readonly systems: readonly SystemProfile[];
  /** Whole ticks and frames, with the engine's own work around the systems. */
  readonly tick: PassProfile;
  readonly frame: PassProfile;
  /** The milliseconds that one frame, with its ticks, may take. */
  readonly frameBudget: number;
  readonly entities: number;
  /** Absent without a renderer. */
  readonly render?: RenderProfile;
  readonly memory: MemoryProfile;
  /** Says so if the clock is too coarse for some of the times. */
  readonly note?: string;
}

/** Seconds. A system that a clock with steps this small cannot time is too quick to matter. */
const FINE_ENOUGH = 2e-6;

/** `shareOfOne` is the share of the budget that one millisecond in every pass would take. */
function profileSystems(history: History, shareOfOne: number): SystemProfile[] {
  return history.systems.map(({ name, phase, query }, index) => {
    const times = history.systemTimes(index);
    const everyCount = history.map((row) => history.systemEntities(row, index));
    const counts = history.whereRan(index, everyCount);
    const { mean, max } = statistics(counts);
    return {
      name,
      phase,
      ...statistics(history.whereRan(index, times)),
      share: statistics(times).mean * shareOfOne,
      ...(query && counts.length > 0 && { entities: { last: counts[counts.length - 1], mean, max } }),
    };
  });
}

function heapBytes(): number | undefined {
  const { memory } = performance as { memory?: { usedJSHeapSize: number } };
  return globalThis.process?.memoryUsage?.().heapUsed ?? memory?.usedJSHeapSize;
}

/** `budget` and `resolution` are in seconds. */
export function summarise(game: Game, recorder: Recorder, budget: number, resolution: number): Profile {
  const { world, logicRate, timeScale } = game;
  const { tick, frame, hasRenderer } = recorder;
  const perSecond = { tick: logicRate === 0 ? 1 / budget : logicRate * timeScale, frame: 1 / budget };
  const whole = (pass: Pass): PassProfile => {
    const times = statistics(recorder[pass].passTimes());
    return { ...times, share: (times.mean * perSecond[pass]) / 1000 };
  };
  const perFrame = (field: number): Statistics => statistics(frame.map((row) => frame.read(row, field)));
  const systems = [...profileSystems(tick, perSecond.tick / 1000), ...profileSystems(frame, perSecond.frame / 1000)];
  const quickest = Math.min(...systems.filter(({ count }) => count > 0).map(({ median }) => median));
  return {
    systems: systems.sort((a, b) => b.median - a.median || b.mean - a.mean),
    tick: whole('tick'),
    frame: whole('frame'),
    frameBudget: budget * 1000,
    entities: world.entityCount,
    render: hasRenderer ? { drawCalls: perFrame(DRAW_CALLS), uploadedBytes: perFrame(UPLOADED_BYTES) } : undefined,
    memory: {
      world: world.memory.used,
      textures: hasRenderer ? world.resource(RenderStats).textureBytes : undefined,
      heap: heapBytes(),
      profiler: tick.data.byteLength + frame.data.byteLength,
    },
    note: resolution < FINE_ENOUGH ? undefined : coarseClockNote(quickest / 1000, resolution),
  };
}
