import { useBrowser } from '../support/browser.ts';
import { film, png } from '../support/files.ts';
import { BLUE, CLEAR, GREEN, RED, WHITE } from './colors.ts';

const FONT = `info face="Bars" size=2
common lineHeight=2 base=2 pages=1
page id=0 file="bars.png"
char id=105 x=0 y=0 width=1 height=2 xoffset=0 yoffset=0 xadvance=2 page=0
char id=46 x=0 y=0 width=1 height=1 xoffset=0 yoffset=1 xadvance=1 page=0
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=1 page=0
kerning first=105 second=46 amount=-1
`;

/**
 * A browser with a few small pictures. `inStage(width, height, run, argument)` calls `run` in a page with one object
 * that holds a stage and every export, and the argument.
 */
export function useStage(flags = []) {
  const browser = useBrowser(flags);
  beforeAll(() => {
    const picture = (name, rows) =>
      browser.folder.write(
        name,
        png(rows[0].length, rows.length, (x, y) => rows[y][x]),
      );
    picture('quarters.png', [
      [RED, GREEN],
      [BLUE, WHITE],
    ]);
    picture('strip.png', [[RED, GREEN, BLUE, WHITE]]);
    picture('tall.png', [
      [GREEN, GREEN],
      [GREEN, GREEN],
      [GREEN, GREEN],
      [GREEN, GREEN],
    ]);
    picture('bars.png', [
      [WHITE, CLEAR],
      [WHITE, CLEAR],
    ]);
    browser.folder.write('bars.fnt', FONT);
    browser.folder.write('film.webm', film());
  });
  const inStage = async (width, height, run, argument) =>
    (await browser.open()).evaluate(
      `craton.stage(${width}, ${height}).then((stage) => (${run})({ ...craton, ...stage }, ${JSON.stringify(argument)}))`,
    );
  return { browser, inStage };
}

/** The box around the pixels that pass a test, or else that are mostly opaque. */
export function inkOf(pixels, isInk = (pixel) => pixel[3] > 127) {
  const points = pixels.flatMap((row, y) => row.flatMap((pixel, x) => (isInk(pixel) ? [[x, y]] : [])));
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs) + 1,
    bottom: Math.max(...ys) + 1,
    count: points.length,
  };
}
