const LONGEST_TITLE = 40;
/** In milliseconds: the browser reads a download's address some time after the click. */
const DOWNLOAD_LIFE = 60_000;

/** `craton-TITLE-YYYYMMDD-HHMMSS.EXTENSION`, in local time, with only the title's letters and digits. */
export function datedFileName(title: string, extension: string): string {
  const words = [...title.replace(/[^\p{L}\p{N}]+/gu, '-')].slice(0, LONGEST_TITLE).join('');
  const now = new Date();
  const digits = (...parts: number[]): string => parts.map((part) => String(part).padStart(2, '0')).join('');
  const day = digits(now.getFullYear(), now.getMonth() + 1, now.getDate());
  const time = digits(now.getHours(), now.getMinutes(), now.getSeconds());
  return `craton-${words}-${day}-${time}.${extension}`.replace(/-+/g, '-');
}

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE);
}
