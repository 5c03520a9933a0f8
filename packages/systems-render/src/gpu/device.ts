// PixiJS owns the context, the textures and the compiled shaders. Draws go straight to WebGL, since they are a few
// large ones with no scene graph to walk.
import type { BlendMode } from '@craton/tilemap';
import { compileShader, logProgramError, TextureSource } from 'pixi.js';
import { openPixiSystems, type PixiSystems } from './pixi-systems.ts';
import { COMMON_SLOTS, type Program, UNIT } from './shaders/program.ts';

export type TextureFormat = 'rgba8unorm' | 'rgba32uint' | 'r32uint';

export interface GpuTexture {
  readonly source: TextureSource;
  readonly format: TextureFormat;
  readonly width: number;
  readonly height: number;
  readonly bytes: number;
}

interface Compiled {
  readonly linked: WebGLProgram;
  readonly numbers: WebGLUniformLocation | null;
}

const BYTES_PER_TEXEL = { rgba8unorm: 4, rgba32uint: 16, r32uint: 4 };
const MOST_FLOATS = 64;
/** Uploads use a unit that no shader reads. */
const UPLOAD_UNIT = 7;

export class Device {
  readonly gl: WebGL2RenderingContext;
  readonly maxTextureSize: number;
  /** The numbers of the next draw, at its program's `slots`. */
  readonly numbers = new Float32Array(MOST_FLOATS);
  readonly stats = { drawCalls: 0, quads: 0, uploadedBytes: 0, textures: 0, textureBytes: 0 };
  readonly #pixi: PixiSystems;
  readonly #programs = new Map<Program, Compiled>();
  readonly #placeholder = new TextureSource({ width: 1, height: 1, autoGarbageCollect: false });
  /** Left, top, right and bottom of the view's clip, and of up to two within it. */
  readonly #clips = new Int32Array(12);
  #inUse: Compiled | undefined;
  #clipAt = 0;
  #blend: BlendMode | undefined;

  constructor(gl: WebGL2RenderingContext, sizeLimit = Infinity) {
    this.#pixi = openPixiSystems(gl);
    this.gl = gl;
    this.maxTextureSize = 2 ** Math.floor(Math.log2(Math.min(sizeLimit, gl.getParameter(gl.MAX_TEXTURE_SIZE))));
    this.reset();
  }

  /** Call for a new or a restored context. */
  reset(): void {
    this.#programs.clear();
    // Flat varyings are the same at every vertex of a quad, and some drivers emulate WebGL's choice of one slowly.
    const provoking = this.gl.getExtension('WEBGL_provoking_vertex');
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  beginFrame(background: number | undefined): void {
    const { gl, stats, numbers } = this;
    stats.drawCalls = stats.quads = stats.uploadedBytes = 0;
    numbers[COMMON_SLOTS.TARGET] = 2 / gl.drawingBufferWidth;
    numbers[COMMON_SLOTS.TARGET + 1] = -2 / gl.drawingBufferHeight;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.disable(gl.SCISSOR_TEST);
    this.clear(background);
    gl.enable(gl.SCISSOR_TEST);
    gl.enable(gl.BLEND);
    this.#blend = undefined;
  }

  /** Sets all within the clip to a colour, or with none to transparent. */
  clear(color: number | undefined): void {
    const rgb = color ?? 0;
    this.gl.clearColor((rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255, color === undefined ? 0 : 1);
    this.gl.clear(this.gl.COLOR_BUFFER_BIT);
  }

  /** In device pixels from the top-left. */
  clip(left: number, top: number, right: number, bottom: number): void {
    this.#clipAt = 0;
    this.#setClip(left, top, right, bottom);
  }

  /** Clips to what is also within the clip, until `widenClip`. */
  narrowClip(left: number, top: number, right: number, bottom: number): void {
    const clips = this.#clips;
    const at = this.#clipAt;
    this.#clipAt += 4;
    this.#setClip(
      Math.max(left, clips[at]),
      Math.max(top, clips[at + 1]),
      Math.min(right, clips[at + 2]),
      Math.min(bottom, clips[at + 3]),
    );
  }

  widenClip(): void {
    const clips = this.#clips;
    const at = (this.#clipAt -= 4);
    this.#setClip(clips[at], clips[at + 1], clips[at + 2], clips[at + 3]);
  }

  /** `multiply` is exact over what is opaque. Modes that the GPU lacks blend as `normal`; the compositor has those. */
  setBlend(mode: BlendMode): void {
    const { gl } = this;
    if (mode === this.#blend) return;
    this.#blend = mode;
    const kept = mode === 'add' ? gl.ONE : mode === 'screen' ? gl.ONE_MINUS_SRC_COLOR : gl.ONE_MINUS_SRC_ALPHA;
    gl.blendFuncSeparate(mode === 'multiply' ? gl.DST_COLOR : gl.ONE, kept, gl.ONE, kept);
  }

  setTint(rgb: number, opacity: number): void {
    const { numbers } = this;
    numbers[COMMON_SLOTS.TINT] = (rgb >> 16) / 255;
    numbers[COMMON_SLOTS.TINT + 1] = ((rgb >> 8) & 255) / 255;
    numbers[COMMON_SLOTS.TINT + 2] = (rgb & 255) / 255;
    numbers[COMMON_SLOTS.TINT + 3] = opacity;
  }

  /** With `pages`, an array of textures. */
  createTexture(format: TextureFormat, width: number, height: number, pages?: number): GpuTexture {
    const source = new TextureSource({
      ...{ format, width, height, scaleMode: 'nearest', alphaMode: 'premultiplied-alpha', autoGarbageCollect: false },
      ...(pages !== undefined && { viewDimension: '2d-array', arrayLayerCount: pages }),
    });
    const bytes = width * height * (pages ?? 1) * BYTES_PER_TEXEL[format];
    this.stats.textures++;
    this.stats.textureBytes += bytes;
    return { source, format, width, height, bytes };
  }

  /** A texture that is sampled smoothly. */
  createPicture(width: number, height: number): GpuTexture {
    const texture = this.createTexture('rgba8unorm', width, height);
    texture.source.scaleMode = 'linear';
    return texture;
  }

  /** Smaller copies keep it legible in a view that shows it small. */
  uploadPicture(texture: GpuTexture, source: TexImageSource, hasSmallerCopies: boolean): void {
    const { gl } = this;
    this.select(texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, source);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (hasSmallerCopies) gl.generateMipmap(gl.TEXTURE_2D);
    if (hasSmallerCopies) gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    this.stats.uploadedBytes += texture.bytes;
  }

  destroyTexture(texture: GpuTexture | undefined): undefined {
    if (!texture) return;
    this.stats.textures--;
    this.stats.textureBytes -= texture.bytes;
    this.#pixi.destroyTexture(texture.source);
  }

  bind(texture: GpuTexture, unit: number): void {
    this.#pixi.texture.bind(texture.source, unit);
  }

  /** Makes a texture the target of the WebGL calls that change one. */
  select(texture: GpuTexture): WebGLTexture {
    // PixiJS skips a repeated bind, and with it the choice of unit, so the unit is emptied first.
    const { texture: textures } = this.#pixi;
    textures.bindSource(this.#placeholder, UPLOAD_UNIT);
    textures.bind(texture.source, UPLOAD_UNIT);
    return textures.getGlSource(texture.source).texture;
  }

  upload(
    texture: GpuTexture,
    x: number,
    y: number,
    width: number,
    height: number,
    words: Uint32Array,
    from: number,
  ): void {
    const { gl } = this;
    this.select(texture);
    const channels = texture.format === 'r32uint' ? gl.RED_INTEGER : gl.RGBA_INTEGER;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, channels, gl.UNSIGNED_INT, words, from);
    this.stats.uploadedBytes += width * height * BYTES_PER_TEXEL[texture.format];
  }

  draw(program: Program, quads: number): void {
    const { gl } = this;
    const compiled = this.#programs.get(program) ?? this.#compile(program);
    if (compiled !== this.#inUse) gl.useProgram((this.#inUse = compiled).linked);
    gl.uniform4fv(compiled.numbers, this.numbers, 0, program.floats);
    gl.drawArrays(gl.TRIANGLES, 0, quads * 6);
    this.stats.drawCalls++;
  }

  dispose(): void {
    for (const { linked } of this.#programs.values()) this.gl.deleteProgram(linked);
    this.#placeholder.destroy();
    this.gl.disable(this.gl.SCISSOR_TEST);
    this.#pixi.destroy();
  }

  #setClip(left: number, top: number, right: number, bottom: number): void {
    const clips = this.#clips;
    const at = this.#clipAt;
    clips[at] = left;
    clips[at + 1] = top;
    clips[at + 2] = right;
    clips[at + 3] = bottom;
    this.gl.scissor(left, this.gl.drawingBufferHeight - bottom, Math.max(0, right - left), Math.max(0, bottom - top));
  }

  #compile(program: Program): Compiled {
    const { gl } = this;
    const linked = gl.createProgram();
    const vertex = compileShader(gl, gl.VERTEX_SHADER, program.vertex);
    const fragment = compileShader(gl, gl.FRAGMENT_SHADER, program.fragment);
    for (const shader of [vertex, fragment]) gl.attachShader(linked, shader);
    gl.linkProgram(linked);
    if (!gl.isContextLost()) logProgramError(gl, linked, vertex, fragment);
    for (const shader of [vertex, fragment]) gl.deleteShader(shader);
    const compiled = { linked, numbers: gl.getUniformLocation(linked, 'numbers') };
    gl.useProgram(linked);
    for (const [sampler, unit] of Object.entries(UNIT)) gl.uniform1i(gl.getUniformLocation(linked, sampler), unit);
    this.#programs.set(program, compiled);
    return compiled;
  }
}
