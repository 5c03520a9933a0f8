import { check, type Entity, type World } from '@craton/ecs-core';
import { Sheet } from './components.ts';

export interface SheetOptions {
  readonly frameWidth: number;
  readonly frameHeight: number;
  /** Pixels before the first frame, and between frames. */
  readonly margin?: number;
  readonly spacing?: number;
}

export function findSheet(world: World, image: string): Entity | undefined {
  const column = world.columns(Sheet).image;
  return world.query(Sheet).find((sheet) => world.text(column[sheet]) === image);
}

/** Cuts an image into a grid of frames, for every sprite that shows it. The image stays loaded while the sheet lives. */
export function addSheet(world: World, image: string, options: SheetOptions): Entity {
  check.text('addSheet', 'image', image);
  check.options('addSheet', options, ['frameWidth', 'frameHeight', 'margin', 'spacing']);
  const { frameWidth, frameHeight, margin = 0, spacing = 0 } = options;
  check.integer('addSheet', 'frameWidth', frameWidth, 1);
  check.integer('addSheet', 'frameHeight', frameHeight, 1);
  check.integer('addSheet', 'margin', margin, 0);
  check.integer('addSheet', 'spacing', spacing, 0);
  const values = Sheet({ image, frameWidth, frameHeight, margin, spacing });
  const existing = findSheet(world, image);
  if (existing === undefined) return world.spawn(values);
  world.add(existing, values);
  return existing;
}
