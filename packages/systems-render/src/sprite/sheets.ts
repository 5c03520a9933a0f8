import { check, CratonError, defineCache, type Entity, type Values, type World } from '@craton/ecs-core';
import { Sheet, Sprite } from './components.ts';
import type { PackedFrame, SheetData } from './sheet-data.ts';

export interface SheetOptions {
  readonly frameWidth: number;
  readonly frameHeight: number;
  /** Pixels before the first frame, and between frames. */
  readonly margin?: number;
  readonly spacing?: number;
}

export type SheetValues = Values<typeof Sheet.fields> & { readonly entity: Entity };

const index = defineCache((world) => ({
  tracker: world.trackChanges(Sheet, Sheet),
  byImage: new Map<string, SheetValues>(),
}));

export function findSheet(world: World, image: string): SheetValues | undefined {
  const known = world.cache(index);
  if (known.tracker.poll() > 0) {
    known.byImage = new Map(
      Array.from(world.query(Sheet), (entity) => ({ ...world.get(entity, Sheet), entity })).map((sheet) => [
        sheet.image,
        sheet,
      ]),
    );
  }
  return known.byImage.get(image);
}

/** The frames of an image of this size; with no sheet, it is one. */
export function framesOf(
  sheet: SheetValues | undefined,
  image: { width: number; height: number },
): readonly PackedFrame[] {
  if (sheet && sheet.frames.length > 0) return sheet.frames;
  const { frameWidth: width = image.width, frameHeight: height = image.height, margin = 0, spacing = 0 } = sheet ?? {};
  const fit = (length: number, frame: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / Math.max(1, frame + spacing)));
  const columns = fit(image.width, width);
  return Array.from({ length: columns * fit(image.height, height) }, (_, frame) => ({
    x: margin + (frame % columns) * (width + spacing),
    y: margin + Math.floor(frame / columns) * (height + spacing),
    ...{ name: '', width, height, rotated: false, trimX: 0, trimY: 0, fullWidth: width, fullHeight: height },
  }));
}

function gridOf(image: string, options: SheetOptions): Partial<SheetValues> {
  check.text('addSheet', 'image', image);
  check.options('addSheet', options, ['frameWidth', 'frameHeight', 'margin', 'spacing']);
  const { frameWidth, frameHeight, margin = 0, spacing = 0 } = options;
  check.integer('addSheet', 'frameWidth', frameWidth, 1);
  check.integer('addSheet', 'frameHeight', frameHeight, 1);
  check.integer('addSheet', 'margin', margin, 0);
  check.integer('addSheet', 'spacing', spacing, 0);
  return { image, frameWidth, frameHeight, margin, spacing, frames: [] };
}

/** Cuts an image into frames, for every sprite that shows it. The image stays loaded while the sheet lives. */
export function addSheet(world: World, image: string, grid: SheetOptions): Entity;
export function addSheet(world: World, loaded: SheetData): Entity;
export function addSheet(world: World, source: string | SheetData, grid?: SheetOptions): Entity {
  const isLoaded = typeof source === 'object' && Array.isArray(source?.frames);
  const values = isLoaded ? source : gridOf(source as string, grid as SheetOptions);
  const existing = findSheet(world, values.image as string)?.entity;
  if (existing === undefined) return world.spawn(Sheet(values));
  world.add(existing, Sheet(values));
  return existing;
}

export function unknownName(
  where: string,
  kind: string,
  name: string,
  image: string,
  known: readonly { name: string }[],
): CratonError {
  const names = known
    .slice(0, 12)
    .map((other) => JSON.stringify(other.name))
    .join(', ');
  const choices = known.length === 0 ? 'It has none.' : `It has ${names}${known.length > 12 ? ' and more' : ''}.`;
  return new CratonError('unknown-name', `${where}: the sheet of "${image}" has no ${kind} "${name}". ${choices}`);
}

/** The index of a frame that is given by index or by name. */
export function frameIndex(world: World, where: string, image: string, frame: number | string): number {
  const frames = findSheet(world, image)?.frames ?? [];
  if (typeof frame !== 'string') {
    check.integer(where, 'frame', frame, 0, frames.length > 0 ? frames.length - 1 : Infinity);
    return frame;
  }
  const found = frames.findIndex(({ name }) => name === frame);
  if (found < 0) throw unknownName(where, 'frame', frame, image, frames);
  return found;
}

export function showFrame(world: World, sprite: Entity, frame: number | string): void {
  world.expect('showFrame', sprite, Sprite);
  world.set(sprite, Sprite, { frame: frameIndex(world, 'showFrame', world.get(sprite, Sprite).image, frame) });
}
