import {
  check,
  ChildOf,
  type Component,
  type Entity,
  type Field,
  type Fields,
  Name,
  Position,
  type Values,
  type World,
} from '@craton/ecs-core';
import { unmetExpectation } from '@craton/ecs-core/internal';
import { Layer, OnLayer } from '@craton/tilemap';
import { View } from '../camera/components.ts';
import { clampToUnit } from '../transition/opacity.ts';
import { Drawing } from './components.ts';

export interface DrawingOptions extends Partial<Values<typeof Drawing.fields>> {
  readonly x?: number;
  readonly y?: number;
  /** Puts it on a layer, under the camera and that layer's parallax. It is despawned with the layer. */
  readonly layer?: Entity;
  /** Fixes it to a view, in CSS pixels from the view's corner. It is clipped to the view, and despawned with it. */
  readonly view?: Entity;
  readonly name?: string;
}

export type OptionsOf<C extends { readonly fields: Fields }> = DrawingOptions & Partial<Values<C['fields']>>;

/** Every other number of a drawing is a size, a rate or a share, and cannot be below 0. */
const SIGNED = /^(anchor[XY]|rotation|z|shadow[XY]|gravity[XY]|(min|max)(Velocity[XY]|Spin|Rotation|Angle|Speed))$/;

const COLOR = /^(tint|fill|outline|background|shadow|color|\w+Color)$/;

function valuesFor<F extends Fields>(where: string, { fields }: Component<F>, options: object): Partial<Values<F>> {
  const given = Object.entries(options)
    .filter(([name, value]) => name in fields && value !== undefined)
    .map(([name, value]) => [name, name === 'opacity' && Number.isFinite(value) ? clampToUnit(value) : value]);
  for (const [name, value] of given) {
    const expected = unmetExpectation(fields[name] as Field, value);
    if (expected !== undefined) check.fail(where, name, expected, value);
    if (COLOR.test(name)) check.integer(where, name, value, 0, 0xffffff);
    if (typeof value === 'number') check.number(where, name, value, SIGNED.test(name) ? -Infinity : 0);
  }
  return Object.fromEntries(given) as Partial<Values<F>>;
}

/** Shares the options out between `Drawing` and the component of its kind. */
export function spawnDrawing<F extends Fields>(
  world: World,
  where: string,
  kind: Component<F>,
  options: DrawingOptions,
): Entity {
  check.options(where, options, [
    'x',
    'y',
    'layer',
    'view',
    'name',
    ...Object.keys({ ...Drawing.fields, ...kind.fields }),
  ]);
  const { x = 0, y = 0, layer, view, name } = options;
  check.point(where, 'position', { x, y });
  if (layer !== undefined && view !== undefined) check.fail(where, 'view', 'left out when layer is given', view);
  if (layer !== undefined) world.expect(where, layer, Layer);
  if (view !== undefined) world.expect(where, view, View);
  if (name !== undefined) check.text(where, 'name', name);
  return world.spawn(
    Position({ x, y }),
    Drawing(valuesFor(where, Drawing, options)),
    kind(valuesFor(where, kind, options)),
    ...((layer ?? view) === undefined ? [] : [OnLayer({ layer: layer ?? view }), ChildOf({ parent: layer ?? view })]),

    ...(name === undefined ? [] : [Name({ value: name })]),
  );
}
