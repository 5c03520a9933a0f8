import type { Placement } from '@craton/tilemap/internal';
import { ImageDrawing } from '../../drawing/components.ts';
import type { AtlasEntry } from '../images/atlas.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { pictureProgram } from '../shaders/boxes.ts';
import { Look } from './look.ts';
import { Scaling } from './scaling.ts';

interface Source {
  readonly entry: AtlasEntry;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export class ImageLook extends Look {
  readonly #scaling = new Scaling();
  #source: Source | undefined;

  override sync(): void {
    super.sync();
    const e = this.entity;
    const { image, sourceX, sourceY, sourceWidth, sourceHeight, scaling } = this.context.world.columns(ImageDrawing);
    const entry = this.hold(image)?.entry;
    const x = sourceX[e];
    const y = sourceY[e];
    const width = (this.#scaling.width = Math.max(0, Math.min(sourceWidth[e] || Infinity, (entry?.width ?? 0) - x)));
    const height = (this.#scaling.height = Math.max(
      0,
      Math.min(sourceHeight[e] || Infinity, (entry?.height ?? 0) - y),
    ));
    const last = this.#source;
    if (
      !last ||
      last.entry !== entry ||
      last.x !== x ||
      last.y !== y ||
      last.width !== width ||
      last.height !== height
    ) {
      this.#source = entry && { entry, x, y, width, height };
    }
    this.#scaling.fit(scaling[e], this);
  }

  override asQuad(box: Placement): number | undefined {
    const source = this.#source;
    if (!source || this.#scaling.isCut) return undefined;
    this.#scaling.apply(box);
    return this.context.frames.frameFor(source, source.entry, source.x, source.y, source.width, source.height);
  }

  draw(layer: DrawnLayer, box: Placement): void {
    const { brush } = this.context;
    if (!this.#source) return;
    const { entry, x, y, width, height } = this.#source;
    brush.place(layer, this.#scaling.apply(box));
    brush.inset(this.#scaling.insetAcross, this.#scaling.insetDown);
    brush.useImage(entry, x, y, width, height);
    brush.device.draw(pictureProgram, 1);
  }
}
