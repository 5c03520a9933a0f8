import { CratonError, messageOf } from '@craton/timer';
import { defaultBase, describeLocation, nodeModule, resolveSource } from './locations.ts';

/** In Node: writes beside the file and then renames, so that a crash or a full disk leaves the old one whole. */
export async function writeFileAtomically(path: string | URL, bytes: Uint8Array): Promise<void> {
  const files = nodeModule<typeof import('node:fs/promises')>('node:fs/promises');
  const urls = nodeModule<typeof import('node:url')>('node:url');
  if (!files || !urls) throw new CratonError('unsupported-platform', 'Files can be written only in Node.');
  const url = resolveSource(path, defaultBase());
  let temporary: string | undefined;
  try {
    await files.mkdir(new URL('.', url), { recursive: true });
    // A link is written through, and a file that exists keeps its permissions.
    const target = await files.realpath(url).catch(() => urls.fileURLToPath(url));
    const existing = await files.stat(target).catch(() => undefined);
    if (existing && !existing.isFile()) throw new Error('it is not a regular file');
    const handle = await files.open(
      (temporary = `${target}.${crypto.randomUUID().slice(0, 8)}.tmp`),
      'wx',
      existing?.mode,
    );
    try {
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await files.rename(temporary, target);
  } catch (cause) {
    if (temporary) await files.rm(temporary, { force: true }).catch(() => undefined);
    throw new CratonError('file-unwritable', `Cannot write "${describeLocation(url)}": ${messageOf(cause)}.`, {
      cause,
    });
  }
}
