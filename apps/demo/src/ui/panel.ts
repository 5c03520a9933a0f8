// Fits the game to a screen, and places things on it in pixels of the art.
import { type Entity, Position, type Rect, Screen, type World } from 'craton';
import { Animation, spawnText, Sprite } from 'craton/render';
import { gridBounds, OnLayer } from 'craton/tilemap';
import { SPRITES } from '../classes.ts';
import { isInLevel, mapOf } from '../places.ts';

const INK = 0x1a1026;
export const [CREAM, GOLD, MIST] = [0xffeccc, 0xffd24d, 0xb9a8d0];

/** Options for a label on a dark ground. */
export const PLATE = { background: INK, backgroundOpacity: 0.8, outlineWidth: 0 };

const HUD_HEIGHT = 36;

export interface Panel {
  readonly world: World;
  readonly view: Entity;
  readonly isTouch: boolean;
  /** Screen pixels for each pixel of the art, which is the unit of all the rest. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
  /** Where the map shows: all of the screen or, on an upright phone, a band above the buttons. */
  readonly scene: Rect;
}

export function measure(world: World, view: Entity, isTouch: boolean): Panel {
  // A headless game has no screen.
  const screen = world.resource(Screen).width > 0 ? world.resource(Screen) : { width: 960, height: 540 };
  // A whole scale keeps pixels square. A phone's are so fine that a half does too.
  const fit = Math.min(screen.height / 255, screen.width / 270);
  const scale = fit < 1.25 ? 1 : fit < 1.8 ? 1.5 : Math.round(fit);
  const [width, height] = [screen.width / scale, screen.height / scale];
  const band = Math.min(height, gridBounds(world, mapOf(world)).height);
  const centred = Math.floor((height - band) / 4) * 2;
  const scene = { x: 0, y: isInLevel(world) ? Math.min(HUD_HEIGHT, centred) : centred, width, height: band };
  return { world, view, isTouch, scale, width, height, scene };
}

type TextOptions = Parameters<typeof spawnText>[1];

/** Its top is at `y`, and it is centred on `x` unless `anchorX` says otherwise. */
export function label(
  { world, view, scale }: Panel,
  text: string,
  x: number,
  y: number,
  options: TextOptions & { size?: number } = {},
): Entity {
  const { size = 1, ...rest } = options;
  return spawnText(world, {
    ...{ view, text, x: Math.round(x * scale), y: Math.round(y * scale), anchorX: 0.5, align: 'center', z: 2 },
    ...{ bitmapFont: 'game/font.fnt', fontSize: 10 * size * scale, lineSpacing: 1.2, color: CREAM },
    ...{ outline: INK, outlineWidth: scale },
    ...rest,
  });
}

/** Centred on `x, y`. */
export function icon({ world, view, scale }: Panel, clip: string, x: number, y: number, size = 1): Entity {
  return world.spawn(
    Position({ x: Math.round(x * scale), y: Math.round(y * scale) }),
    Sprite({ image: SPRITES, scaleX: scale * size, scaleY: scale * size, z: 2 }),
    Animation({ clip }),
    OnLayer({ layer: view }),
  );
}
