import { type AnyComponent, defineQuery, type Entity, Position } from '@craton/ecs-core';
import { Placement } from '@craton/tilemap/internal';
import {
  CustomDrawing,
  Drawing,
  ImageDrawing,
  RectangleDrawing,
  TextDrawing,
  VideoDrawing,
} from '../../drawing/components.ts';
import { Emitter } from '../../particles/components.ts';
import { SPRITE_BLENDS } from '../../sprite/components.ts';
import { Reveal } from '../../transition/components.ts';
import type { DrawnLayer, LayerList } from '../layer-list.ts';
import { ALONE, type QuadBatch, QuadOrder } from '../quads/quad-batch.ts';
import { COMMON_SLOTS } from '../shaders/program.ts';
import { CustomLook } from './custom-look.ts';
import { ImageLook } from './image-look.ts';
import type { Look, LookContext } from './look.ts';
import { ParticleLook } from './particle-look.ts';
import { RectangleLook } from './rectangle-look.ts';
import { TextLook } from './text-look.ts';
import { VideoLook } from './video-look.ts';

const drawings = defineQuery(Drawing, Position);
const { TINT } = COMMON_SLOTS;

const KINDS: readonly { component: AnyComponent; Look: new (context: LookContext, entity: Entity) => Look }[] = [
  { component: RectangleDrawing, Look: RectangleLook },
  { component: ImageDrawing, Look: ImageLook },
  { component: TextDrawing, Look: TextLook },
  { component: VideoDrawing, Look: VideoLook },
  { component: CustomDrawing, Look: CustomLook },
  { component: Emitter, Look: ParticleLook },
];

/** In a quad's frame word of a drawing that is drawn alone, which tells it from the same entity's sprite. */
export const STANDS_IN = 1 << 26;

function multiplyColors(a: number, b: number): number {
  let product = 0;
  for (let shift = 0; shift < 24; shift += 8)
    product |= Math.round((((a >> shift) & 255) * ((b >> shift) & 255)) / 255) << shift;
  return product;
}

/** Keeps a look for each drawing. A plain one is a quad of the batch; the rest leave a stand-in there, to be sorted. */
export class Drawings {
  readonly #context: LookContext;
  readonly #layers: LayerList;
  readonly #byEntity = new Map<Entity, Look>();
  readonly #looks: Look[] = [];
  readonly #box = new Placement();
  readonly #order = new QuadOrder();

  constructor(context: LookContext, layers: LayerList) {
    this.#context = context;
    this.#layers = layers;
  }

  /** The resolutions are device pixels for a pixel of the world, and of a view. */
  sync(resolutions: { readonly world: number; readonly view: number }): void {
    const { world } = this.#context;
    const looks = this.#looks;
    let kept = 0;
    for (let index = 0; index < looks.length; index++) {
      const look = looks[index];
      const { entity } = look;
      if (world.spawnOrder[entity] === look.spawnOrder && this.#kindOf(entity)?.Look === look.constructor) {
        looks[kept++] = look;
        continue;
      }
      look.dispose();
      this.#byEntity.delete(entity);
    }
    looks.length = kept;
    const entities = world.query(drawings);
    for (let index = 0; looks.length < entities.length && index < entities.length; index++) {
      const kind = this.#byEntity.has(entities[index]) ? undefined : this.#kindOf(entities[index]);
      if (!kind) continue;
      looks.push(new kind.Look(this.#context, entities[index]));
      this.#byEntity.set(entities[index], looks[looks.length - 1]);
    }
    for (let index = 0; index < looks.length; index++) {
      looks[index].resolution = this.#layers.layerOf(looks[index].entity).isOnScreen
        ? resolutions.view
        : resolutions.world;
      looks[index].sync();
    }
  }

  addTo(batch: QuadBatch): void {
    const { world } = this.#context;
    const { z, tint, opacity, visible, blend, anchorY } = world.columns(Drawing);
    const order = this.#order;
    for (let index = 0; index < this.#looks.length; index++) {
      const look = this.#looks[index];
      const e = look.entity;
      const layer = this.#layers.layerOf(e);
      const isEmpty = look.margin !== Infinity && !(look.width > 0 && look.height > 0);
      if (!layer.visible || !visible[e] || !(opacity[e] > 0) || isEmpty) continue;
      const box = this.#place(look);
      const frame = this.#isCut(e) ? undefined : look.asQuad?.(box);
      if (look.margin === Infinity) layer.cover(box);
      else if (frame === undefined) look.grown(box);
      order.entity = e;
      order.z = z[e];
      order.y += (1 - anchorY[e]) * look.height;
      order.sequence = look.spawnOrder;
      order.material = frame === undefined ? ALONE : blend[e];
      const alpha = Math.round(Math.min(1, opacity[e]) * Math.min(1, Math.max(0, look.opacity)) * 255);
      batch.add(layer, box, frame ?? STANDS_IN, (alpha << 24) | multiplyColors(tint[e], look.color), order);
    }
  }

  draw(entity: Entity, layer: DrawnLayer): void {
    const { world, brush } = this.#context;
    const { device } = brush;
    const { tint, opacity, blend } = world.columns(Drawing);
    const look = this.#byEntity.get(entity) as Look;
    const box = this.#place(look);
    brush.place(layer, box);
    brush.setColor(TINT, tint[entity], opacity[entity] * layer.opacity, false);
    device.numbers[TINT] *= layer.red;
    device.numbers[TINT + 1] *= layer.green;
    device.numbers[TINT + 2] *= layer.blue;
    device.setBlend(blend[entity] === 0 ? layer.drawnBlend : SPRITE_BLENDS[blend[entity]]);
    const isCut = this.#isCut(entity);
    if (isCut)
      brush.clipToReveal(world.columns(Reveal).progress, world.columns(Reveal).side, entity, look.margin === Infinity);
    look.draw(layer, box);
    if (isCut) device.widenClip();
  }

  async ready(): Promise<void> {
    await Promise.all(this.#looks.map((look) => look.ready?.()));
  }

  release(): void {
    for (const look of this.#looks) look.release?.();
  }

  dispose(): void {
    for (const look of this.#looks.splice(0)) look.dispose();
    this.#byEntity.clear();
  }

  #isCut(entity: Entity): boolean {
    const { world } = this.#context;
    return world.has(entity, Reveal) && world.columns(Reveal).progress[entity] < 1;
  }

  #kindOf(entity: Entity): (typeof KINDS)[number] | undefined {
    const { world } = this.#context;
    if (!world.has(entity, Drawing) || !world.has(entity, Position)) return undefined;
    for (let index = 0; index < KINDS.length; index++)
      if (world.has(entity, KINDS[index].component)) return KINDS[index];
    return undefined;
  }

  /** Its box at this frame's moment. It leaves the position in `order`. */
  #place({ entity: e, width, height }: Look): Placement {
    const { world } = this.#context;
    const { anchorX, anchorY, rotation } = world.columns(Drawing);
    const { x, y } = world.columns(Position);
    const behind = 1 - world.alpha;
    const box = this.#box;
    const back = world.previous(Drawing, 'rotation')[e] - rotation[e];
    const angle = rotation[e] + (back - Math.round(back / (2 * Math.PI)) * 2 * Math.PI) * behind;
    box.ux = width * Math.cos(angle);
    box.uy = width * Math.sin(angle);
    box.vx = -height * Math.sin(angle);
    box.vy = height * Math.cos(angle);
    this.#order.x = x[e] + (world.previous(Position, 'x')[e] - x[e]) * behind;
    this.#order.y = y[e] + (world.previous(Position, 'y')[e] - y[e]) * behind;
    box.x = this.#order.x - anchorX[e] * box.ux - anchorY[e] * box.vx;
    box.y = this.#order.y - anchorX[e] * box.uy - anchorY[e] * box.vy;
    return box;
  }
}
