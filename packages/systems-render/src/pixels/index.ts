export type { Channel } from './channel.ts';
export type { Rgba, RgbaInput } from './color.ts';
export { convertPixels, type PixelBuffer } from './convert.ts';
export type { PixelFormat, PixelFormatDetails, PixelMasks } from './format.ts';
export { definePixelFormat, pixelFormat, pixelFormatForMasks, pixelFormats } from './lookup.ts';
export type { PixelFormatName } from './names.ts';
export { createPalette, type Palette } from './palette.ts';
export type { PixelFormatOptions, PixelLayout, PixelOrder, PixelType } from './structure.ts';
