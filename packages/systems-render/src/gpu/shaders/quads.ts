import { defineProgram } from './program.ts';

/** In a quad's frame word: tint it as Tiled tints tiles. */
export const TILED_TINT = 1 << 24;
/** Likewise: the frame lies in its image a quarter turn clockwise. */
export const TURNED = 1 << 25;

/** A quad is two texels: its corner and top edge, then its left edge, frame and colour. */
export const quadProgram = defineProgram(
  'quads',
  [
    /** The world point at the view's corner, and that corner in device pixels. */
    'CAMERA',
    /** The first quad. */
    'RANGE',
  ],
  /* glsl */ `
uniform usampler2D data;
uniform usampler2D table;
out vec2 texel;
flat out uvec4 frame;
flat out vec4 color;

void main() {
  int quad = int(RANGE.x) + gl_VertexID / 6;
  vec4 first = uintBitsToFloat(texelFetch(data, tableTexel(quad * 2), 0));
  uvec4 second = texelFetch(data, tableTexel(quad * 2 + 1), 0);
  vec2 origin = (first.xy - CAMERA.xy) * TARGET.z + CAMERA.zw;
  vec4 edges = vec4(first.zw, uintBitsToFloat(second.xy)) * TARGET.z;
  // A picture that covers whole pixels is put on them, so that none of its rows is doubled or lost.
  if (all(lessThan(abs(edges - round(edges)), vec4(0.01))) && abs(edges.x * edges.y) + abs(edges.z * edges.w) < 0.5) {
    origin = toNearestPixel(origin);
  }
  vec2 corner = cornerOf(gl_VertexID);
  gl_Position = toClip(origin + corner.x * edges.xy + corner.y * edges.zw);

  frame = texelFetch(table, tableTexel(int(second.z & 0xffffffu)), 0);
  frame.z |= second.z & ${TILED_TINT}u;
  texel = ((second.z & ${TURNED}u) != 0u ? vec2(1.0 - corner.y, corner.x) : corner) * frameSize(frame);
  color = vec4((uvec4(second.w) >> uvec4(16, 8, 0, 24)) & 255u) / 255.0;
  color.rgb *= color.a;
}`,
  /* glsl */ `
in vec2 texel;
flat in uvec4 frame;
flat in vec4 color;

void main() {
  // A frame with no size is plain white.
  vec4 source = frame.y == 0u ? vec4(1.0) : readFrame(frame, texel);
  result = color * ((frame.z & ${TILED_TINT}u) != 0u ? tintAsTiled(source) : source * vec4(TINT.rgb, 1.0) * TINT.a);
}`,
);
