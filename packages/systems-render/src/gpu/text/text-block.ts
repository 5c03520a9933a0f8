import type { Values } from '@craton/ecs-core';
import type { TextDrawing } from '../../drawing/components.ts';
import { type Context, cssColor, type Face } from './face.ts';
import { LINE_BREAK, segments, wrapLine } from './wrap.ts';

type TextValues = Values<typeof TextDrawing.fields>;

export interface TextBlock {
  readonly face: Face;
  readonly values: TextValues;
  readonly width: number;
  readonly height: number;
  /** Room around the box for an outline, a shadow and glyphs that lean out. */
  readonly margin: number;
  /** `start` is how many code points of the text come before the line. */
  readonly lines: readonly { readonly text: string; readonly start: number; readonly x: number; readonly y: number }[];
}

const SHARE = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

function withEllipsis(face: Face, line: string, room: number): string {
  const ellipsis = face.measure('…') > 0 ? '…' : '...';
  const kept = segments(line, 'grapheme');
  while (kept.length > 0 && face.measure(kept.join('') + ellipsis) > room) kept.pop();
  return kept.join('').trimEnd() + ellipsis;
}

/** A side of the box that is 0 takes the size of the text. */
export function layOutText(face: Face, values: TextValues, box: { width: number; height: number }): TextBlock {
  const { padding, maxLines, outlineWidth, shadowOpacity, shadowX, shadowY, shadowBlur } = values;
  const room = box.width > 0 ? box.width - 2 * padding : Infinity;
  let typed = -1;
  const lines = values.text.split(LINE_BREAK).flatMap((paragraph) => {
    typed++;
    return (values.wrap && box.width > 0 ? wrapLine(face.measure, paragraph, room) : [paragraph]).map((line) => {
      const start = typed;
      typed += [...line].length;
      return { text: line.trimEnd(), start };
    });
  });
  if (maxLines > 0 && lines.length > maxLines) {
    lines.length = maxLines;
    lines[maxLines - 1].text = withEllipsis(face, lines[maxLines - 1].text, room);
  }
  const step = face.lineHeight * values.lineSpacing;
  const depth = (lines.length - 1) * step + face.lineHeight;
  const width =
    box.width || Math.ceil(lines.reduce((most, { text }) => Math.max(most, face.measure(text)), 0) + 2 * padding);
  const height = box.height || Math.ceil(depth + 2 * padding);
  const top = padding + (height - 2 * padding - depth) * SHARE[values.verticalAlign];
  const shadow = shadowOpacity > 0 ? Math.max(Math.abs(shadowX), Math.abs(shadowY)) + 2 * shadowBlur : 0;
  return {
    ...{ face, values, width, height, margin: Math.ceil(outlineWidth + shadow + values.fontSize / 8) },
    lines: lines.map(({ text, start }, index) => ({
      ...{ text, start, y: Math.round(top + index * step) },
      x: Math.round(padding + (width - 2 * padding - face.measure(text)) * SHARE[values.align]),
    })),
  };
}

/** Only whole characters, so that an accent or a joined emoji never shows in part. */
function typedPart(text: string, codePoints: number): string {
  if (codePoints >= text.length) return text;
  let left = codePoints;
  return segments(text, 'grapheme')
    .filter((grapheme) => (left -= [...grapheme].length) >= 0)
    .join('');
}

/** Paints the first `typed` code points, each where it stands in the whole text. */
export function paintTextBlock(
  context: Context,
  { face, values, width, height, lines }: TextBlock,
  typed: number,
): void {
  const { outlineWidth, shadowOpacity, shadowBlur } = values;
  const paint = (color: string, spread: number, right: number, down: number): void => {
    for (const { text, start, x, y } of lines)
      face.paint(context, typedPart(text, typed - start), x + right, y + down, color, spread);
  };
  if (shadowOpacity > 0) {
    context.save();
    if (shadowBlur > 0) context.filter = `blur(${(shadowBlur / 2) * context.getTransform().a}px)`;
    paint(cssColor(values.shadow), outlineWidth, values.shadowX, values.shadowY);
    context.restore();
    // Thinning it afterwards keeps it even where strokes overlap.
    context.save();
    Object.assign(context, { globalCompositeOperation: 'destination-in', fillStyle: cssColor(0, shadowOpacity) });
    context.resetTransform();
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
  }
  if (outlineWidth > 0) paint(cssColor(values.outline), outlineWidth, 0, 0);
  paint(cssColor(values.color), 0, 0, 0);
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = cssColor(values.background, values.backgroundOpacity);
  context.fillRect(0, 0, width, height);
}
