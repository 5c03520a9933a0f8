import type { Placement } from '@craton/tilemap/internal';
import { Emitter, ParticlePool } from '../../particles/components.ts';
import type { GpuTexture } from '../device.ts';
import type { HeldImage } from '../images/image-store.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { particleProgram } from '../shaders/boxes.ts';
import { TABLE_WIDTH, UNIT } from '../shaders/program.ts';
import { Look } from './look.ts';

const { SIZE, FIRST, LAST } = particleProgram.slots;

/** The pool goes to the GPU as the kernel leaves it, and is one draw. */
export class ParticleLook extends Look {
  #image: HeldImage | undefined;
  #texture: GpuTexture | undefined;
  #isUploaded = false;

  override sync(): void {
    super.sync();
    this.margin = Infinity;
    this.#image = this.hold(this.context.world.columns(Emitter).image);
    this.#isUploaded = false;
  }

  draw(layer: DrawnLayer, box: Placement): void {
    const { world, brush } = this.context;
    const e = this.entity;
    const entry = this.#image?.entry;
    const count = world.has(e, ParticlePool) ? world.columns(ParticlePool).count[e] : 0;
    if (count === 0 || (this.#image && !entry)) return;
    if (!this.#isUploaded) this.#upload(count);
    const { numbers } = brush.device;
    const { minSize, maxSize, endScale, color, endColor, startOpacity, endOpacity } = world.columns(Emitter);
    box.x = box.y = box.uy = 0;
    brush.place(layer, box);
    brush.useImage(entry);
    brush.setColor(FIRST, color[e], startOpacity[e], false);
    brush.setColor(LAST, endColor[e], endOpacity[e], false);
    numbers[SIZE] = minSize[e];
    numbers[SIZE + 1] = maxSize[e];
    numbers[SIZE + 2] = endScale[e];
    numbers[SIZE + 3] = entry ? entry.height / entry.width : 1;
    brush.device.bind(this.#texture as GpuTexture, UNIT.data);
    brush.device.draw(particleProgram, count);
  }

  override release(): void {
    this.#texture = this.context.brush.device.destroyTexture(this.#texture);
    this.#isUploaded = false;
  }

  #upload(count: number): void {
    const { device } = this.context.brush;
    const words = this.context.world.buffer(this.entity, ParticlePool, 'particles').view;
    const rows = Math.ceil(words.length / 4 / TABLE_WIDTH);
    if (this.#texture?.height !== rows) this.release();
    const texture = (this.#texture ??= device.createTexture('rgba32uint', TABLE_WIDTH, rows));
    const fullRows = Math.floor(count / TABLE_WIDTH);
    if (fullRows > 0) device.upload(texture, 0, 0, TABLE_WIDTH, fullRows, words, 0);
    if (count % TABLE_WIDTH > 0)
      device.upload(texture, 0, fullRows, count % TABLE_WIDTH, 1, words, fullRows * TABLE_WIDTH * 4);
    this.#isUploaded = true;
  }
}
