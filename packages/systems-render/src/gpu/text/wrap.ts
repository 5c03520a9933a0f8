export const LINE_BREAK = /\r\n|[\n\r\u2028]/;

const segmenters: Partial<Record<string, Intl.Segmenter>> = {};

export function segments(text: string, granularity: 'word' | 'grapheme'): string[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/**
 * Breaks between words, and within one only if it is wider than a line. Punctuation stays with the word before it.
 * Each line keeps the spaces at its end.
 */
export function wrapLine(measure: (text: string) => number, paragraph: string, width: number): string[] {
  const fits = (text: string): boolean => measure(text.trimEnd()) <= width;
  const words: string[] = [];
  for (const segment of segments(paragraph, 'word')) {
    if (words.length > 0 && /^[\s\p{Pe}\p{Pf}\p{Po}\p{Pd}]/u.test(segment)) words[words.length - 1] += segment;
    else words.push(segment);
  }
  const lines = [''];
  for (const word of words) {
    if (!fits(lines[lines.length - 1] + word) && lines[lines.length - 1] !== '') lines.push('');
    for (const piece of fits(word) ? [word] : segments(word, 'grapheme')) {
      if (!fits(lines[lines.length - 1] + piece) && lines[lines.length - 1] !== '') lines.push('');
      lines[lines.length - 1] += piece;
    }
  }
  return lines;
}
