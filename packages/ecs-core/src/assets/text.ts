import type { AssetType } from './assets.ts';

function markedEncoding([first, second]: Uint8Array): string | undefined {
  // Text formats begin with an ASCII character, so a zero beside it gives away UTF-16 that has no byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return first === 0xef && second === 0xbb ? 'utf-8' : undefined;
}

/** Decodes UTF-8 or UTF-16 as the bytes mark it, or else the `declared` encoding. It never guesses a code page. */
export function decodeText(bytes: Uint8Array, declared = 'utf-8'): string {
  // Bytes that are not UTF-16 were converted by a tool that left the declaration behind.
  const encoding = markedEncoding(bytes) ?? (/^utf-?(16|32)/i.test(declared) ? 'utf-8' : declared);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new Error(`its encoding, "${encoding}", is not a known one; save it as UTF-8`, { cause });
  }
  try {
    // Streaming, since Node's one-shot decoder takes windows-1252 for Latin-1 in some releases.
    return decoder.encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new Error(`it is not valid ${encoding.toUpperCase()} text; save it as UTF-8`, { cause });
  }
}

export const bytesAsset: AssetType<Uint8Array> = { name: 'file', decode: (bytes) => bytes };
export const textAsset: AssetType<string> = { name: 'text file', decode: (bytes) => decodeText(bytes) };
export const jsonAsset: AssetType<unknown> = { name: 'JSON file', decode: (bytes) => JSON.parse(decodeText(bytes)) };
