import type { Placement } from '@craton/tilemap/internal';

const [STRETCH, FIT, FILL, CENTER] = [0, 1, 2, 3];

/** Content of one size in a box of another. */
export class Scaling {
  width = 0;
  height = 0;
  /** The content's size as drawn, over the box's. Above 1 it is cut. */
  across = 1;
  down = 1;

  get isCut(): boolean {
    return this.across > 1.0001 || this.down > 1.0001;
  }

  /** `mode` is an index in `SCALINGS`. A side of `box` that is 0 follows the content. */
  fit(mode: number, box: { width: number; height: number }): void {
    const { width, height } = this;
    if (width * height === 0) return void (box.width = box.height = 0);
    box.width ||= box.height === 0 ? width : (box.height * width) / height;
    box.height ||= (box.width * height) / width;
    const least = Math.min(box.width / width, box.height / height);
    const most = Math.max(box.width / width, box.height / height);
    const scale = mode === FIT ? least : mode === FILL ? most : mode === CENTER ? 1 : Math.max(1, Math.floor(least));
    this.across = mode === STRETCH ? 1 : (scale * width) / box.width;
    this.down = mode === STRETCH ? 1 : (scale * height) / box.height;
  }

  /** Turns a box into the place of all of the content. */
  apply(box: Placement): Placement {
    const { across, down } = this;
    box.x += (box.ux * (1 - across) + box.vx * (1 - down)) / 2;
    box.y += (box.uy * (1 - across) + box.vy * (1 - down)) / 2;
    box.ux *= across;
    box.uy *= across;
    box.vx *= down;
    box.vy *= down;
    return box;
  }

  get insetAcross(): number {
    return Math.max(0, (1 - 1 / this.across) / 2);
  }

  get insetDown(): number {
    return Math.max(0, (1 - 1 / this.down) / 2);
  }
}
