import { createGame, Name } from 'craton';
import { createView, graphics, renderer } from 'craton/render';
import { Layer, Scroll, spawnMap, tilemap, TileMap } from 'craton/tilemap';
import { fetchMap } from './fetch-map.ts';

export interface RenderSettings {
  /** In lower case. */
  readonly hidden: readonly string[];
  readonly zoom: number;
  readonly time: number;
  readonly background: boolean;
  readonly pieceWidth: number;
  readonly pieceHeight: number;
}

/** What the command calls in the page. */
export interface RenderPage {
  open(settings: RenderSettings): Promise<void>;
  /** The piece whose top-left corner is at this point of the map: premultiplied RGBA, bottom row first, in base64. */
  piece(x: number, y: number): Promise<string>;
}

const canvas = document.createElement('canvas');
let drawAt: (x: number, y: number) => void;

const page: RenderPage = {
  async open({ hidden, zoom, time, background, pieceWidth, pieceHeight }) {
    const loaded = await fetchMap();
    Object.assign(canvas, { width: pieceWidth, height: pieceHeight });
    const plugins = [tilemap(), graphics(), renderer({ canvas })];
    const game = await createGame({
      plugins,
      capacity: loaded.entityCount + 1,
      maxMemory: 2 ** 31,
      log: { level: 'silent' },
    });
    const { world } = game;
    const root = spawnMap(world, loaded);
    for (const layer of world.query(Layer)) {
      const isMap = world.has(layer, TileMap);
      world.set(layer, Layer, { parallaxX: 1, parallaxY: 1, ...(!background && { backgroundOpacity: 0 }) });
      if (isMap) world.set(layer, TileMap, { time });
      else if (world.has(layer, Name) && hidden.includes(world.get(layer, Name).value.toLowerCase()))
        world.set(layer, Layer, { visible: false });
    }
    createView(world, { zoom, minZoom: zoom, maxZoom: zoom });
    await game.ready();
    drawAt = (x, y) => {
      // Scrolling has 64-bit precision, so pieces meet exactly however far out they are.
      world.add(root, Scroll({ x, y }));
      game.draw();
    };
  },

  async piece(x, y) {
    drawAt(x, y);
    const gl = canvas.getContext('webgl2') as WebGL2RenderingContext;
    const pixels = new Uint8Array(canvas.width * canvas.height * 4);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    if (gl.getError() !== gl.NO_ERROR) throw new Error('the browser ran out of graphics memory or lost its context');
    const reader = new FileReader();
    await new Promise((resolve) => Object.assign(reader, { onloadend: resolve }).readAsDataURL(new Blob([pixels])));
    return (reader.result as string).slice((reader.result as string).indexOf(',') + 1);
  },
};

Object.assign(globalThis, { renderPage: page });
