/**
 * A shader pair. All its numbers travel in one array of vec4s, so that a draw sets them with a single call;
 * `slots` names each vec4, in GLSL and as an offset into that array.
 */
export interface Program<Slot extends string = string> {
  readonly vertex: string;
  readonly fragment: string;
  readonly slots: Readonly<Record<Slot, number>>;
  readonly floats: number;
}

/** Texture units. */
export const UNIT = { atlas: 0, data: 1, table: 2, source: 3, backdrop: 4 } as const;

/** Every program begins with these. */
const COMMON = [
  /** 2 / target width, -2 / target height, device pixels per world pixel, log2 of the atlas's page size. */
  'TARGET',
  /** Red, green, blue and opacity of the layer. */
  'TINT',
] as const;

export const COMMON_SLOTS = { TARGET: 0, TINT: 4 };

const PRECISION = `
precision highp float;
precision highp int;
precision highp usampler2D;
precision highp sampler2DArray;
`;

const VERTEX_HELPERS = /* glsl */ `
// A quad is six vertices, made from gl_VertexID alone: software rasterisers handle instancing ten times worse.
vec2 cornerOf(int vertex) {
  int corner = vertex % 6;
  return vec2((0x32 >> corner) & 1, (0x2c >> corner) & 1);
}

vec4 toClip(vec2 device) {
  return vec4(device * TARGET.xy + vec2(-1.0, 1.0), 0.0, 1.0);
}

// Half-way goes up, as in Tiled.
vec2 toNearestPixel(vec2 device) {
  return floor(device + 0.502);
}

const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);
`;

const FRAGMENT_HELPERS = /* glsl */ `
uniform sampler2DArray atlas;
out vec4 result;

// A frame is x | y << 16, width | height << 16, its first page, and the pages across an image that spans several.
// Clamping to the frame is what keeps neighbours from bleeding in, with no padding.
vec4 readFrame(uvec4 frame, vec2 texel) {
  ivec2 size = ivec2(frame.y & 0xffffu, frame.y >> 16);
  ivec2 at = ivec2(frame.x & 0xffffu, frame.x >> 16) + clamp(ivec2(floor(texel)), ivec2(0), size - 1);
  int shift = int(TARGET.w);
  ivec2 page = at >> shift;
  return texelFetch(atlas, ivec3(at - (page << shift), int(frame.z & 0xffffu) + page.y * int(frame.w) + page.x), 0);
}

// Tiled multiplies as if over white and then restores the alpha, which lightens translucent pixels.
vec4 tintAsTiled(vec4 color) {
  if (TINT.rgb == vec3(1.0)) return color * TINT.a;
  return vec4(TINT.rgb * (color.rgb + 1.0 - color.a) * color.a, color.a) * TINT.a;
}
`;

/** Tables are rows of 2,048 texels. */
export const TABLE_WIDTH = 2048;
const SHARED_HELPERS = /* glsl */ `
ivec2 tableTexel(int index) {
  return ivec2(index & ${TABLE_WIDTH - 1}, index / ${TABLE_WIDTH});
}

vec2 frameSize(uvec4 frame) {
  return vec2(frame.y & 0xffffu, frame.y >> 16);
}
`;

export function defineProgram<const Slot extends string>(
  name: string,
  own: readonly Slot[],
  vertex: string,
  fragment: string,
): Program<Slot> {
  const all = [...COMMON, ...own];
  const names = all.map((slot, index) => `#define ${slot} numbers[${index}]`).join('\n');
  const header = `#version 300 es\n#define SHADER_NAME ${name}\n${PRECISION}uniform vec4 numbers[${all.length}];\n${names}\n${SHARED_HELPERS}`;
  return {
    vertex: header + VERTEX_HELPERS + vertex,
    fragment: header + FRAGMENT_HELPERS + fragment,
    slots: Object.fromEntries(all.map((slot, index) => [slot, index * 4])) as Record<Slot, number>,
    floats: all.length * 4,
  };
}
