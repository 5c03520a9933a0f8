import { check, CratonError, defineSystem, type Entity, type NamedFunction, type World } from '@craton/ecs-core';
import { Layer, TileMap } from './components.ts';
import { Scroll } from './scroll.ts';
import { parentLayer } from './tree.ts';

/** `view` is given to a render hook only, and is undefined in a world with no views. */
export type LayerHook = (world: World, layer: Entity, view?: Entity) => void;

export interface LayerHooks {
  /** Runs each tick, after the layer has scrolled. `null` removes it. */
  readonly afterUpdate?: NamedFunction<LayerHook> | null;
  /** Runs each time that the layer has been drawn in a view, as a frame system does. */
  readonly afterRender?: NamedFunction<LayerHook> | null;
}

export function setLayerHooks(world: World, layer: Entity, hooks: LayerHooks): void {
  world.expect('setLayerHooks', layer, Layer);
  check.options('setLayerHooks', hooks, ['afterUpdate', 'afterRender']);
  const given = Object.entries(hooks).filter(([, hook]) => hook !== undefined);
  for (const [name, hook] of given) {
    if (hook !== null && hook.kind !== 'function')
      check.fail('setLayerHooks', name, 'from defineFunction, or null', hook);
    if (hook) world.register(hook);
  }
  world.set(layer, Layer, Object.fromEntries(given.map(([name, hook]) => [name, hook?.name ?? ''])));
}

/** Calls a layer's hook, if it has one. A renderer does this for `afterRender`. */
export function runLayerHook(world: World, layer: Entity, which: keyof LayerHooks, view?: Entity): void {
  const id = world.columns(Layer)[which][layer];
  if (id === 0) return;
  const hook = world.lookUp('function', world.text(id));
  if (!hook)
    throw new CratonError('unknown-name', `Layer ${layer} has the hook "${world.text(id)}". List it in functions.`);
  (hook.run as LayerHook)(world, layer, view);
}

function updates(world: World, layer: Entity): boolean {
  const column = world.columns(Layer).updates;
  for (let at: Entity | undefined = layer; at !== undefined; at = parentLayer(world, at)) if (!column[at]) return false;
  return true;
}

export const updateLayers = defineSystem({
  name: 'updateLayers',
  phase: 'late',
  query: Layer,
  run(world, dt) {
    const layers = world.query(Layer);
    for (let index = 0; index < layers.length; index++) {
      const layer = layers[index];
      if (!world.has(layer, Layer) || !updates(world, layer)) continue;
      if (world.has(layer, TileMap)) world.columns(TileMap).time[layer] += dt;
      if (world.has(layer, Scroll)) {
        const { x, y, speedX, speedY } = world.columns(Scroll);
        x[layer] += speedX[layer] * dt;
        y[layer] += speedY[layer] * dt;
      }
      runLayerHook(world, layer, 'afterUpdate');
    }
  },
});
