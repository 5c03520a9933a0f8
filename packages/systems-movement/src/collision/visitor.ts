import type { Convex } from './convex.ts';
import type { Probe } from './probe.ts';

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export class Extent implements Bounds {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  clear(): this {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    return this;
  }

  include({ left, top, right, bottom }: Bounds): void {
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
  }
}

/** Is shown solids. Before each, its probe is told where that solid is and whose. */
export interface SolidVisitor {
  readonly probe: Probe;
  visit(piece: Convex): void;
}
