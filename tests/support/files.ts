import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** A folder that is removed after the calling file's tests. Call it outside a test. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'craton-test-'));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  return {
    path,
    /** Writes text, bytes or JSON, and returns the file's path. */
    write(name, contents) {
      const file = join(path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(
        file,
        typeof contents === 'string' || ArrayBuffer.isView(contents) ? contents : JSON.stringify(contents),
      );
      return file;
    },
  };
}

/** A PNG whose pixels are `colorAt(x, y)`: red, green, blue and, if it is not opaque, alpha. */
export function png(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  return encode({ width, height, data, channels: 4, depth: 8 });
}

/** A 32×16 video that is red, green and blue for half a second each, as Chromium's MediaRecorder wrote it. */
export const film = () => readFileSync(join(ROOT, 'tests/fixtures/red-green-blue.webm'));
