import { type Assets, type AssetType, CratonError } from '@craton/ecs-core';
import { describeLocation, resolvePath, splitAtArchive } from '@craton/ecs-core/internal';
import type { Place } from '../tiled/faults.ts';

export const quoted = (url: URL): string => `"${describeLocation(url)}"`;

export function mapError(code: CratonError['code'], url: URL, place: Place, cause: string): CratonError {
  return new CratonError(code, `In ${[quoted(url), ...place].join(', ')}: ${cause}.`);
}

/** A file may not send the loader from a disk to the network, from the network to a disk, or out of an archive. */
function whyUnreachable(url: URL, from: URL): string | undefined {
  if (url.protocol === 'data:') return undefined;
  const archive = splitAtArchive(from)?.archive.href;
  if (archive && splitAtArchive(url)?.archive.href !== archive) return 'lies outside the archive';
  if (from.protocol === 'file:')
    return url.protocol === 'file:' && url.host === from.host ? undefined : 'is not a local file';
  return /^https?:$/.test(url.protocol) ? undefined : 'is not on a web server';
}

/** Follows the paths in one map and the files that it leads to, and keeps the list of them. */
export class References {
  readonly assets: Assets;
  readonly files = new Map<string, URL>();

  constructor(assets: Assets) {
    this.assets = assets;
  }

  locate(path: string, from: URL, place: Place): URL {
    let url: URL;
    try {
      url = resolvePath(path, from);
    } catch {
      throw mapError(
        'file-malformed',
        from,
        place,
        `${JSON.stringify(path)} is not a path that can be followed from there`,
      );
    }
    const problem = whyUnreachable(url, from);
    if (problem) throw mapError('file-malformed', from, place, `${JSON.stringify(path)} ${problem}`);
    return url;
  }

  async follow<T>(path: string, type: AssetType<T>, from: URL, place: Place): Promise<{ url: URL; content: T }> {
    const url = this.locate(path, from, place);
    const referrer = place.length > 0 ? `${quoted(from)} (${place.join(', ')})` : quoted(from);
    const content = await this.assets.load(url, type, { referrer });
    if (url.protocol !== 'data:') this.files.set(url.href, url);
    return { url, content };
  }
}

/** As `Promise.all`, but of several failures it reports the first in the list, so the error is the same each time. */
export async function allInOrder<T>(promises: readonly Promise<T>[]): Promise<T[]> {
  return (await Promise.allSettled(promises)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}
