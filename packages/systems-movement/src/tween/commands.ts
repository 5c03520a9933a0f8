import {
  type AnyComponent,
  check,
  type Definition,
  type Easing,
  easingName,
  type Entity,
  type Fields,
  type Values,
  type World,
} from '@craton/ecs-core';
import { Tween } from './components.ts';

type NumericField<F extends Fields> = {
  [K in keyof Values<F>]: Values<F>[K] extends number ? K : never;
}[keyof Values<F>] &
  string;

export interface TweenOptions {
  readonly to: number;
  /** Seconds for one way, rounded up to whole ticks. */
  readonly duration: number;
  /** By default, the field's value when the tween begins. */
  readonly from?: number;
  readonly easing?: Easing;
  readonly delay?: number;
  /** How many more times it runs; `Infinity` for ever. */
  readonly repeat?: number;
  /** Each run goes there and back. */
  readonly yoyo?: boolean;
  /** Another tween, which this one waits for. That makes a sequence; several can wait for the same one. */
  readonly after?: Entity;
}

const OPTIONS = ['to', 'duration', 'from', 'easing', 'delay', 'repeat', 'yoyo', 'after'];

function checkTween(
  world: World,
  where: string,
  target: Entity,
  component: AnyComponent,
  field: string,
  options: TweenOptions,
): void {
  world.expect(where, target, component);
  const kind = Object.hasOwn(component.fields, field) ? component.fields[field].kind : undefined;
  if (kind !== 'float' && kind !== 'integer') check.fail(where, 'field', `a numeric field of ${component.name}`, field);
  if (component.transient) check.fail(where, 'component', 'one that is not transient', component.name);
  check.options(where, options, OPTIONS);
  const { to, duration, from = 0, delay = 0, repeat = 0, yoyo = false, after } = options;
  check.number(where, 'to', to);
  check.number(where, 'from', from);
  check.number(where, 'duration', duration, 0);
  check.number(where, 'delay', delay, 0);
  check.oneOf(where, 'yoyo', yoyo, [true, false]);
  if (repeat !== Infinity) check.integer(where, 'repeat', repeat, 0);
  if (after !== undefined) world.expect(where, after, Tween);
  easingName(world, where, options.easing ?? 'linear');
}

/** Moves a numeric field to a value, and returns the tween's entity. It ends early if the target loses the component. */
export function tween<F extends Fields>(
  world: World,
  target: Entity,
  component: Definition<'component', F>,
  field: NumericField<F>,
  options: TweenOptions,
): Entity {
  checkTween(world, 'tween', target, component, field, options);
  const { to, duration, from, delay = 0, repeat = 0, yoyo = false, after } = options;
  const easing = easingName(world, 'tween', options.easing ?? 'linear');
  const legsLeft = (repeat + 1) * (yoyo ? 2 : 1) - 1;
  return world.spawn(
    Tween({
      target,
      component: component.name,
      field,
      from,
      to,
      hasFrom: from !== undefined,
      duration,
      elapsed: 0 - delay,
      easing,
      legsLeft,
      yoyo,
      after,
    }),
  );
}

/** Runs tweens of one field in turn, and returns them. */
export function tweenSequence<F extends Fields>(
  world: World,
  target: Entity,
  component: Definition<'component', F>,
  field: NumericField<F>,
  steps: readonly TweenOptions[],
): Entity[] {
  if (!Array.isArray(steps)) check.fail('tweenSequence', 'steps', 'an array', steps);
  for (const step of steps) checkTween(world, 'tweenSequence', target, component, field, step);
  const tweens: Entity[] = [];
  for (const step of steps)
    tweens.push(tween(world, target, component, field, { ...step, after: tweens.at(-1) ?? step.after }));
  return tweens;
}

/** Cancels an entity's tweens, or those of one of its components, where they are. */
export function cancelTweens(world: World, target: Entity, component?: AnyComponent): void {
  world.expect('cancelTweens', target);
  const columns = world.columns(Tween);
  const ref = world.ref(target);
  for (const running of world.query(Tween)) {
    if (columns.target[running] === ref && (!component || world.text(columns.component[running]) === component.name))
      world.despawn(running);
  }
}
