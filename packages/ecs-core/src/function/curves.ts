import { cos, exp, sin } from '../math/exact.ts';

const FAMILIES = ['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Expo', 'Circ', 'Back', 'Elastic', 'Bounce'] as const;
const WAYS = ['In', 'Out', 'InOut'] as const;
const PLAIN = ['linear', 'smoothStep', 'smootherStep'] as const;

export type EasingName = (typeof PLAIN)[number] | `ease${(typeof WAYS)[number]}${(typeof FAMILIES)[number]}`;

/** Each name's number: its family's place times four plus its way, where way 3 is a plain curve. */
export const CURVES: ReadonlyMap<string, number> = new Map([
  ...PLAIN.map((name, index): [string, number] => [name, index * 4 + 3]),
  ...FAMILIES.flatMap((family, index) =>
    WAYS.map((way, offset): [string, number] => [`ease${way}${family}`, index * 4 + offset]),
  ),
]);

/** The pull-back that overshoots by a tenth. An in-out curve runs each half at half size, so it pulls back harder. */
const BACK = 1.70158;
const BACK_IN_OUT = BACK * 1.525;

/** Works on `value` in place, since a fraction that is passed to or returned from a large function is boxed. */
export class Curve {
  value = 0;

  bend(curve: number): void {
    const t = this.value;
    const way = curve & 3;
    if (t <= 0 || t >= 1) this.value = t <= 0 ? 0 : 1;
    else if (way === 3)
      this.value = curve === 3 ? t : curve === 7 ? t * t * (3 - 2 * t) : t * t * t * (t * (6 * t - 15) + 10);
    else if (way !== 2 || t !== 0.5) {
      // Easing out is easing in, turned half way round.
      const isTurned = way === 1 || (way === 2 && t > 0.5);
      this.value = (isTurned ? 1 - t : t) * (way === 2 ? 2 : 1);
      this.#easeIn(curve >> 2, way === 2);
      const eased = way === 2 ? this.value / 2 : this.value;
      this.value = isTurned ? 1 - eased : eased;
    }
  }

  #easeIn(family: number, isHalf: boolean): void {
    const t = this.value;
    if (family <= 3) this.value = t * t * (family > 0 ? t : 1) * (family > 1 ? t : 1) * (family > 2 ? t : 1);
    else if (family === 4) this.value = 1 - cos((t * Math.PI) / 2);
    else if (family === 6) this.value = 1 - Math.sqrt(1 - t * t);
    else if (family === 7) this.value = t * t * (t + (isHalf ? BACK_IN_OUT : BACK) * (t - 1));
    else if (family === 9) this.#bounceIn();
    else {
      const swing = family === 8 ? sin(((t - 1) / (isHalf ? 0.45 : 0.3) + 0.25) * 2 * Math.PI) : 1;
      this.value = exp(10 * Math.LN2 * (t - 1)) * swing;
    }
  }

  /** Four parabolas, each bounce a quarter of the height of the next. */
  #bounceIn(): void {
    const x = (1 - this.value) * 2.75;
    const fromPeak = x - (x < 1 ? 0 : x < 2 ? 1.5 : x < 2.5 ? 2.25 : 2.625);
    this.value = (x < 1 ? 1 : x < 2 ? 1 / 4 : x < 2.5 ? 1 / 16 : 1 / 64) - fromPeak * fromPeak;
  }
}
