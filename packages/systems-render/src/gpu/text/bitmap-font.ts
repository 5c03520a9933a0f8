import type { AssetType } from '@craton/ecs-core';
import { decodeText, resolvePath } from '@craton/ecs-core/internal';
import { type BitmapFontData, bitmapFontTextParser, bitmapFontXMLParser } from 'pixi.js';
import { bitmapAsset } from '../images/decode.ts';
import type { Context, Face } from './face.ts';

type Glyph = BitmapFontData['chars'][string];

export interface BitmapFont {
  readonly size: number;
  readonly lineHeight: number;
  readonly glyphs: ReadonlyMap<number, Glyph>;
  readonly pages: readonly ImageBitmap[];
}

function parse(text: string): BitmapFontData {
  if (text.startsWith('info ')) return bitmapFontTextParser.parse(text);
  const xml = new DOMParser().parseFromString(text, 'text/xml');
  if (!bitmapFontXMLParser.test(xml)) throw new Error('it is not a BMFont file in text or XML form');
  return bitmapFontXMLParser.parse(xml);
}

export const bitmapFontAsset: AssetType<BitmapFont> = {
  name: 'bitmap font',
  async decode(bytes, url, assets) {
    const { fontSize, lineHeight, chars, pages } = parse(decodeText(bytes).trimStart());
    const options = { referrer: assets.keyOf(url), cache: false };
    return {
      // A size below 0 only says how the font's tool measured it.
      size: Math.abs(fontSize) || lineHeight,
      lineHeight,
      glyphs: new Map(Object.entries(chars).map(([letter, glyph]) => [glyph.id, { ...glyph, letter }])),
      pages: await Promise.all(pages.map(({ file }) => assets.load(resolvePath(file, url), bitmapAsset(-1), options))),
    };
  },
};

/** Calls `visit` for each glyph with its place, and returns the width. A character that the font lacks is left out. */
function walk(font: BitmapFont, text: string, visit?: (glyph: Glyph, x: number) => void): number {
  let [x, before] = [0, ''];
  for (const character of text.normalize()) {
    const glyph = font.glyphs.get(character.codePointAt(0) as number);
    if (!glyph) continue;
    x += glyph.kerning[before] ?? 0;
    visit?.(glyph, x);
    x += glyph.xAdvance;
    before = glyph.letter;
  }
  return x;
}

/** One line at the font's own size, with a line's height of room all round, multiplied by a colour. */
function coloredLine(font: BitmapFont, text: string, color: string): OffscreenCanvas {
  const room = font.lineHeight;
  const [glyphs, colored] = [0, 1].map(
    () => new OffscreenCanvas(walk(font, text) + 2 * room, 3 * room).getContext('2d') as Context,
  );
  walk(font, text, ({ page, x, y, width, height, xOffset, yOffset }, at) => {
    if (width * height > 0)
      glyphs.drawImage(font.pages[page], x, y, width, height, room + at + xOffset, room + yOffset, width, height);
  });
  colored.fillStyle = color;
  colored.fillRect(0, 0, colored.canvas.width, colored.canvas.height);
  for (const operation of ['multiply', 'destination-in'] as const) {
    colored.globalCompositeOperation = operation;
    colored.drawImage(glyphs.canvas, 0, 0);
  }
  return colored.canvas;
}

export function bitmapFace(font: BitmapFont, size: number): Face {
  const scale = size / font.size;
  const lineHeight = font.lineHeight * scale;
  return {
    lineHeight,
    measure: (text) => walk(font, text) * scale,
    paint(context, text, x, y, color, spread) {
      const line = coloredLine(font, text, color);
      const shifts = spread > 0 ? [-spread, 0, spread] : [0];
      context.imageSmoothingEnabled = false;
      for (const down of shifts) {
        for (const right of shifts) {
          context.drawImage(
            line,
            x - lineHeight + right,
            y - lineHeight + down,
            line.width * scale,
            line.height * scale,
          );
        }
      }
    },
  };
}
