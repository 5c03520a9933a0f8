// A layer's cells are one texture, and its tiles a table, so a layer is one draw whatever its size.
import { defineProgram } from './program.ts';
import { AREA_VERTEX, DEVICE_POSITION } from './rectangle.ts';

/** A cell's texel is its gid's four flip bits, this, and its tile's slot in the table; slot 0 is no tile. */
export const FOG = 1 << 27;
/** In the third word of a tile's first texel. Its second texel is the placed tile's size, then its offset. */
export const FILLS_CELL = 1 << 16;
export const KEEPS_ASPECT = 1 << 17;

/** The ways to go through cells in the order that Tiled draws them. */
export const WALK = { rows: 0, highColumnsFirst: 1, diagonals: 2 } as const;
/** What is drawn for each cell. */
export const PASS = { tiles: 0, fog: 1, line: 2, borderLine: 3 } as const;

// Cells count from the first of the range that is drawn, which keeps every number small and exact.
const CELL_SLOTS = [
  /** The device position of the first cell's anchor without its stagger, then the cell's width and height. */
  'ORIGIN',
  /** The range's columns and rows, then where its first cell is in the cell texture. */
  'RANGE',
] as const;

const READ_CELL = /* glsl */ `
uniform usampler2D data;
uniform usampler2D table;

uint readCell(ivec2 cell) {
  return texelFetch(data, (cell + ivec2(RANGE.zw)) % textureSize(data, 0), 0).r;
}

int slotOf(uint cell) {
  return int(cell & ${FOG - 1}u);
}`;

export const tileProgram = defineProgram(
  'tiles',
  [
    ...CELL_SLOTS,
    /** The step to the next column, and to the next row. */
    'STEPS',
    /** The shift of staggered rows and columns, then the parity of those. */
    'STAGGER',
    /** The walk, its cells per line, and two numbers of its own. */
    'WALK',
    /** The pass, whether flips turn by sixths, then from an anchor to a tile's bottom-left or a shape's corner. */
    'PASS',
    /** A shape's two edges. */
    'SHAPE',
    /** The step across a line's edge from an even and from an odd cell. */
    'ACROSS',
    /** The columns and rows that the layer has: first, then past the last. */
    'LIMITS',
    /** How far off its cell a tile is drawn, where column plus row is even and where it is odd. */
    'NUDGE',
  ],
  /* glsl */ `${READ_CELL}
out vec2 texel;
flat out uvec4 frame;

ivec2 cellAt(int index) {
  int perLine = int(WALK.y);
  ivec2 at = ivec2(index % perLine, index / perLine);
  ivec2 own = ivec2(WALK.zw);
  if (int(WALK.x) == ${WALK.rows}) return at + own * (ivec2(RANGE.xy) - 1 - 2 * at);
  if (int(WALK.x) == ${WALK.highColumnsFirst}) {
    int high = (perLine + 1 - own.x) / 2;
    return ivec2(at.x < high ? own.x + 2 * at.x : 1 - own.x + 2 * (at.x - high), at.y);
  }
  int sum = own.y + at.y;
  int difference = own.x + 2 * at.x + ((own.x + sum) & 1);
  return ivec2(sum + difference, sum - difference) >> 1;
}

// The same placing as the tilemap package's Placement.
vec2 placeTile(uint cell, vec2 corner, out bool isTurned) {
  frame = texelFetch(table, tableTexel(slotOf(cell) * 2), 0);
  vec4 tile = uintBitsToFloat(texelFetch(table, tableTexel(slotOf(cell) * 2 + 1), 0));
  vec2 size = frameSize(frame);
  vec2 box = (frame.z & ${FILLS_CELL}u) != 0u ? ORIGIN.zw : tile.xy;
  vec2 scale = box / max(size, 1.0);
  vec2 drawn = box;
  if ((frame.z & ${KEEPS_ASPECT}u) != 0u) {
    scale = vec2(min(scale.x, scale.y));
    drawn = size * scale;
  }
  texel = corner * size;

  bvec4 flips = notEqual((uvec4(cell) >> uvec4(31, 30, 29, 28)) & 1u, uvec4(0));
  vec2 center = vec2(box.x, -box.y) / 2.0 + tile.zw * scale;
  vec2 arm = (corner - 0.5) * drawn;
  if (PASS.y == 0.0 && flips.z) {
    arm = arm.yx;
    center += (box.y - box.x) / 2.0;
  }
  arm *= 1.0 - 2.0 * vec2(flips.xy);
  float angle = PASS.y * (float(flips.z) + 2.0 * float(flips.w)) * radians(60.0);
  isTurned = angle != 0.0;
  if (isTurned) arm = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * arm;
  return center + arm;
}

void main() {
  gl_Position = NOWHERE;
  frame = uvec4(0);
  texel = vec2(0.0);
  ivec2 at = cellAt(gl_VertexID / 6);
  if (any(lessThan(at, ivec2(0))) || any(greaterThanEqual(at, ivec2(RANGE.xy)))) return;

  int pass = int(PASS.x);
  uint cell = pass <= ${PASS.fog} ? readCell(at) : 0u;
  vec2 corner = cornerOf(gl_VertexID);
  vec2 staggered = vec2(equal(at.yx & 1, ivec2(STAGGER.zw)));
  vec2 anchor = float(at.x) * STEPS.xy + float(at.y) * STEPS.zw + STAGGER.xy * staggered + PASS.zw;

  if (pass == ${PASS.tiles}) {
    if (slotOf(cell) == 0) return;
    bool isTurned;
    anchor += ((at.x + at.y) & 1) == 0 ? NUDGE.xy : NUDGE.zw;
    vec2 device = (anchor + placeTile(cell, corner, isTurned)) * TARGET.z + ORIGIN.xy;
    // Neighbours work out a shared corner from the same numbers, so rounding it can open no seam.
    if (frame.y != 0u) gl_Position = toClip(isTurned ? device : toNearestPixel(device));
    return;
  }
  if (pass == ${PASS.fog} && (cell & ${FOG}u) == 0u) return;
  if (pass == ${PASS.borderLine}) {
    vec2 beyond = vec2(at) + (dot(STAGGER.xy, staggered) > 0.0 ? ACROSS.zw : ACROSS.xy);
    if (all(greaterThanEqual(beyond, LIMITS.xy)) && all(lessThan(beyond, LIMITS.zw))) return;
  }
  gl_Position = toClip((anchor + corner.x * SHAPE.xy + corner.y * SHAPE.zw) * TARGET.z + ORIGIN.xy);
}`,
  /* glsl */ `
in vec2 texel;
flat in uvec4 frame;

void main() {
  result = frame.y == 0u ? vec4(TINT.rgb, 1.0) * TINT.a : tintAsTiled(readFrame(frame, texel));
}`,
);

/** For square tiles that fill their cells: each pixel looks up its own, so the cost does not grow with zooming out. */
export const tileLookupProgram = defineProgram(
  'tile lookup',
  [...CELL_SLOTS, 'AREA'],
  AREA_VERTEX,
  /* glsl */ `${DEVICE_POSITION}${READ_CELL}
void main() {
  vec2 position = (devicePosition() - 0.002 - ORIGIN.xy) / (ORIGIN.zw * TARGET.z);
  ivec2 at = clamp(ivec2(floor(position)), ivec2(0), ivec2(RANGE.xy) - 1);
  uint cell = readCell(at);
  uvec4 frame = texelFetch(table, tableTexel(slotOf(cell) * 2), 0);
  if (frame.y == 0u) discard;
  vec2 within = position - vec2(at);
  within = mix(within, 1.0 - within, vec2((uvec2(cell) >> uvec2(31, 30)) & 1u));
  if ((cell & 0x20000000u) != 0u) within = within.yx;
  result = tintAsTiled(readFrame(frame, within * frameSize(frame)));
}`,
);
