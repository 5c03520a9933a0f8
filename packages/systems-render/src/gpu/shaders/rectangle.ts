import { defineProgram } from './program.ts';

/** Covers `AREA`, and gives each fragment its position in device pixels. */
export const AREA_VERTEX = /* glsl */ `
void main() {
  gl_Position = toClip(mix(AREA.xy, AREA.zw, cornerOf(gl_VertexID)));
}`;

export const DEVICE_POSITION = /* glsl */ `
vec2 devicePosition() {
  return vec2(gl_FragCoord.x, round(-2.0 / TARGET.y) - gl_FragCoord.y);
}`;

/** Fills an area with a colour, or with an image that repeats. */
export const rectangleProgram = defineProgram(
  'rectangle',
  [
    /** Left, top, right and bottom in device pixels. */
    'AREA',
    /** The image's x, y, width and height in the atlas; no width for a plain colour. */
    'IMAGE',
    /** Its first page and pages across, then the device position of one copy's corner. */
    'PLACE',
  ],
  AREA_VERTEX,
  /* glsl */ `${DEVICE_POSITION}
void main() {
  if (IMAGE.z == 0.0) {
    result = vec4(TINT.rgb, 1.0) * TINT.a;
    return;
  }
  uvec4 image = uvec4(IMAGE);
  uvec4 frame = uvec4(image.x | (image.y << 16), image.z | (image.w << 16), uvec2(PLACE.xy));
  result = tintAsTiled(readFrame(frame, mod((devicePosition() - PLACE.zw) / TARGET.z, IMAGE.zw)));
}`,
);
