import type { Placement } from '@craton/tilemap/internal';
import type { Device } from '../device.ts';
import type { AtlasEntry } from '../images/atlas.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { pictureProgram } from '../shaders/boxes.ts';
import { Box } from '../tiles/tile-layer.ts';
import type { Viewport } from '../viewport.ts';

const { CORNER, EDGES, CROP, IMAGE, PAGES } = pictureProgram.slots;
const [FROM_LEFT, FROM_RIGHT, FROM_TOP] = [0, 1, 2];

/** Sets the numbers that the programs of boxes.ts share. */
export class Brush {
  readonly device: Device;
  readonly #viewport: Viewport;
  readonly #bounds = new Box();

  constructor(device: Device, viewport: Viewport) {
    this.device = device;
    this.#viewport = viewport;
  }

  /** All of a box, in the current copy of a layer. An upright one starts on a whole pixel. */
  place(layer: DrawnLayer, { x, y, ux, uy, vx, vy }: Placement): void {
    const { numbers } = this.device;
    const { left, top, scale } = this.#viewport;
    const cornerX = left + (x - layer.copyLeft) * scale;
    const cornerY = top + (y - layer.copyTop) * scale;
    numbers[CORNER] = uy === 0 ? Math.floor(cornerX + 0.502) : cornerX;
    numbers[CORNER + 1] = uy === 0 ? Math.floor(cornerY + 0.502) : cornerY;
    numbers[EDGES] = ux * scale;
    numbers[EDGES + 1] = uy * scale;
    numbers[EDGES + 2] = vx * scale;
    numbers[EDGES + 3] = vy * scale;
    numbers[CROP] = numbers[CROP + 1] = 0;
    numbers[CROP + 2] = numbers[CROP + 3] = 1;
  }

  /** Moves the edges of what is drawn inwards, by shares of the box. */
  inset(across: number, down: number): void {
    const { numbers } = this.device;
    numbers[CROP + 2] = 1 - (numbers[CROP] = across);
    numbers[CROP + 3] = 1 - (numbers[CROP + 1] = down);
  }

  useImage(image: AtlasEntry | undefined, x = 0, y = 0, width = image?.width ?? 0, height = image?.height ?? 0): void {
    const { numbers } = this.device;
    numbers[IMAGE] = (image?.x ?? 0) + x;
    numbers[IMAGE + 1] = (image?.y ?? 0) + y;
    numbers[IMAGE + 2] = width;
    numbers[IMAGE + 3] = height;
    numbers[PAGES] = image?.page ?? 0;
    numbers[PAGES + 1] = image?.pagesAcross ?? 0;
  }

  setColor(slot: number, rgb: number, opacity: number, isPremultiplied: boolean): void {
    const { numbers } = this.device;
    numbers[slot + 3] = Math.min(1, Math.max(0, opacity));
    const share = (isPremultiplied ? numbers[slot + 3] : 1) / 255;
    numbers[slot] = ((rgb >> 16) & 255) * share;
    numbers[slot + 1] = ((rgb >> 8) & 255) * share;
    numbers[slot + 2] = (rgb & 255) * share;
  }

  /** Narrows the device's clip to a share of the screen box around what was last placed, or of the view. */
  clipToReveal(progress: Float32Array, sides: Uint8Array, row: number, isOfView: boolean): void {
    const { numbers } = this.device;
    const box = this.#bounds;
    const view = this.#viewport;
    box.left = isOfView ? view.left : numbers[CORNER] + Math.min(0, numbers[EDGES]) + Math.min(0, numbers[EDGES + 2]);
    box.top = isOfView
      ? view.top
      : numbers[CORNER + 1] + Math.min(0, numbers[EDGES + 1]) + Math.min(0, numbers[EDGES + 3]);
    box.right = isOfView ? view.right : box.left + Math.abs(numbers[EDGES]) + Math.abs(numbers[EDGES + 2]);
    box.bottom = isOfView ? view.bottom : box.top + Math.abs(numbers[EDGES + 1]) + Math.abs(numbers[EDGES + 3]);
    const side = sides[row];
    const share = side === FROM_LEFT || side === FROM_TOP ? progress[row] : 1 - progress[row];
    const x = Math.round(box.left + (box.right - box.left) * share);
    const y = Math.round(box.top + (box.bottom - box.top) * share);
    if (progress[row] <= 0) this.device.narrowClip(0, 0, 0, 0);
    else if (side === FROM_LEFT) this.device.narrowClip(view.left, view.top, x, view.bottom);
    else if (side === FROM_RIGHT) this.device.narrowClip(x, view.top, view.right, view.bottom);
    else if (side === FROM_TOP) this.device.narrowClip(view.left, view.top, view.right, y);
    else this.device.narrowClip(view.left, y, view.right, view.bottom);
  }
}
