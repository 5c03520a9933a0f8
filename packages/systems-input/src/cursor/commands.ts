import { check, CratonError, type Entity, type Values, type World } from '@craton/ecs-core';
import type { LoadedImage } from '@craton/tilemap';
import { bitmapToUrl, type CursorBitmap } from './bitmap.ts';
import { Cursor } from './components.ts';
import { selectCursor, selectedCursor } from './selection.ts';

/** A pixel of the image, along one side. `end` is the last. */
export type HotSpot = number | 'center' | 'end';

export interface HotSpotOptions {
  readonly hotX?: HotSpot;
  readonly hotY?: HotSpot;
}

export interface CursorOptions extends HotSpotOptions {
  /** Unique among cursors, and cut to 64 characters. A cursor needs one to be saved. */
  readonly name?: string;
  /** 0xRRGGBB to show as transparent, or -1 for none. */
  readonly colorKey?: number;
}

export interface CursorSettings extends CursorOptions {
  readonly image?: LoadedImage | CursorBitmap;
}

type CursorValues = Values<typeof Cursor.fields>;
type Picture = Pick<CursorValues, 'image' | 'width' | 'height'>;

const MAX_NAME_LENGTH = 64;
const HOT_SPOT = ['hotX', 'hotY'];
const OPTIONS = [...HOT_SPOT, 'name', 'colorKey'];

export function cursorName(where: string, name: string): string {
  check.text(where, 'name', name);
  return [...name.toWellFormed()].slice(0, MAX_NAME_LENGTH).join('');
}

/** The cursor with this name; never a variant while its original lives. */
export function findCursor(world: World, name: string): Entity | undefined {
  const wanted = cursorName('findCursor', name);
  const names = world.columns(Cursor).name;
  const found = world.query(Cursor).find((cursor) => world.text(names[cursor]) === wanted);
  return found === undefined ? undefined : originalOf(world, 'findCursor', found);
}

export function originalOf(world: World, where: string, cursor: Entity): Entity {
  if (typeof cursor === 'string') check.fail(where, 'cursor', 'a cursor entity, not a system cursor', cursor);
  world.expect(where, cursor, Cursor);
  const { original } = world.get(cursor, Cursor);
  return original !== undefined && world.has(original, Cursor) ? original : cursor;
}

function variantsOf(world: World, cursor: Entity): Entity[] {
  return [...world.query(Cursor)].filter((other) => world.get(other, Cursor).original === cursor);
}

function pictureOf(world: World, where: string, source: LoadedImage | CursorBitmap): Picture {
  if (typeof source !== 'object' || source === null || !('bytes' in source || 'data' in source)) {
    check.fail(where, 'image', 'from loadImage, or {data, mask, width, height}', source);
  }
  const { width, height } = source;
  if ('data' in source) return { image: bitmapToUrl(where, source), width, height };
  const image = world.assets.keyOf(source.url);
  if (!world.assets.isProvided(image)) world.assets.provide(image, source.bytes);
  return { image, width, height };
}

function hotPixel(where: string, label: string, spot: HotSpot, side: number): number {
  if (spot === 'center') return side >> 1;
  if (spot === 'end') return side - 1;
  if (Number.isInteger(spot) && spot >= 0 && spot < side) return spot;
  return check.fail(where, label, `"center", "end" or a whole number from 0 to ${side - 1}`, spot);
}

/** `base` with the options checked and applied. A hot spot that is kept moves inside a smaller image. */
function withOptions(where: string, base: Picture & Partial<CursorValues>, options: CursorOptions): CursorValues {
  const { image, width, height, original } = base;
  const { hotX = Math.min(base.hotX ?? 0, width - 1), hotY = Math.min(base.hotY ?? 0, height - 1) } = options;
  const { colorKey = base.colorKey ?? -1 } = options;
  check.integer(where, 'colorKey', colorKey, -1, 0xffffff);
  return {
    name: options.name === undefined ? (base.name ?? '') : cursorName(where, options.name),
    image,
    width,
    height,
    hotX: hotPixel(where, 'hotX', hotX, width),
    hotY: hotPixel(where, 'hotY', hotY, height),
    colorKey,
    original,
  };
}

function checkNameIsFree(world: World, where: string, name: string | undefined, owner?: Entity): void {
  const holder = name === undefined ? undefined : findCursor(world, cursorName(where, name));
  if (holder === undefined || holder === owner) return;
  throw new CratonError(
    'name-conflict',
    `${where}: entity ${holder} is already the cursor "${name}". Pick another name.`,
  );
}

export function spawnCursor(world: World, where: string, picture: Picture, options: CursorOptions): Entity {
  checkNameIsFree(world, where, options.name);
  return world.spawn(Cursor(withOptions(where, picture, options)));
}

/** Makes a cursor from a `loadImage` image or from one-bit planes. Its hot spot is the top left by default. */
export function createCursor(world: World, image: LoadedImage | CursorBitmap, options: CursorOptions = {}): Entity {
  check.options('createCursor', options, OPTIONS);
  return spawnCursor(world, 'createCursor', pictureOf(world, 'createCursor', image), options);
}

/** Makes a cursor with a hot spot of its own, which shares all else with the original. */
export function createCursorVariant(world: World, cursor: Entity, options: HotSpotOptions = {}): Entity {
  const where = 'createCursorVariant';
  const original = originalOf(world, where, cursor);
  check.options(where, options, HOT_SPOT);
  return world.spawn(Cursor(withOptions(where, { ...world.get(original, Cursor), original }, options)));
}

/** Changes a cursor and its variants. A variant can change only its hot spot. */
export function setCursor(world: World, cursor: Entity, settings: CursorSettings): void {
  const isVariant = originalOf(world, 'setCursor', cursor) !== cursor;
  const where = isVariant ? 'setCursor of a variant' : 'setCursor';
  check.options(where, settings, isVariant ? HOT_SPOT : [...OPTIONS, 'image']);
  checkNameIsFree(world, where, settings.name, cursor);
  const picture = settings.image === undefined ? {} : pictureOf(world, where, settings.image);
  const values = withOptions(where, { ...world.get(cursor, Cursor), ...picture }, settings);
  world.set(cursor, Cursor, values);
  for (const variant of variantsOf(world, cursor)) {
    const { hotX, hotY } = world.get(variant, Cursor);
    world.set(variant, Cursor, withOptions(where, { ...values, hotX, hotY, original: cursor }, {}));
  }
  const selected = selectedCursor(world);
  if (typeof selected !== 'string') selectCursor(world, selected);
}

/** Despawns a cursor that has no variants, or with `all` every cursor. If it was selected, the arrow returns. */
export function removeCursor(world: World, cursor: Entity | 'all'): void {
  if (cursor === 'all') return world.query(Cursor).forEach((each) => world.despawn(each));
  originalOf(world, 'removeCursor', cursor);
  const variants = variantsOf(world, cursor);
  if (variants.length === 0) return world.despawn(cursor);
  throw new CratonError(
    'invalid-state',
    `removeCursor: cursor ${cursor} still has the variants ${variants.join(', ')}. Despawn them first.`,
  );
}
