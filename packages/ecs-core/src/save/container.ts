import { check, CratonError, messageOf } from '@craton/timer';
import crc32 from 'crc-32';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** A kind of file that Craton writes. */
export interface FileKind {
  /** What errors call it, such as "save". */
  readonly name: string;
  /** Its first eight bytes, in ASCII. */
  readonly magic: string;
  /** The format that is written, and the newest that is read. */
  readonly format: number;
}

const [FORMAT, PACKED_SIZE, DIRECTORY_SIZE, BODY_SIZE, CHECKSUM, HEADER_SIZE] = [8, 12, 16, 20, 24, 28];
/** Deflate cannot shrink anything more than this. */
const BEST_RATIO = 1032;

function checksumOf(file: Uint8Array): number {
  return crc32.buf(file.subarray(HEADER_SIZE), crc32.buf(file.subarray(0, CHECKSUM))) >>> 0;
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

/** A versioned, checksummed and compressed file of JSON data and bytes. */
export function packFile({ magic, format }: FileKind, directory: unknown, body: Uint8Array): Uint8Array {
  const text = strToU8(JSON.stringify(directory));
  const packed = deflateSync(concatenate([text, body]), { level: 3 });
  const file = concatenate([strToU8(magic), new Uint8Array(HEADER_SIZE - FORMAT), packed]);
  const header = new DataView(file.buffer);
  [format, packed.length, text.length, body.length].forEach((value, index) =>
    header.setUint32(FORMAT + 4 * index, value, true),
  );
  header.setUint32(CHECKSUM, checksumOf(file), true);
  return file;
}

export function malformed({ name }: Pick<FileKind, 'name'>, cause: string): CratonError {
  return new CratonError('file-malformed', `The ${name} cannot be read: ${cause}.`);
}

/** Checks and opens what `packFile` wrote. `limit` is the most bytes that it may unpack to. */
export function unpackFile(
  kind: FileKind,
  bytes: Uint8Array | ArrayBuffer,
  limit: number,
): { directory: unknown; body: Uint8Array } {
  if (typeof bytes?.byteLength !== 'number')
    check.fail(`Reading a ${kind.name}`, 'bytes', 'a Uint8Array or an ArrayBuffer', bytes);
  const file = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new Uint8Array(bytes);
  const start = strFromU8(file.slice(0, FORMAT), true);
  if (!kind.magic.startsWith(start)) throw malformed(kind, `it is not a Craton ${kind.name}`);
  if (file.length < HEADER_SIZE) throw malformed(kind, `it is cut short, at ${file.length} bytes`);
  const word = (at: number): number => new DataView(file.buffer, file.byteOffset).getUint32(at, true);
  if (word(FORMAT) > kind.format) {
    throw new CratonError(
      'file-too-new',
      `The ${kind.name} has format ${word(FORMAT)}, and this Craton reads up to ${kind.format}. Update it.`,
    );
  }
  const length = HEADER_SIZE + word(PACKED_SIZE);
  if (file.length < length) throw malformed(kind, `it is cut short, at ${file.length} of ${length} bytes`);
  if (file.length > length || checksumOf(file) !== word(CHECKSUM))
    throw malformed(kind, 'it is damaged: its checksum does not match');
  const size = word(DIRECTORY_SIZE) + word(BODY_SIZE);
  if (size > limit) {
    throw new CratonError(
      'limit-exceeded',
      `The ${kind.name} unpacks to ${size} bytes, over the limit of ${limit}. Raise the maxMemory option.`,
    );
  }
  try {
    if (size > BEST_RATIO * length) throw new Error('its size is impossible');
    const contents = inflateSync(file.subarray(HEADER_SIZE), { out: new Uint8Array(size + 1) });
    if (contents.length !== size) throw new Error('its size is not as stated');
    return {
      directory: JSON.parse(strFromU8(contents.subarray(0, word(DIRECTORY_SIZE)))),
      body: contents.subarray(word(DIRECTORY_SIZE)),
    };
  } catch (cause) {
    throw malformed(kind, `it is damaged: ${messageOf(cause)}`);
  }
}
