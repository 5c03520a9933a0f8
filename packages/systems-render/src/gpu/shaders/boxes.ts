import { defineProgram } from './program.ts';

const BOX_SLOTS = [
  /** The box's corner, then its top edge and left edge, in device pixels. */
  'CORNER',
  'EDGES',
  /** The part of the box to draw: left, top, right and bottom, where 0 to 1 is all of it. */
  'CROP',
  /** An image's x, y, width and height in the atlas; no width for none. */
  'IMAGE',
  /** Its first page, and pages across. */
  'PAGES',
] as const;

const BOX_VERTEX = /* glsl */ `
out vec2 share;

void main() {
  share = mix(CROP.xy, CROP.zw, cornerOf(gl_VertexID));
  gl_Position = toClip(CORNER.xy + share.x * EDGES.xy + share.y * EDGES.zw);
}`;

const READ_IMAGE = /* glsl */ `
vec4 readImage(vec2 texel) {
  uvec4 image = uvec4(IMAGE);
  return readFrame(uvec4(image.x | (image.y << 16), image.z | (image.w << 16), uvec2(PAGES.xy)), texel);
}`;

/** An image of the atlas or, with none, the `source` texture. */
export const pictureProgram = defineProgram(
  'picture',
  BOX_SLOTS,
  BOX_VERTEX,
  /* glsl */ `${READ_IMAGE}
uniform sampler2D source;
in vec2 share;

void main() {
  result = (IMAGE.z == 0.0 ? texture(source, share) : readImage(share * IMAGE.zw)) * vec4(TINT.rgb, 1.0) * TINT.a;
}`,
);

export const shapeProgram = defineProgram(
  'shape',
  [
    ...BOX_SLOTS,
    /** Width, height, corner radius and the pattern's scale. */
    'SIZE',
    'FILL',
    'LINE',
    /** The outline's distances from the edge, inside being negative; then the dash and the gap. */
    'STROKE',
  ],
  BOX_VERTEX,
  /* glsl */ `${READ_IMAGE}
in vec2 share;
const float QUARTER = 1.5707963;

// Clockwise from the left end of the top edge, with the point taken from the centre.
float alongOutline(vec2 at, vec2 core) {
  vec2 past = abs(at) - core;
  float arc = QUARTER * SIZE.z;
  float bend = past.x > 0.0 && past.y > 0.0 ? atan(past.x, past.y) * SIZE.z : past.x > past.y ? arc : 0.0;
  float fromMiddle = past.x > past.y && past.y <= 0.0 ? core.x + arc - past.y : min(abs(at.x), core.x) + bend;
  float quarter = core.x + core.y + arc;
  float onRight = at.y < 0.0 ? fromMiddle : 2.0 * quarter - fromMiddle;
  return mod((at.x < 0.0 ? -onRight : onRight) + core.x, 4.0 * quarter);
}

void main() {
  vec2 at = (share - 0.5) * SIZE.xy;
  vec2 core = SIZE.xy / 2.0 - SIZE.z;
  vec2 past = abs(at) - core;
  // A square corner's outline is mitred.
  float away = SIZE.z == 0.0 ? max(past.x, past.y) : length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - SIZE.z;
  vec3 within = clamp((vec3(0.0, STROKE.xy) - away) * TARGET.z + 0.5, 0.0, 1.0);
  vec4 fill = FILL * within.x;
  if (IMAGE.z > 0.0) fill *= readImage(mod(share * SIZE.xy / SIZE.w, IMAGE.zw));
  vec4 line = LINE * (within.z - within.y);
  if (STROKE.w > 0.0 && mod(alongOutline(at, core), STROKE.z + STROKE.w) >= STROKE.z) line = vec4(0.0);
  result = (line + fill * (1.0 - line.a)) * vec4(TINT.rgb, 1.0) * TINT.a;
}`,
);

export const particleProgram = defineProgram(
  'particles',
  [
    ...BOX_SLOTS,
    /** The least and the greatest width, the scale at the end of life, and height over width. */
    'SIZE',
    'FIRST',
    'LAST',
  ],
  /* glsl */ `
uniform usampler2D data;
out vec2 share;
flat out vec4 color;

void main() {
  uvec4 particle = texelFetch(data, tableTexel(gl_VertexID / 6), 0);
  float age = uintBitsToFloat(particle.w);
  float angle = float(particle.z >> 8) * (6.2831853 / 16777216.0);
  float width = mix(SIZE.x, SIZE.y, float(particle.z & 255u) / 255.0) * mix(1.0, SIZE.z, age);
  share = cornerOf(gl_VertexID);
  vec2 arm = (share - 0.5) * vec2(width, width * SIZE.w);
  vec2 at = uintBitsToFloat(particle.xy) + arm * cos(angle) + vec2(-arm.y, arm.x) * sin(angle);
  gl_Position = toClip(CORNER.xy + at * TARGET.z);
  color = mix(FIRST, LAST, age) * TINT;
  color.rgb *= color.a;
}`,
  /* glsl */ `${READ_IMAGE}
in vec2 share;
flat in vec4 color;

void main() {
  result = IMAGE.z == 0.0 ? color : color * readImage(share * IMAGE.zw);
}`,
);
