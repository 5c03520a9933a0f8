import { type Entity, type Point, Position, type Rect, teleport, type World } from 'craton';
import { Camera, createView, View } from 'craton/render';

const [LEAST_ZOOM, MOST_ZOOM] = [0.01, 32];
/** A small map is magnified no further than this to fit. */
const MOST_FITTED_ZOOM = 4;

/** A view that is moved from outside the game. Points and distances are in CSS pixels. */
export class MapCamera {
  readonly view: Entity;
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
    this.view = createView(world, { minZoom: LEAST_ZOOM, maxZoom: MOST_ZOOM });
  }

  get zoom(): number {
    return this.#world.get(this.view, Camera).zoom;
  }

  resize(width: number, height: number): void {
    this.#world.set(this.view, View, { width, height });
  }

  /** Shows all of a rectangle of the world. */
  fit({ x, y, width, height }: Rect): void {
    const size = this.#world.get(this.view, View);
    const snug = 0.95 * Math.min(size.width / width, size.height / height);
    const zoom = Math.max(LEAST_ZOOM, Math.min(MOST_FITTED_ZOOM, snug || 1));
    this.#look(x + (width - size.width / zoom) / 2, y + (height - size.height / zoom) / 2, zoom);
  }

  /** Moves the picture. */
  drag(right: number, down: number): void {
    const { x, y } = this.#world.get(this.view, Position);
    this.#look(x - right / this.zoom, y - down / this.zoom, this.zoom);
  }

  /** What is under `about` stays there. */
  magnify(factor: number, about: Point): void {
    const { x, y } = this.#world.get(this.view, Position);
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, this.zoom * factor));
    const shift = 1 / this.zoom - 1 / zoom;
    this.#look(x + about.x * shift, y + about.y * shift, zoom);
  }

  #look(x: number, y: number, zoom: number): void {
    this.#world.set(this.view, Camera, { zoom });
    teleport(this.#world, this.view, { x, y });
  }
}
