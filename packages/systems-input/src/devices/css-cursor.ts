import { ActiveCursor, messageOf, type World } from '@craton/ecs-core';
import { Cursor } from '../cursor/components.ts';
import { imageTypeOf } from '../cursor/image-data.ts';

/** Browsers pass over a larger CSS cursor. */
const MAX_SIDE = 128;

interface Picture {
  /** Undefined until it is decoded, and for good if it cannot be. */
  url?: string;
  readonly done: Promise<void>;
}

async function toPngUrl(bytes: Uint8Array, colorKey: number): Promise<string> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes.slice()], { type: imageTypeOf(bytes).mime }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  if (Math.max(width, height) > MAX_SIDE) {
    throw new Error(`it is ${width}×${height} pixels, and browsers show at most ${MAX_SIDE}×${MAX_SIDE}`);
  }
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, width, height);
  const view = new DataView(pixels.data.buffer);
  for (let at = 0; at < view.byteLength; at += 4) if (view.getUint32(at) >>> 8 === colorKey) view.setUint32(at, 0);
  context.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

/** Shows `ActiveCursor` as the canvas's CSS cursor. */
export class CssCursor {
  readonly #world: World;
  readonly #canvas: HTMLCanvasElement;
  readonly #original: string;
  readonly #pictures = new Map<string, Picture>();
  #shown = { keyword: 'default', image: '', hotX: 0, hotY: 0, colorKey: -1, visible: true };
  #isDisposed = false;

  constructor(world: World, canvas: HTMLCanvasElement) {
    this.#world = world;
    this.#canvas = canvas;
    this.#original = canvas.style.cursor;
  }

  apply(): void {
    const world = this.#world;
    const { keyword, image, hotX, hotY, colorKey, visible } = world.columns(ActiveCursor);
    const shown = this.#shown;
    const isSame =
      world.text(keyword[0]) === shown.keyword &&
      world.text(image[0]) === shown.image &&
      hotX[0] === shown.hotX &&
      hotY[0] === shown.hotY &&
      colorKey[0] === shown.colorKey &&
      (visible[0] === 1) === shown.visible;
    if (isSame) return;
    this.#shown = world.resource(ActiveCursor);
    this.#write();
  }

  /** Decodes every cursor, so that selecting one shows it in the next frame. */
  async ready(): Promise<void> {
    const world = this.#world;
    const cursors = [world.resource(ActiveCursor), ...Array.from(world.query(Cursor), (one) => world.get(one, Cursor))];
    await Promise.all(cursors.map(({ image, colorKey }) => image && this.#picture(image, colorKey).done));
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#canvas.style.cursor = this.#original;
  }

  #write(): void {
    if (this.#isDisposed) return;
    const { keyword, image, hotX, hotY, colorKey, visible } = this.#shown;
    const url = image && this.#picture(image, colorKey).url;
    this.#canvas.style.cursor = !visible ? 'none' : url ? `url("${url}") ${hotX} ${hotY}, ${keyword}` : keyword;
  }

  #picture(image: string, colorKey: number): Picture {
    const id = `${colorKey} ${image}`;
    const known = this.#pictures.get(id);
    if (known) return known;
    const { assets, log } = this.#world;
    const decode = async (): Promise<void> => {
      picture.url = await toPngUrl(await assets.read(image, { kind: 'cursor image' }), colorKey);
      if (this.#shown.image === image) this.#write();
    };
    const name = image.startsWith('data:') ? 'embedded data' : image;
    const warn = (cause: unknown): void => log.warn(`input: cannot show the cursor "${name}": ${messageOf(cause)}`);
    const picture: Picture = { done: Promise.resolve().then(decode).catch(warn) };
    this.#pictures.set(id, picture);
    return picture;
  }
}
