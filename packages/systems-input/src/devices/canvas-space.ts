import { type Columns, Display, type Point, type Screen, type World } from '@craton/ecs-core';

/** How many layout pixels a canvas pixel covers, on each axis, given what would fill the content box. */
function fitted(objectFit: string, x: number, y: number): Point {
  if (objectFit === 'fill') return { x, y };
  const most = objectFit === 'scale-down' ? 1 : Infinity;
  const scale = objectFit === 'none' ? 1 : objectFit === 'cover' ? Math.max(x, y) : Math.min(x, y, most);
  return { x: scale, y: scale };
}

/** One computed `object-position`: pixels, a share of the spare room, or a `calc` of both. */
function offsetIn(spare: number, position = '50%'): number {
  const terms = position.replaceAll(' ', '').match(/-?[\d.]+(%|px)/g) ?? [];
  return terms.reduce((sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? spare / 100 : 1), 0);
}

/** The game's screen pixels: the canvas's own, divided by the renderer's pixel ratio. */
export class CanvasSpace {
  readonly #canvas: HTMLCanvasElement;
  readonly #pixelRatio: Float32Array;
  /** The width and height at the last `takeSize`. */
  readonly #taken = new Float32Array(2);

  constructor(world: World, canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#pixelRatio = world.columns(Display).pixelRatio;
  }

  get width(): number {
    return this.#canvas.width / this.#pixelRatio[0];
  }

  get height(): number {
    return this.#canvas.height / this.#pixelRatio[0];
  }

  get hasResized(): boolean {
    return (
      Math.fround(this.#canvas.width / this.#pixelRatio[0]) !== this.#taken[0] ||
      Math.fround(this.#canvas.height / this.#pixelRatio[0]) !== this.#taken[1]
    );
  }

  takeSize(screen: Columns<typeof Screen.fields>): void {
    screen.width[0] = this.#taken[0] = this.#canvas.width / this.#pixelRatio[0];
    screen.height[0] = this.#taken[1] = this.#canvas.height / this.#pixelRatio[0];
  }

  /** Where an event is, and how far it moved, in the game's pixels. Undefined while the canvas shows nothing. */
  locate(event: MouseEvent): (Point & { readonly move: Point }) | undefined {
    const canvas = this.#canvas;
    const rect = canvas.getBoundingClientRect();
    const style = getComputedStyle(canvas);
    const inset = (side: string): number =>
      parseFloat(style.getPropertyValue(`border-${side}-width`)) +
      parseFloat(style.getPropertyValue(`padding-${side}`));
    const [left, top] = [inset('left'), inset('top')];
    const [insetX, insetY] = [left + inset('right'), top + inset('bottom')];
    const isBorderBox = style.boxSizing === 'border-box';
    const width = parseFloat(style.width) - (isBorderBox ? insetX : 0);
    const height = parseFloat(style.height) - (isBorderBox ? insetY : 0);
    if (!(width * height * rect.width * rect.height * canvas.width * canvas.height > 0)) return undefined;

    // The rectangle includes transforms and zoom, and the style does not.
    const [zoomX, zoomY] = [rect.width / (width + insetX), rect.height / (height + insetY)];
    const scale = fitted(style.objectFit, width / canvas.width, height / canvas.height);
    const [alongX, alongY] = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
    const originX = rect.left + zoomX * (left + offsetIn(width - canvas.width * scale.x, alongX));
    const originY = rect.top + zoomY * (top + offsetIn(height - canvas.height * scale.y, alongY));
    const [unitX, unitY] = [zoomX * scale.x * this.#pixelRatio[0], zoomY * scale.y * this.#pixelRatio[0]];
    return {
      x: (event.clientX - originX) / unitX,
      y: (event.clientY - originY) / unitY,
      move: { x: event.movementX / unitX, y: event.movementY / unitY },
    };
  }
}
