const SIGNATURES = [
  ['\x89PNG', 'png'],
  ['\xff\xd8', 'jpeg'],
  ['GIF8', 'gif'],
  ['BM', 'bmp'],
  ['RIFF', 'webp'],
  ['\0\0', 'ico'],
];

/** For bytes that are known to be an image. SVG is the one kind with no signature. */
export function imageTypeOf(bytes: Uint8Array): { mime: string; extension: string } {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const extension = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  return extension ? { mime: `image/${extension}`, extension } : { mime: 'image/svg+xml', extension: 'svg' };
}

export function dataUrlOf(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return `data:${imageTypeOf(bytes).mime};base64,${btoa(binary)}`;
}
