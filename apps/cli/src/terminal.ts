/** Text from a file, with the control characters that could drive a terminal spelled out. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export const printableLines = (text: string): string =>
  text
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll('\t', '  ')))
    .join('\n');

export function warn(message: string): void {
  console.error(`craton: warning: ${printableLines(message)}`);
}
