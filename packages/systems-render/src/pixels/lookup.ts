import { check, CratonError } from '@craton/ecs-core';
import { CHANNEL_NAMES, largest } from './channel.ts';
import { isWide, PixelFormat, type PixelMasks } from './format.ts';
import {
  CONVERTIBLE_IDS,
  idOfName,
  type NarrowFormatName,
  type PixelFormatName,
  type WideFormatName,
} from './names.ts';
import { completeStructure, idOf, type PixelFormatOptions } from './structure.ts';

/** One object for each id, so that formats compare with `===`. */
const formatsById = new Map<number, PixelFormat>();

function formatOfId(where: string, id: number): PixelFormat {
  const format = formatsById.get(id) ?? new PixelFormat(where, id);
  formatsById.set(id, format);
  return format;
}

/** `pixelFormat`, with errors that name another command and its argument. */
export function resolveFormat(where: string, name: string, format: PixelFormat | string | number): PixelFormat {
  if (format instanceof PixelFormat) return format;
  if (typeof format === 'number') {
    check.integer(where, name, format, 0, largest(32));
    return formatOfId(where, format);
  }
  if (typeof format !== 'string') check.fail(where, name, 'a pixel format, its name or its id', format);
  const id = idOfName(format);
  if (id !== undefined) return formatOfId(where, id);
  const hint = idOfName(format.toUpperCase()) === undefined ? 'pixelFormats() lists them' : 'Names are in capitals';
  throw new CratonError('unknown-name', `${where}: there is no pixel format ${check.show(format)}. ${hint}.`);
}

/** A format by its name, with or without `SDL_PIXELFORMAT_`, or by its id. */
export function pixelFormat(format: NarrowFormatName): PixelFormat<number>;
export function pixelFormat(format: WideFormatName): PixelFormat<bigint>;
export function pixelFormat(format: PixelFormat | PixelFormatName | number): PixelFormat;
export function pixelFormat(format: PixelFormat | PixelFormatName | number): PixelFormat {
  return resolveFormat('pixelFormat', 'format', format);
}

/** The 54 listed formats that can be converted, which is all but the FourCC ones. */
export function pixelFormats(): PixelFormat[] {
  return CONVERTIBLE_IDS.map((id) => formatOfId('pixelFormats', id));
}

/** The listed format with these masks, if any. A mask left out is 0; with none, it is indexed, leftmost pixel highest. */
export function pixelFormatForMasks(
  masks: Partial<PixelMasks> & { readonly bitsPerPixel: number },
): PixelFormat<number> | undefined {
  const where = 'pixelFormatForMasks';
  check.options(where, masks, ['bitsPerPixel', ...CHANNEL_NAMES]);
  check.integer(where, 'bitsPerPixel', masks.bitsPerPixel, 1, 32);
  for (const name of CHANNEL_NAMES) check.integer(where, name, masks[name] ?? 0, 0, largest(32));
  return pixelFormats().find(
    (format): format is PixelFormat<number> =>
      !isWide(format) &&
      format.order !== 'LSB' &&
      [format.masks.bitsPerPixel, format.bytesPerPixel * 8].includes(masks.bitsPerPixel) &&
      CHANNEL_NAMES.every((name) => format.masks[name] === (masks[name] ?? 0)),
  );
}

/** A format from its parts, which maps and converts like a listed one. The parts of a listed one give that one. */
export function definePixelFormat(options: PixelFormatOptions): PixelFormat {
  const where = 'definePixelFormat';
  check.options(where, options, ['type', 'order', 'layout', 'bitsPerPixel', 'bytesPerPixel']);
  return formatOfId(where, idOf(completeStructure(where, options)));
}
