import type { Entity, Point, StructLayout, World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import { Grid, Layer, type Projection } from '@craton/tilemap';
import { layouts } from './kernel/main.as';
import { ScratchStruct } from './scratch.ts';

const ORIGIN = fieldIndex(layouts.Lattice, 'origin');

/** The columns and rows after which a grid repeats; 0 on an axis that does not wrap. */
export function periodOf({ grid }: Projection): Point {
  return { x: grid.wrapX ? grid.columns : 0, y: grid.wrapY ? grid.rows : 0 };
}

/** The columns and rows from a grid's origin to a point, with staggering left out. */
export function cellsTo({ columnStep, rowStep }: Projection, { x, y }: Point): Point {
  const area = columnStep.x * rowStep.y - columnStep.y * rowStep.x;
  return { x: (x * rowStep.y - y * rowStep.x) / area, y: (y * columnStep.x - x * columnStep.y) / area };
}

/**
 * Where a layer's or a map's cells lie, as the kernel's `Lattice`. It is made anew when its grid or a parent
 * changes.
 */
export class Lattice {
  readonly entity: Entity;
  readonly projection: Projection;
  readonly struct: ScratchStruct;
  /** The entity and the layers above it, whose offsets add up. */
  readonly chain: readonly Entity[];
  readonly #offsets: { readonly offsetX: Float64Array; readonly offsetY: Float64Array };
  readonly #origins: { readonly originX: Float64Array; readonly originY: Float64Array };

  constructor(
    world: World,
    entity: Entity,
    projection: Projection,
    layout: StructLayout = layouts.Lattice,
    grown: string[] = [],
  ) {
    const { columnStep, rowStep } = projection;
    const across = cellsTo(projection, { x: 1, y: 0 });
    const down = cellsTo(projection, { x: 0, y: 1 });
    const period = periodOf(projection);
    this.entity = entity;
    this.projection = projection;
    this.chain = chainOf(world, entity);
    this.#offsets = world.columns(Layer);
    this.#origins = world.columns(Grid);
    this.struct = new ScratchStruct(world, layout, {}, grown);
    this.struct.setVector('columnStep', columnStep.x, columnStep.y);
    this.struct.setVector('rowStep', rowStep.x, rowStep.y);
    this.struct.setVector('inverse', across.x, down.y);
    this.struct.setVector('inverseSkew', down.x, across.y);
    this.struct.setVector('period', period.x, period.y);
  }

  get originX(): number {
    return this.struct.doubles[ORIGIN];
  }

  get originY(): number {
    return this.struct.doubles[ORIGIN + 1];
  }

  /** Offsets are read from their columns each time, so a moving layer rebuilds nothing. */
  refreshOrigin(): void {
    const { chain, entity } = this;
    const { offsetX, offsetY } = this.#offsets;
    let x = 0;
    let y = 0;
    for (let index = 0; index < chain.length; index++) {
      x += offsetX[chain[index]];
      y += offsetY[chain[index]];
    }
    this.struct.doubles[ORIGIN] = x + this.#origins.originX[entity];
    this.struct.doubles[ORIGIN + 1] = y + this.#origins.originY[entity];
  }
}

export function chainOf(world: World, entity: Entity): Entity[] {
  const chain = [entity];
  for (let at = world.parent(entity); at !== undefined && world.has(at, Layer); at = world.parent(at)) chain.push(at);
  return chain;
}
