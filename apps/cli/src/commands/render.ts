import { resolve } from 'node:path';
import { CratonError, type Entity, messageOf, Name, type Rect, type World } from 'craton';
import { writeFileAtomically } from '@craton/ecs-core/internal';
import { drawnBounds, Layer, layersOf, TileMap } from 'craton/tilemap';
import { encode } from 'fast-png';
import { launchBrowser } from '../browser.ts';
import { bundlePage, html, mapRoute } from '../map-server.ts';
import { type OpenedMap, openMap, spawnAlone } from '../maps.ts';
import type { RenderPage, RenderSettings } from '../pages/render-page.ts';
import { serveLocally } from '../server.ts';
import { warn } from '../terminal.ts';

interface RenderOptions {
  readonly output: string;
  readonly rect?: number[];
  readonly hideLayer?: string[];
  readonly zoom: number;
  readonly time: number;
  readonly background?: boolean;
}

interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

declare const renderPage: RenderPage;

const PIECE_SIZE = 2048;
const MOST_PIXELS = 2 ** 28;
/** Hides the rounding of a product that should be whole. */
const SLACK = 1e-6;

function hideLayers(world: World, root: Entity, names: readonly string[]): void {
  const layers = layersOf(world, root).filter((layer) => !world.has(layer, TileMap));
  for (const name of names) {
    const named = layers.filter((layer) => world.get(layer, Name).value.toLowerCase() === name.toLowerCase());
    if (named.length === 0) warn(`there is no layer "${name}" to hide.`);
    for (const layer of named) world.set(layer, Layer, { visible: false });
  }
}

function wholePixels({ x, y, width, height }: Rect): number[] {
  const [left, top] = [Math.floor(x + SLACK), Math.floor(y + SLACK)];
  return [left, top, Math.ceil(x + width - SLACK) - left, Math.ceil(y + height - SLACK) - top];
}

/** Copies a piece in, turning it the right way up and undoing the premultiplying. */
function paste(
  { width, height, data }: Picture,
  piece: Uint8Array,
  left: number,
  top: number,
  { pieceWidth, pieceHeight }: RenderSettings,
): void {
  for (let row = 0; row < Math.min(pieceHeight, height - top); row++) {
    let from = (pieceHeight - 1 - row) * pieceWidth * 4;
    let to = ((top + row) * width + left) * 4;
    for (let column = Math.min(pieceWidth, width - left); column > 0; column--, from += 4, to += 4) {
      const alpha = (data[to + 3] = piece[from + 3]);
      for (let channel = 0; channel < 3 && alpha > 0; channel++)
        data[to + channel] = Math.min(255, (piece[from + channel] * 255) / alpha + 0.5);
    }
  }
}

async function drawPieces(
  opened: OpenedMap,
  picture: Picture,
  x: number,
  y: number,
  settings: RenderSettings,
): Promise<void> {
  const script = bundlePage(new URL('../pages/render-page.js', import.meta.url));
  const page = html('<!doctype html><script type="module" src="/page.js"></script>');
  const browser = await launchBrowser();
  const server = await serveLocally((path) =>
    path === '/' ? page : path === '/page.js' ? script : mapRoute(opened, path),
  );
  try {
    await script;
    const tab = await browser.newPage();
    await tab.goto(server.url, { timeout: 0 });
    await tab.evaluate((given) => renderPage.open(given), settings);
    for (let top = 0; top < picture.height; top += settings.pieceHeight) {
      for (let left = 0; left < picture.width; left += settings.pieceWidth) {
        const piece = await tab.evaluate(
          ([atX, atY]) => renderPage.piece(atX, atY),
          [x + left / settings.zoom, y + top / settings.zoom],
        );
        paste(picture, Buffer.from(piece, 'base64'), left, top, settings);
      }
    }
  } catch (cause) {
    throw new CratonError(
      'invalid-state',
      messageOf(cause)
        .split('\n')[0]
        .replace(/^page\.evaluate: (\w*Error: )?/, ''),
      { cause },
    );
  } finally {
    server.close();
    await browser.close();
  }
}

export async function render(
  path: string,
  { output, rect, hideLayer = [], zoom, time, background = false }: RenderOptions,
): Promise<void> {
  const opened = await openMap(path, { project: false });
  if (opened.loaded.files.some((file) => opened.assets.keyOf(file) === opened.assets.keyOf(resolve(output)))) {
    throw new CratonError('invalid-argument', `"${output}" is one of the map's own files. Choose another name.`);
  }
  const { world, root } = await spawnAlone(opened.loaded);
  hideLayers(world, root, hideLayer);
  const [x, y, across, down] = rect ?? wholePixels(drawnBounds(world, root));
  const [width, height] = [across, down].map((side) => Math.max(1, Math.ceil(side * zoom - SLACK)));
  if (width * height > MOST_PIXELS) {
    const message = `The picture would be ${width}×${height} pixels, over the limit of ${MOST_PIXELS}. Use --rect, or a smaller --zoom.`;
    throw new CratonError('limit-exceeded', message);
  }

  const picture = { width, height, data: new Uint8Array(width * height * 4) };
  const hidden = hideLayer.map((name) => name.toLowerCase());
  const [pieceWidth, pieceHeight] = [Math.min(width, PIECE_SIZE), Math.min(height, PIECE_SIZE)];
  await drawPieces(opened, picture, x, y, { hidden, zoom, time, background, pieceWidth, pieceHeight });
  await writeFileAtomically(resolve(output), encode({ ...picture, channels: 4, depth: 8 }));
}
