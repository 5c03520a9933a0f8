import { BLEND_MODES, type BlendMode } from '@craton/tilemap';
import { defineProgram } from './program.ts';
import { AREA_VERTEX } from './rectangle.ts';

/** The separable modes of the W3C's Compositing and Blending, for backdrop `b` and source `s`, not premultiplied. */
const FORMULAS: Partial<Record<BlendMode, string>> = {
  multiply: 'b * s',
  overlay: 'hardLight(s, b)',
  darken: 'min(b, s)',
  lighten: 'max(b, s)',
  'color-dodge': 'min(vec3(1.0), b / max(1.0 - s, 1e-6))',
  'color-burn': '1.0 - min(vec3(1.0), (1.0 - b) / max(s, 1e-6))',
  'hard-light': 'hardLight(b, s)',
  'soft-light': 'softLight(b, s)',
  difference: 'abs(b - s)',
  exclusion: 'b + s - 2.0 * b * s',
};

/** By index in `BLEND_MODES`: the modes that must read what is behind, which the GPU's own blending cannot. */
export const READS_BACKDROP = BLEND_MODES.map((mode) => mode in FORMULAS);

const cases = Object.entries(FORMULAS).map(
  ([mode, formula]) => `if (mode == ${BLEND_MODES.indexOf(mode as BlendMode)}) return ${formula};`,
);

export const blendProgram = defineProgram(
  'blend',
  ['AREA', 'MODE'],
  AREA_VERTEX,
  /* glsl */ `
uniform sampler2D source;
uniform sampler2D backdrop;

vec3 hardLight(vec3 b, vec3 s) {
  return mix(2.0 * b * s, 1.0 - 2.0 * (1.0 - b) * (1.0 - s), step(0.5, s));
}

vec3 softLight(vec3 b, vec3 s) {
  vec3 lifted = mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), step(0.25, b));
  return b + (2.0 * s - 1.0) * mix(b * (1.0 - b), lifted - b, step(0.5, s));
}

vec3 blend(int mode, vec3 b, vec3 s) {
  ${cases.join('\n  ')}
  return s;
}

void main() {
  vec4 s = texelFetch(source, ivec2(gl_FragCoord.xy), 0);
  vec4 b = texelFetch(backdrop, ivec2(gl_FragCoord.xy), 0);
  vec3 mixed = blend(int(MODE.x), b.rgb / max(b.a, 1e-6), s.rgb / max(s.a, 1e-6));
  // Ordinary blending then adds the backdrop's share.
  result = vec4(s.rgb * (1.0 - b.a) + mixed * s.a * b.a, s.a);
}`,
);
