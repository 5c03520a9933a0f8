import type { Values } from '@craton/ecs-core';
import type { TextObject } from '@craton/tilemap';
import { type Context, cssColor, fontOf } from './face.ts';
import { LINE_BREAK, wrapLine } from './wrap.ts';

type TextValues = Values<typeof TextObject.fields>;

/** Draws a text object as Tiled lays it out, cut to its box, with `scale` pixels for each of the world's. */
export function paintText(values: TextValues, width: number, height: number, scale: number): ImageBitmap {
  const canvas = new OffscreenCanvas(Math.max(1, Math.ceil(width * scale)), Math.max(1, Math.ceil(height * scale)));
  const context = canvas.getContext('2d', { willReadFrequently: true }) as Context;
  const { text, wrap, align, verticalAlign, fontSize } = values;
  context.scale(scale, scale);
  context.font = fontOf(values);
  context.fontKerning = values.kerning ? 'normal' : 'none';
  context.fillStyle = cssColor(values.color);
  context.globalAlpha = values.colorOpacity;

  const lines = text.split(LINE_BREAK).flatMap((paragraph) =>
    (wrap ? wrapLine((piece) => context.measureText(piece).width, paragraph, width) : [paragraph]).map(
      (line, index, all) => ({
        line: wrap ? line.trimEnd() : line,
        isLast: index === all.length - 1,
      }),
    ),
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
