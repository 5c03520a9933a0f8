import type { Point } from 'craton';
import type { MapCamera } from './map-camera.ts';

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
/** What one press of a key moves, in pixels, and magnifies. */
const [KEY_PAN, KEY_ZOOM] = [48, 1.25];

const pointOf = ({ offsetX: x, offsetY: y }: MouseEvent): Point => ({ x, y });
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function listenToPointers(canvas: HTMLCanvasElement, camera: MapCamera, pick: (point: Point) => void): void {
  const held = new Map<number, Point>();
  let travelled = 0;
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, pointOf(event));
    travelled = 0;
  });
  canvas.addEventListener('pointermove', (event) => {
    const [from, to] = [held.get(event.pointerId), pointOf(event)];
    if (!from) return;
    held.set(event.pointerId, to);
    travelled += distance(from, to);
    camera.drag((to.x - from.x) / held.size, (to.y - from.y) / held.size);
    const other = [...held.values()].find((point) => point !== to);
    if (other && distance(from, other) > 0)
      camera.magnify(distance(to, other) / distance(from, other), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    canvas.addEventListener(type, ({ pointerId }) => held.delete(pointerId));
  canvas.addEventListener('click', (event) => travelled < CLICK_SLOP && pick(pointOf(event)));
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    camera.magnify(Math.exp(-event.deltaY / 400), pointOf(event));
  });
}

function listenToKeys(canvas: HTMLCanvasElement, camera: MapCamera, pick: (point: Point) => void): void {
  const middle = (): Point => ({ x: canvas.clientWidth / 2, y: canvas.clientHeight / 2 });
  const actions: Partial<Record<string, () => void>> = {
    ArrowLeft: () => camera.drag(KEY_PAN, 0),
    ArrowRight: () => camera.drag(-KEY_PAN, 0),
    ArrowUp: () => camera.drag(0, KEY_PAN),
    ArrowDown: () => camera.drag(0, -KEY_PAN),
    '+': () => camera.magnify(KEY_ZOOM, middle()),
    '=': () => camera.magnify(KEY_ZOOM, middle()),
    '-': () => camera.magnify(1 / KEY_ZOOM, middle()),
    Enter: () => pick(middle()),
  };
  canvas.tabIndex = 0;
  canvas.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/** Dragging or arrows pan; the wheel, a pinch, + and - zoom; a click picks, and Enter picks the middle. */
export function listenToGestures(canvas: HTMLCanvasElement, camera: MapCamera, pick: (point: Point) => void): void {
  listenToPointers(canvas, camera, pick);
  listenToKeys(canvas, camera, pick);
}
