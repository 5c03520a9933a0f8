import type { Values } from '@craton/ecs-core';
import type { TextObject } from '@craton/tilemap';

type TextValues = Values<typeof TextObject.fields>;
type Context = OffscreenCanvasRenderingContext2D;

const GENERIC_FAMILIES = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;

function fontOf({ fontFamily, fontSize, bold, italic }: TextValues): string {
  const family = GENERIC_FAMILIES.test(fontFamily) ? fontFamily : `${JSON.stringify(fontFamily)}, sans-serif`;
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${fontSize}px ${family}`;
}

function segments(text: string, granularity: 'word' | 'grapheme'): string[] {
  return Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment);
}

/** Breaks between words, and within one only if it is wider than a line. Punctuation stays with the word before it. */
function wrapLine(context: Context, paragraph: string, width: number): string[] {
  const fits = (text: string): boolean => context.measureText(text.trimEnd()).width <= width;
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
  return lines.map((line) => line.trimEnd());
}

/** Draws a text object as Tiled lays it out, cut to its box, with `scale` pixels for each of the world's. */
export function paintText(values: TextValues, width: number, height: number, scale: number): ImageBitmap {
  const canvas = new OffscreenCanvas(Math.max(1, Math.ceil(width * scale)), Math.max(1, Math.ceil(height * scale)));
  const context = canvas.getContext('2d', { willReadFrequently: true }) as Context;
  const { text, wrap, align, verticalAlign, fontSize } = values;
  context.scale(scale, scale);
  context.font = fontOf(values);
  context.fontKerning = values.kerning ? 'normal' : 'none';
  context.fillStyle = `#${values.color.toString(16).padStart(6, '0')}`;
  context.globalAlpha = values.colorOpacity;

  const lines = text.split(/\r\n|[\n\r\u2028]/).flatMap((paragraph) =>
    (wrap ? wrapLine(context, paragraph, width) : [paragraph]).map((line, index, all) => ({
      line,
      isLast: index === all.length - 1,
    })),
  );
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  const top = (height - lines.length * (ascent + descent)) * { top: 0, center: 0.5, bottom: 1 }[verticalAlign];
  const rule = Math.max(1, Math.round(fontSize / 16));
  lines.forEach(({ line, isLast }, index) => {
    context.wordSpacing = '0px';
    const slack = width - context.measureText(line).width;
    const gaps = align === 'justify' && !isLast ? line.split(' ').length - 1 : 0;
    if (gaps > 0) context.wordSpacing = `${slack / gaps}px`;
    const x = slack * { left: 0, justify: 0, center: 0.5, right: 1 }[align];
    const baseline = Math.round(top + index * (ascent + descent) + ascent);
    const length = gaps > 0 ? width : width - slack;
    context.fillText(line, x, baseline);
    if (values.underline) context.fillRect(x, baseline + rule, length, rule);
    if (values.strikeout) context.fillRect(x, baseline - Math.round(ascent / 3), length, rule);
  });
  return canvas.transferToImageBitmap();
}
