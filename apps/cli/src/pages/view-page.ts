import { createGame, type Entity, messageOf, Name, Position, teleport } from 'craton';
import { Camera, createView, graphics, renderer, screenToWorld, View } from 'craton/render';
import { drawnBounds, Layer, layersOf, setLayer, spawnMap, TileLayer, tilemap } from 'craton/tilemap';
import { fetchMap } from './fetch-map.ts';
import { describePoint } from './pick.ts';

const [LEAST_ZOOM, MOST_ZOOM] = [0.01, 32];
/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;

const element = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const canvas = element<HTMLCanvasElement>('canvas');
const showProblem = (text: string): void => void element('#problems').append(`${text}\n`);

const game = await createGame({
  plugins: [tilemap(), graphics(), renderer({ canvas })],
  capacity: 1_000_000,
  maxMemory: 2 ** 31,
  log: { sink: (_, message) => showProblem(message) },
});
const { world } = game;
const view = createView(world, { minZoom: LEAST_ZOOM, maxZoom: MOST_ZOOM });
/** The visitor's choices by each layer's place in the tree, which outlast a reload. */
const choices = new Map<string, boolean>();
let root: Entity | undefined;

const zoom = (): number => world.get(view, Camera).zoom;

function look(x: number, y: number, level: number): void {
  world.set(view, Camera, { zoom: level });
  teleport(world, view, { x, y });
}

function fit(): void {
  if (root === undefined) return;
  const { x, y, width, height } = drawnBounds(world, root);
  const level = Math.max(LEAST_ZOOM, Math.min(4, (0.95 * canvas.width) / width, (0.95 * canvas.height) / height));
  look(x + (width - canvas.width / level) / 2, y + (height - canvas.height / level) / 2, level);
}

function resize(): void {
  const { clientWidth: width, clientHeight: height } = element('main');
  Object.assign(canvas, { width, height });
  world.set(view, View, { width, height });
}

function showOverlays(): void {
  const [showGrid, showCollision] = ['#grid', '#collision'].map(
    (selector) => element<HTMLInputElement>(selector).checked,
  );
  for (const layer of world.query(TileLayer)) setLayer(world, layer, { showGrid, showCollision, gridOpacity: 0.25 });
}

function layerRow(layer: Entity): HTMLElement {
  const path: string[] = [];
  for (let at: Entity | undefined = layer; at !== undefined && at !== root; at = world.parent(at)) {
    path.unshift(`${world.get(at, Layer).id} ${world.get(at, Name).value}`);
  }
  setLayer(world, layer, { visible: choices.get(path.join('/')) });
  const box = Object.assign(document.createElement('input'), {
    type: 'checkbox',
    checked: world.get(layer, Layer).visible,
  });
  box.addEventListener('change', () => {
    choices.set(path.join('/'), box.checked);
    setLayer(world, layer, { visible: box.checked });
  });
  const row = document.createElement('label');
  row.style.paddingLeft = `${(path.length - 1) * 16}px`;
  row.append(box, ` ${world.get(layer, Name).value || '(unnamed)'}`);
  return row;
}

async function reload(): Promise<void> {
  try {
    const loaded = await fetchMap();
    const isFirst = root === undefined;
    if (root !== undefined) world.despawn(root);
    // A frame without the map frees its images, so that one that changed is decoded again.
    game.draw();
    element('#problems').replaceChildren();
    world.log.level = 'error';
    root = spawnMap(world, loaded);
    loaded.warnings.forEach(showProblem);
    document.title = element('#title').textContent = decodeURIComponent(loaded.url.pathname.replace(/.*\//, ''));
    element('#layers').replaceChildren(...layersOf(world, root).map(layerRow));
    showOverlays();
    if (isFirst) fit();
  } catch (error) {
    element('#problems').replaceChildren(messageOf(error));
  }
}

let travelled = 0;
canvas.addEventListener('pointerdown', ({ pointerId }) => {
  canvas.setPointerCapture(pointerId);
  travelled = 0;
});
canvas.addEventListener('pointermove', ({ pointerId, movementX, movementY }) => {
  if (!canvas.hasPointerCapture(pointerId)) return;
  const { x, y } = world.get(view, Position);
  travelled += Math.hypot(movementX, movementY);
  look(x - movementX / zoom(), y - movementY / zoom(), zoom());
});
canvas.addEventListener('click', ({ offsetX: x, offsetY: y }) => {
  if (travelled < CLICK_SLOP && root !== undefined)
    element('#picked').textContent = describePoint(world, root, view, { x, y }, zoom());
});
canvas.addEventListener('wheel', (event) => {
  event.preventDefault();
  const under = screenToWorld(world, view, { x: event.offsetX, y: event.offsetY });
  const level = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom() * Math.exp(-event.deltaY / 400)));
  look(under.x - event.offsetX / level, under.y - event.offsetY / level, level);
});
element('#fit').addEventListener('click', fit);
for (const selector of ['#grid', '#collision']) element(selector).addEventListener('change', showOverlays);
addEventListener('resize', resize);

resize();
let reloading = reload();
new EventSource('/changes').addEventListener('message', () => (reloading = reloading.then(reload)));
game.start();
