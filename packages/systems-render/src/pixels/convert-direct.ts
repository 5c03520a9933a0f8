import { CHANNEL_NAMES, largest, recode } from './channel.ts';
import { isWide } from './format.ts';
import { type Raster, rowBytes } from './raster.ts';

/** Converts between two formats that are not indexed. */
export function convertDirect(from: Raster, to: Raster): void {
  if (from.format === to.format) copyRows(from, to);
  else if (isWide(from.format) || isWide(to.format)) convertByChannel(from, to);
  else convertByTable(from, to);
}

function copyRows(from: Raster, to: Raster): void {
  const size = rowBytes(from.format, from.width);
  for (let y = 0; y < from.height; y++) {
    to.bytes.set(from.bytes.subarray(y * from.pitch, y * from.pitch + size), y * to.pitch);
  }
}

/** No channel here has over 10 bits, so a small table holds every answer, already shifted into place. */
function convertByTable(from: Raster, to: Raster): void {
  const tables = CHANNEL_NAMES.map((name) => {
    const [source, target] = [from.format.details[name], to.format.details[name]];
    return new Int32Array(1 << source.bits).map((_, sample) => recode(sample, source, target) << target.shift);
  });
  const shifts = CHANNEL_NAMES.map((name) => from.format.details[name].shift);
  const row = new Uint32Array(from.width);
  for (let y = 0; y < from.height; y++) {
    from.readPixels(y, row);
    lookUpRow(row, tables, shifts);
    to.writePixels(y, row);
  }
}

function lookUpRow(row: Uint32Array, [r, g, b, a]: Int32Array[], [rShift, gShift, bShift, aShift]: number[]): void {
  const [rMax, gMax, bMax, aMax] = [r.length - 1, g.length - 1, b.length - 1, a.length - 1];
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x] | 0;
    row[x] =
      r[(pixel >> rShift) & rMax] |
      g[(pixel >> gShift) & gMax] |
      b[(pixel >> bShift) & bMax] |
      a[(pixel >> aShift) & aMax];
  }
}

/** Each sample goes straight from one encoding to the other, so it keeps all the precision that both have. */
function convertByChannel(from: Raster, to: Raster): void {
  const [sourcePixels, samples, targetPixels] = [0, 1, 2].map(() => new Uint32Array(from.width));
  const names = CHANNEL_NAMES.filter((name) => to.format.details[name].bits > 0);
  for (let y = 0; y < from.height; y++) {
    if (!isWide(from.format)) from.readPixels(y, sourcePixels);
    targetPixels.fill(0);
    for (const name of names) {
      const source = from.format.details[name];
      const target = to.format.details[name];
      const max = largest(source.bits);
      if (isWide(from.format)) from.readChannel(y, source, samples);
      else for (let x = 0; x < samples.length; x++) samples[x] = (sourcePixels[x] >>> source.shift) & max;
      for (let x = 0; x < samples.length; x++) samples[x] = recode(samples[x], source, target);
      if (isWide(to.format)) to.writeChannel(y, target, samples);
      else for (let x = 0; x < samples.length; x++) targetPixels[x] |= samples[x] << target.shift;
    }
    if (!isWide(to.format)) to.writePixels(y, targetPixels);
  }
}
