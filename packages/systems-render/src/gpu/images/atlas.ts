import { CratonError } from '@craton/ecs-core';
import { MaxRectsPacker } from 'maxrects-packer';
import type { Device, GpuTexture } from '../device.ts';
import { COMMON_SLOTS, UNIT } from '../shaders/program.ts';

/** An image's place in the atlas, which holds until the atlas's `generation` changes. */
export interface AtlasEntry {
  bitmap: ImageBitmap;
  readonly width: number;
  readonly height: number;
  x: number;
  y: number;
  page: number;
  /** An image larger than a page takes whole pages, this many to a row. */
  pagesAcross: number;
}

const SMALLEST_PAGE = 64;
const USUAL_PAGE = 2048;
const LARGEST_PAGE = 4096;
/** Pages are sized for this much more than there is, so that most additions fit with no repacking. */
const HEADROOM = 1.3;

const nextPowerOfTwo = (value: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, value)));

/**
 * Every image, in the pages of one array texture. So any mix of tilesets and sheets is one draw, and neither the
 * number of texture units nor the largest texture size limits a game.
 */
export class Atlas {
  generation = 0;
  readonly #device: Device;
  readonly #entries = new Set<AtlasEntry>();
  readonly #waiting = new Set<AtlasEntry>();
  #texture: GpuTexture | undefined;
  #packer = new MaxRectsPacker();
  #pageSize = SMALLEST_PAGE;
  #pages = 0;
  /** The pages of large images come first. */
  #wholePages = 0;
  #liveArea = 0;
  /** What was removed since the last packing, and is still taken. */
  #deadArea = 0;

  constructor(device: Device) {
    this.#device = device;
  }

  /** The atlas owns the bitmap from now on. It has its place after the next `flush`. */
  add(bitmap: ImageBitmap): AtlasEntry {
    const entry = { bitmap, width: bitmap.width, height: bitmap.height, x: 0, y: 0, page: 0, pagesAcross: 0 };
    this.#entries.add(entry);
    this.#waiting.add(entry);
    this.#liveArea += entry.width * entry.height;
    return entry;
  }

  /** Gives an entry new pixels of the same size, in the same place. */
  repaint(entry: AtlasEntry, bitmap: ImageBitmap): void {
    entry.bitmap.close();
    entry.bitmap = bitmap;
    if (this.#texture && !this.#waiting.has(entry)) this.#upload(entry);
  }

  remove(entry: AtlasEntry): void {
    this.#entries.delete(entry);
    if (!this.#waiting.delete(entry)) this.#deadArea += entry.width * entry.height;
    this.#liveArea -= entry.width * entry.height;
    entry.bitmap.close();
  }

  /** Places and uploads what was added, and gives back the room of what was removed once that is most of it. */
  flush(): void {
    if (!this.#texture || this.#deadArea > this.#liveArea) this.#repack();
    else if (this.#waiting.size > 0) this.#placeWaiting();
    this.#device.numbers[COMMON_SLOTS.TARGET + 3] = 31 - Math.clz32(this.#pageSize);
    this.#device.bind(this.#texture as GpuTexture, UNIT.atlas);
  }

  /** Frees the texture; the next `flush` makes a new one. */
  release(): void {
    this.#texture = this.#device.destroyTexture(this.#texture);
  }

  dispose(): void {
    for (const entry of this.#entries) this.remove(entry);
    this.release();
  }

  #isLarge({ width, height }: AtlasEntry): boolean {
    return Math.max(width, height) > this.#pageSize;
  }

  #pack(entry: AtlasEntry): void {
    const rectangle = this.#packer.add(entry.width, entry.height, undefined);
    const bin = this.#packer.bins.findIndex(({ rects }) => rects.at(-1) === rectangle);
    Object.assign(entry, { x: rectangle.x, y: rectangle.y, page: this.#wholePages + bin, pagesAcross: 0 });
  }

  #placeWaiting(): void {
    for (const entry of this.#waiting) {
      if (!this.#isLarge(entry)) this.#pack(entry);
      if (this.#isLarge(entry) || entry.page >= this.#pages) return this.#repack();
      this.#upload(entry);
    }
    this.#waiting.clear();
  }

  #layOut(entries: readonly AtlasEntry[], pageSize: number): void {
    this.#pageSize = pageSize;
    this.#wholePages = 0;
    for (const entry of entries.filter((other) => this.#isLarge(other))) {
      const pagesAcross = Math.ceil(entry.width / pageSize);
      Object.assign(entry, { x: 0, y: 0, page: this.#wholePages, pagesAcross });
      this.#wholePages += pagesAcross * Math.ceil(entry.height / pageSize);
    }
    this.#packer = new MaxRectsPacker(pageSize, pageSize, 0, { smart: false, pot: false, allowRotation: false });
    for (const entry of entries) if (!this.#isLarge(entry)) this.#pack(entry);
    this.#pages = Math.max(1, this.#wholePages + this.#packer.bins.length);
  }

  #repack(): void {
    const { gl, maxTextureSize } = this.#device;
    const longSide = ({ width, height }: AtlasEntry): number => Math.max(width, height);
    const entries = [...this.#entries].sort((a, b) => longSide(b) - longSide(a));
    const wanted = Math.max(
      SMALLEST_PAGE,
      entries[0] ? longSide(entries[0]) : 0,
      Math.min(USUAL_PAGE, Math.sqrt(this.#liveArea * HEADROOM)),
    );
    // A long thin image wastes less in many small pages than in one that is as long as it is.
    const roomy = Math.max(SMALLEST_PAGE * 4, Math.sqrt(this.#liveArea) * 4);
    this.#layOut(entries, Math.min(nextPowerOfTwo(Math.min(wanted, roomy)), LARGEST_PAGE, maxTextureSize));
    const mostPages: number = gl.getParameter(gl.MAX_ARRAY_TEXTURE_LAYERS) ?? Infinity;
    if (this.#pages > mostPages) {
      throw new CratonError(
        'limit-exceeded',
        `The images need ${this.#pages} pages of ${this.#pageSize}² pixels, over this GPU's limit of ${mostPages}.`,
      );
    }

    this.release();
    this.#texture = this.#device.createTexture('rgba8unorm', this.#pageSize, this.#pageSize, this.#pages);
    for (const entry of entries) this.#upload(entry);
    this.#waiting.clear();
    this.#deadArea = 0;
    this.generation++;
  }

  #upload({ bitmap, width, height, x, y, page, pagesAcross }: AtlasEntry): void {
    const { gl, stats } = this.#device;
    const size = this.#pageSize;
    this.#device.select(this.#texture as GpuTexture);
    for (let top = 0; top < height; top += size) {
      for (let left = 0; left < width; left += size) {
        gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, left);
        gl.pixelStorei(gl.UNPACK_SKIP_ROWS, top);
        const target = page + (top / size) * pagesAcross + left / size;
        const [across, down] = [Math.min(size, width - left), Math.min(size, height - top)];
        gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, x, y, target, across, down, 1, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
      }
    }
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 0);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
    stats.uploadedBytes += width * height * 4;
  }
}

/** Writes a rectangle of an image as the four words that shaders read a frame from. It is cut to the image. */
export function writeFrame(
  words: Uint32Array,
  at: number,
  image: AtlasEntry | undefined,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const across = image ? Math.min(width, image.width - x) : 0;
  const down = image ? Math.min(height, image.height - y) : 0;
  if (!image || across <= 0 || down <= 0) return void words.fill(0, at, at + 4);
  words[at] = (image.x + x) | ((image.y + y) << 16);
  words[at + 1] = across | (down << 16);
  words[at + 2] = image.page;
  words[at + 3] = image.pagesAcross;
}
