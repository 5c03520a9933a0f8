/** In bytes. Most disks allow 255, and an extension and a temporary file's suffix must fit too. */
const LONGEST = 120;
const SPELLED = 'slot-';
const HASHED = 'long-';

/** Keeps only what every disk tells apart and none gives a meaning. By UTF-16 unit, so half a pair survives too. */
function escape(text: string): string {
  return text.replace(/[^a-z0-9-]/g, (unit) => `_${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A file name, without an extension, that no other text has. Its prefix avoids Windows' devices, such as "con". */
export async function stemOf(text: string, prefix = SPELLED): Promise<string> {
  const escaped = escape(text);
  if (escaped.length <= LONGEST) return prefix + escaped;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(escaped)));
  return HASHED + Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Whether the text was too long to spell, and so cannot be had back from the stem. */
export function isHashed(stem: string): boolean {
  return stem.startsWith(HASHED);
}

/** The slot that a stem spells, if it spells one. */
export function slotOf(stem: string): string | undefined {
  const slot = stem
    .slice(SPELLED.length)
    .replace(/_([0-9a-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return SPELLED + escape(slot) === stem ? slot : undefined;
}
