import {
  type AnyComponent,
  defineCache,
  defineSystem,
  Easer,
  type Entity,
  type Field,
  type TypedArray,
  type World,
} from '@craton/ecs-core';
import { TICK_SLACK } from '../script/run-scripts.ts';
import { TweenJob } from './bulk-tweens.ts';
import { Tween, TweenFinished } from './components.ts';
import kernels from './tweens.as';

const NO_BITS = new Uint32Array(0);
const NO_COLUMN = new Float32Array(0);

/** The column that a tween writes. Neighbouring tweens mostly share one, so it is looked up only when it changes. */
class Destination {
  componentId = -1;
  fieldId = -1;
  /** Empty if the world has no such field. */
  members: Uint32Array = NO_BITS;
  column: TypedArray = NO_COLUMN;
  range: Field['range'];
  readonly event = new Float64Array(3);
  /** Tweens that ended in this tick. They are despawned last, so that those after them begin in the next. */
  readonly ended: Entity[] = [];

  select(world: World, componentId: number, fieldId: number): void {
    const component = world.lookUp('component', world.text(componentId)) as AnyComponent | undefined;
    const column =
      component && (world.columns(component) as Record<string, TypedArray | undefined>)[world.text(fieldId)];
    if (!column)
      world.log.warn(
        `A tween of ${world.text(componentId)}.${world.text(fieldId)} has ended: the game has no such field.`,
      );
    this.componentId = componentId;
    this.fieldId = fieldId;
    this.members = component && column ? world.bits(component) : NO_BITS;
    this.column = column ?? NO_COLUMN;
    this.range = column && (component?.fields[world.text(fieldId)] as Field).range;
  }
}

const destinations = defineCache(() => new Destination());
const jobs = defineCache((world) => new TweenJob(world));
/** A call of the kernel pays for itself over this many tweens that are alike. */
const SHORTEST_RUN = 8;

export const runTweens = defineSystem({
  name: 'runTweens',
  phase: 'physics',
  query: Tween,
  run(world, dt) {
    const {
      target,
      component,
      field,
      from,
      to,
      hasFrom,
      duration,
      elapsed,
      easing,
      legsLeft,
      yoyo,
      isReturning,
      after,
    } = world.columns(Tween);
    const tweens = world.query(Tween);
    const easer = Easer.of(world);
    const place = world.cache(destinations);
    const slack = dt * TICK_SLACK;
    let endedCount = 0;
    let nextTry = 0;
    const job = world.cache(jobs);
    place.componentId = -1;
    job.reset();

    for (let index = 0; index < tweens.length; index++) {
      const t = tweens[index];
      if (component[t] !== place.componentId || field[t] !== place.fieldId) place.select(world, component[t], field[t]);
      if (index >= nextTry && index + SHORTEST_RUN <= tweens.length) {
        nextTry = index + SHORTEST_RUN;
        const left = job.aim(t, place.members, place.column)
          ? world.kernelFunction(kernels.advance)(job.struct.address, t, world.bitWords, dt, slack)
          : t;
        if (left === 0) break;
        if (left !== t) {
          while (tweens[index + 1] !== left) index++;
          // The pair that stopped it is done here, and the tween after is the kernel's again.
          if (index >= nextTry) nextTry = index + 3;
          continue;
        }
      }
      const e = world.referent(target, t) ?? 0;
      if ((place.members[e >>> 5] & (1 << e)) === 0) {
        place.ended[endedCount++] = t;
        continue;
      }
      if (after[t] !== 0 && world.referent(after, t) !== undefined) continue;
      const time = (elapsed[t] += dt);
      if (time <= slack) continue;
      const { column, range } = place;
      if (!hasFrom[t]) {
        from[t] = column[e];
        hasFrom[t] = 1;
      }

      const isOver = time >= duration[t] - slack;
      const progress = isOver ? 1 : time / duration[t];
      easer.value = isReturning[t] ? 1 - progress : progress;
      easer.ease(easing[t]);
      const value = isOver ? (isReturning[t] ? from[t] : to[t]) : from[t] + (to[t] - from[t]) * easer.value;
      column[e] = range ? Math.min(range[1], Math.max(range[0], Math.round(value))) : value;
      if (!isOver) continue;

      elapsed[t] = 0;
      isReturning[t] ^= yoyo[t];
      if (legsLeft[t]-- > 0) continue;
      place.event[0] = target[t];
      place.event[1] = component[t];
      place.event[2] = field[t];
      world.emitNumbers(TweenFinished, place.event);
      place.ended[endedCount++] = t;
    }
    for (let index = 0; index < endedCount; index++) world.despawn(place.ended[index]);
  },
});
