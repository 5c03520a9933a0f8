/** Columns can be written with anything, and Web Audio throws on NaN: that comes out as `min`. */
export const clamp = (value: number, min: number, max: number): number => (value > min ? Math.min(value, max) : min);
