import type { Device, GpuTexture } from './device.ts';
import { blendProgram } from './shaders/blend.ts';
import { UNIT } from './shaders/program.ts';
import type { Viewport } from './viewport.ts';

/** Blends a layer in a mode that must read what is behind it: the layer is drawn aside, then mixed with a copy. */
export class Compositor {
  readonly #device: Device;
  #source: GpuTexture | undefined;
  #backdrop: GpuTexture | undefined;
  #framebuffer: WebGLFramebuffer | null = null;
  #wasUsed = false;

  constructor(device: Device) {
    this.#device = device;
  }

  /** Sends what is drawn next to an empty picture. */
  begin(): void {
    const device = this.#device;
    const { gl } = device;
    if (this.#source?.width !== gl.drawingBufferWidth || this.#source.height !== gl.drawingBufferHeight) {
      this.release();
      this.#source = device.createTexture('rgba8unorm', gl.drawingBufferWidth, gl.drawingBufferHeight);
      this.#backdrop = device.createTexture('rgba8unorm', gl.drawingBufferWidth, gl.drawingBufferHeight);
      this.#framebuffer = gl.createFramebuffer();
      gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, device.select(this.#source), 0);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    device.clear(undefined);
    this.#wasUsed = true;
  }

  /** `mode` is an index in `BLEND_MODES`. */
  end(mode: number, { left, top, right, bottom }: Viewport): void {
    const device = this.#device;
    const { gl, numbers } = device;
    const backdrop = this.#backdrop as GpuTexture;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    device.select(backdrop);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, backdrop.width, backdrop.height);
    device.bind(this.#source as GpuTexture, UNIT.source);
    device.bind(backdrop, UNIT.backdrop);
    const { AREA, MODE } = blendProgram.slots;
    numbers[AREA] = left;
    numbers[AREA + 1] = top;
    numbers[AREA + 2] = right;
    numbers[AREA + 3] = bottom;
    numbers[MODE] = mode;
    device.draw(blendProgram, 1);
  }

  /** Frees the two pictures after a frame that did not need them. */
  endFrame(): void {
    if (!this.#wasUsed && this.#source) this.release();
    this.#wasUsed = false;
  }

  release(): void {
    this.#device.gl.deleteFramebuffer(this.#framebuffer);
    this.#framebuffer = null;
    this.#source = this.#device.destroyTexture(this.#source);
    this.#backdrop = this.#device.destroyTexture(this.#backdrop);
  }
}
