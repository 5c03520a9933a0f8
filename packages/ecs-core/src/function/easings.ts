import { check, CratonError } from '@craton/timer';
import { cos, exp, sin } from '../math/exact.ts';
import type { World } from '../world/world.ts';
import type { NamedFunction } from './named-function.ts';

/** Maps progress from 0 to 1 onto 0 to 1; it may overshoot on the way. */
export type EasingFunction = (progress: number) => number;

/** The pull-back that overshoots by a tenth. */
const BACK = 1.70158;
/** In-out curves run each half at half size, so they pull back harder to overshoot as far. */
const BACK_IN_OUT = BACK * 1.525;

const back = (pull: number) => (t: number) => t * t * ((pull + 1) * t - pull);
const expo = (t: number): number => exp(10 * Math.LN2 * (t - 1));
const elastic = (period: number) => (t: number) => expo(t) * sin(((t - 1) / period + 0.25) * 2 * Math.PI);

/** Four parabolas, each bounce a quarter of the height of the last. */
function bounceOut(t: number): number {
  const x = t * 2.75;
  if (x < 1) return x * x;
  if (x < 2) return (x - 1.5) * (x - 1.5) + 0.75;
  return x < 2.5 ? (x - 2.25) * (x - 2.25) + 0.9375 : (x - 2.625) * (x - 2.625) + 0.984375;
}

/** Each family's ease-in curve, and the one that its in-out form mirrors if that differs. */
const FAMILIES = {
  Quad: [(t) => t * t],
  Cubic: [(t) => t * t * t],
  Quart: [(t) => t * t * t * t],
  Quint: [(t) => t * t * t * t * t],
  Sine: [(t) => 1 - cos((t * Math.PI) / 2)],
  Expo: [expo],
  Circ: [(t) => 1 - Math.sqrt(1 - t * t)],
  Back: [back(BACK), back(BACK_IN_OUT)],
  Elastic: [elastic(0.3), elastic(0.45)],
  Bounce: [(t) => 1 - bounceOut(1 - t)],
} satisfies Record<string, EasingFunction[]>;

export type EasingName =
  'linear' | 'smoothStep' | 'smootherStep' | `ease${'In' | 'Out' | 'InOut'}${keyof typeof FAMILIES}`;

/** A built-in curve, a game's own from `defineFunction`, or the name of one that the game lists in `functions`. */
export type Easing = EasingName | NamedFunction<EasingFunction> | (string & {});

function buildEasings(): Record<EasingName, EasingFunction> {
  const curves: Record<string, EasingFunction> = {
    linear: (t) => t,
    smoothStep: (t) => t * t * (3 - 2 * t),
    smootherStep: (t) => t * t * t * (t * (6 * t - 15) + 10),
  };
  for (const [family, [easeIn, half = easeIn]] of Object.entries<EasingFunction[]>(FAMILIES)) {
    curves[`easeIn${family}`] = easeIn;
    curves[`easeOut${family}`] = (t) => 1 - easeIn(1 - t);
    curves[`easeInOut${family}`] = (t) => (t === 0.5 ? t : t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2);
  }
  const pinned = Object.entries(curves).map(([name, curve]) => [
    name,
    (t: number) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t)),
  ]);
  return Object.freeze(Object.fromEntries(pinned));
}

/** The built-in curves. Each gives exactly 0 at 0 and exactly 1 at 1. */
export const easings: Readonly<Record<EasingName, EasingFunction>> = /* @__PURE__ */ buildEasings();

/** The curve with this name, built in or the game's own. */
export function findEasing(world: World, where: string, name: string): EasingFunction {
  if (Object.hasOwn(easings, name)) return easings[name as EasingName];
  const own = world.lookUp('function', name);
  if (own) return own.run as EasingFunction;
  throw new CratonError(
    'unknown-name',
    `${where}: there is no easing "${name}". Use a built-in one, such as easeOutCubic, or list yours in functions.`,
  );
}

/** Checks a command's easing, registers it if it is the game's own, and returns the name to store. */
export function easingName(world: World, where: string, easing: Easing): string {
  if (typeof easing === 'string') {
    findEasing(world, where, easing);
    return easing;
  }
  if (easing?.kind !== 'function') check.fail(where, 'easing', 'a name, or from defineFunction', easing);
  if (Object.hasOwn(easings, easing.name)) {
    throw new CratonError('name-conflict', `${where}: "${easing.name}" is a built-in easing. Give yours another name.`);
  }
  world.register(easing);
  return easing.name;
}
