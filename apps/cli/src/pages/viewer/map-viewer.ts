import { createGame, type Entity, type Game, type Plugin } from 'craton';
import { graphics, renderer } from 'craton/render';
import { drawnBounds, type LoadedMap, type LoadedWorld, setLayer, spawnMap, TileLayer, tilemap } from 'craton/tilemap';
import { listenToGestures } from './gestures.ts';
import { layerRows } from './layer-rows.ts';
import { MapCamera } from './map-camera.ts';
import { describePoint } from './pick.ts';

export interface MapViewer {
  /** It is not started. */
  readonly game: Game;
  /** Replaces the map and the problems. Unless the viewer was empty, the camera and the choice of layers stay. */
  show(loaded: LoadedMap | LoadedWorld): void;
  clear(): void;
}

/**
 * The viewer of `craton view` and of the demo's gallery. `page` holds a canvas, in a parent that has a size, and
 * #problems, #fit, #grid, #collision, #layers and #picked. All that comes from a map goes into them as text.
 */
export async function createMapViewer(page: ParentNode): Promise<MapViewer> {
  const element = <T extends HTMLElement>(selector: string): T => page.querySelector(selector) as T;
  const canvas = element<HTMLCanvasElement>('canvas');
  const frame = canvas.parentElement as HTMLElement;
  const showProblem = (text: string): void => element('#problems').append(`${text}\n`);
  const resize = (): void => camera.resize(frame.clientWidth, frame.clientHeight);
  const resizes = new ResizeObserver(resize);
  const resizing: Plugin = { name: 'resizing', setup: () => ({ dispose: () => resizes.disconnect() }) };

  const game = await createGame({
    plugins: [tilemap(), graphics(), renderer({ canvas, fit: 'container' }), resizing],
    capacity: 1_000_000,
    maxMemory: 2 ** 31,
    log: { level: 'error', sink: (_, message) => showProblem(message) },
  });
  const { world } = game;
  const camera = new MapCamera(world);
  const choices = new Map<string, boolean>();
  let root: Entity | undefined;

  function fit(): void {
    resize();
    if (root !== undefined) camera.fit(drawnBounds(world, root));
  }

  function showOverlays(): void {
    const [showGrid, showCollision] = ['#grid', '#collision'].map((id) => element<HTMLInputElement>(id).checked);
    for (const layer of world.query(TileLayer)) setLayer(world, layer, { showGrid, showCollision, gridOpacity: 0.25 });
  }

  function removeMap(): void {
    if (root !== undefined) world.despawn(root);
    root = undefined;
    // A frame without the map frees its images, so that one that changed is decoded again.
    game.draw();
    for (const id of ['#problems', '#layers']) element(id).replaceChildren();
  }

  listenToGestures(canvas, camera, (point) => {
    if (root !== undefined)
      element('#picked').textContent = describePoint(world, root, camera.view, point, camera.zoom);
  });
  element('#fit').addEventListener('click', fit);
  for (const id of ['#grid', '#collision']) element(id).addEventListener('change', showOverlays);
  resizes.observe(frame);

  return {
    game,
    show(loaded) {
      const wasEmpty = root === undefined;
      removeMap();
      root = spawnMap(world, loaded);
      loaded.warnings.forEach(showProblem);
      element('#layers').replaceChildren(...layerRows(world, root, choices));
      showOverlays();
      if (wasEmpty) fit();
    },
    clear() {
      removeMap();
      choices.clear();
      element('#picked').textContent = 'Nothing yet';
    },
  };
}
