// A component, a system, a map and a moving hero. In a page it draws; in Node it runs the same, headless.
import { createGame, defineComponent, defineQuery, defineSystem, f32, type Game, not, Position } from 'craton';
import { movement, moveTo, Velocity } from 'craton/movement';
import { addSheet, createView, graphics, renderer, Sprite } from 'craton/render';
import { loadMap, spawnMap, tilemap } from 'craton/tilemap';

export const Health = defineComponent('Health', { value: f32(100), regen: f32(2) });
const Dead = defineComponent('Dead');
const living = defineQuery(Health, not(Dead));

const regenerate = defineSystem({
  name: 'regenerate',
  query: living,
  run(world, dt) {
    const { value, regen } = world.columns(Health);
    for (const e of world.query(living)) value[e] = Math.min(100, value[e] + regen[e] * dt);
  },
});

export default async function firstGame(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const game = await createGame({
    assetRoot,
    plugins: [tilemap(), movement(), graphics(), ...(canvas ? [renderer({ canvas })] : [])],
    components: [Health, Dead],
    systems: [regenerate],
  });
  const { world, assets } = game;
  spawnMap(world, await loadMap('maps/harbour.tmx', { assets }));
  createView(world, { x: 1260, y: 620, zoom: 2 });
  addSheet(world, 'folk.png', { frameWidth: 8, frameHeight: 10 });
  const hero = world.spawn(
    Position({ x: 1290, y: 720 }),
    Velocity({ x: 40 }),
    Health({ value: 50 }),
    Sprite({ image: 'folk.png' }),
  );
  moveTo(world, hero, { x: 1470, y: 720 }, { duration: 1.5, easing: 'easeOutCubic' });
  return game;
}
