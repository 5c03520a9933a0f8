/** One run through the tick phases, or through the frame phases. */
export type Pass = 'tick' | 'frame';

/**
 * Is told of each step of each tick and frame, as a profiler needs to be. It must only read the world.
 * When a system throws, that pass has no `end`.
 */
export interface ScheduleWatcher {
  begin(pass: Pass): void;
  /** The engine's own preparation is done, and the first system is next. */
  beforeSystems(): void;
  /** `index` is the system's place in `game.systems`. `ran` is false if its `when` skipped it. */
  afterSystem(index: number, ran: boolean): void;
  end(pass: Pass): void;
}
