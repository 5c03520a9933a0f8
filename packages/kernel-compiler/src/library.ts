/** What every kernel can name without importing it, in AssemblyScript. docs/kernels.md describes each. */
export const LIBRARY = `
export type Entity = u32;
/** The first of four entities times 16, plus a bit for each that matches. */
export type Lanes = u32;
export type Block = u32;
export type Part = u32;
export type Floats = v128;

@unmanaged @final export class Column<T> {
  @inline get address(): usize { return changetype<usize>(this); }
  @inline @operator('[]') get(index: u32): T { return load<T>(this.address + (index << <u32>alignof<T>())); }
  @inline @operator('[]=') set(index: u32, value: T): void {
    store<T>(this.address + (index << <u32>alignof<T>()), value);
  }
  @inline four(index: u32): v128 { return v128.load(this.address + (index << <u32>alignof<T>())); }
}

@unmanaged @final export class LaneColumn {
  @inline @operator('[]') get(at: Lanes): Floats { return v128.load(changetype<usize>(this) + (firstOf(at) << 2)); }
  @inline @operator('[]=') set(at: Lanes, value: Floats): void {
    const address = changetype<usize>(this) + (firstOf(at) << 2);
    if ((at & 15) === 15) v128.store(address, value);
    else v128.store(address, pick(maskOf(at), value, v128.load(address)));
  }
}

@inline export function firstOf(at: Lanes): Entity { return at >> 4; }
@inline export function maskOf(bits: u32): v128 {
  const each = i32x4(1, 2, 4, 8);
  return i32x4.eq(v128.and(i32x4.splat(bits), each), each);
}
@inline export function splat(value: f32): Floats { return f32x4.splat(value); }
@inline export function pick(mask: v128, ifSet: Floats, ifClear: Floats): Floats {
  return v128.bitselect(ifSet, ifClear, mask);
}
@inline export function sum(value: Floats): f32 {
  const pairs = f32x4.add(value, v128.shuffle<f32>(value, value, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

@inline export function sinOfTurns(angle: Floats): Floats {
  const turns = angle - f32x4.nearest(angle);
  const size = f32x4.abs(turns);
  const x = f32x4.pmin(size, splat(0.5) - size) * splat(6.2831855);
  const square = x * x;
  const high = splat(0.00830629) + square * splat(-0.00018363);
  const low = splat(0.9999966) + square * splat(-0.16664824);
  return (x * (low + square * square * high)) ^ (turns ^ size);
}

class FloatOperators {
${Object.entries({
  '+': 'f32x4.add',
  '-': 'f32x4.sub',
  '*': 'f32x4.mul',
  '/': 'f32x4.div',
  '<': 'f32x4.lt',
  '<=': 'f32x4.le',
  '>': 'f32x4.gt',
  '>=': 'f32x4.ge',
  '==': 'f32x4.eq',
  '!=': 'f32x4.ne',
  '&': 'v128.and',
  '|': 'v128.or',
  '^': 'v128.xor',
})
  .map(
    ([sign, call], n) => `@inline @operator('${sign}') static op${n}(a: v128, b: v128): v128 { return ${call}(a, b); }`,
  )
  .join('\n')}
@inline @operator.prefix('-') static negate(a: v128): v128 { return f32x4.neg(a); }
@inline @operator.prefix('~') static invert(a: v128): v128 { return v128.not(a); }
}
`;
