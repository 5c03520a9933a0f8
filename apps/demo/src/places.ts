// Going from one map to another. The title and both endings are maps too.
import { defineCache, type Entity, Position, type Values, type World } from 'craton';
import { playMusic, SoundSource } from 'craton/audio';
import { Body, PlatformerController } from 'craton/movement';
import { createView, fadeIn, fadeOut, playAnimation, setOpacity, spawnRectangle } from 'craton/render';
import { gridBounds, type LoadedMap, loadMap, spawnMap } from 'craton/tilemap';
import { classes } from './classes.ts';
import { Checkpoint, Goal, Pickup, Place, Player, Progress, SaveRequest, Stage } from './components.ts';
import { addGlow, lightBeacon, lightLantern } from './fires.ts';
import { startWeather } from './weather.ts';

const NAMES = ['title', 'wood', 'cave', 'peak', 'won', 'lost'];
export const FIRST_LEVEL = 'wood';
/** Not a map, but wherever the journey was last saved. */
export const SAVED = 'saved';

/** Loaded maps never change, so they are not state. */
const loadedMaps = defineCache(() => new Map<string, LoadedMap>());

export async function loadPlaces(world: World): Promise<void> {
  const maps = await Promise.all(NAMES.map((name) => loadMap(`game/${name}.tmx`, { assets: world.assets })));
  maps.forEach((map, index) => world.cache(loadedMaps).set(NAMES[index], map));
}

export const mapOf = (world: World): Entity => world.resource(Stage).map as Entity;
export const placeOf = (world: World): Values<typeof Place.fields> => world.get(world.query(Place)[0], Place);
export const isInLevel = (world: World): boolean => placeOf(world).screen === 'level';
/** Every map has water along its bottom. */
export const waterLevel = (world: World): number => gridBounds(world, mapOf(world)).height - 26;

export function openStage(world: World): void {
  const front = createView(world, { z: 9, layers: [] });
  const curtain = spawnRectangle(world, { view: front, width: 16384, height: 16384, fill: 0x120b1c });
  world.setResource(Stage, { curtain });
  enter(world, 'title');
}

export function raiseCurtain(world: World): void {
  const curtain = world.resource(Stage).curtain as Entity;
  setOpacity(world, curtain, 1);
  fadeOut(world, curtain, { duration: 0.5 });
}

/** Fades out. When that ends, `changePlace` enters the place. */
export function leaveFor(world: World, name: string): void {
  const { curtain, next } = world.resource(Stage);
  if (next !== '') return;
  world.setResource(Stage, { next: name });
  fadeIn(world, curtain as Entity, { duration: 0.5 });
}

export function enter(world: World, name: string): void {
  const loaded = world.cache(loadedMaps).get(name);
  if (!loaded) throw new Error(`There is no map "${name}". List it in places.ts.`);
  const left = world.resource(Stage).map;
  if (left !== undefined) world.despawn(left);
  world.setResource(Stage, { map: spawnMap(world, loaded, { classes }), since: world.tick, next: '' });
  const { screen, music, pitch, weather } = placeOf(world);
  if (name === FIRST_LEVEL) world.setResource(Progress, { hearts: 3, sparks: 0, sparksSeen: 0, ticks: 0 });
  if (screen === 'level') beginLevel(world);
  else dressSet(world, screen);
  startWeather(world, weather);
  // A tune that is playing already goes on, so its pitch is set afterwards.
  world.set(playMusic(world, music, { gain: 0.55, fade: 1 }), SoundSource, { pitch });
  raiseCurtain(world);
}

function beginLevel(world: World): void {
  for (const hero of world.query(Player)) {
    const { x, y } = world.get(hero, Position);
    world.set(hero, Player, { checkpointX: x, checkpointY: y, glow: addGlow(world, hero, -16, 1) });
  }
  for (const e of world.query(Pickup)) world.columns(Progress).sparksSeen[0] += world.get(e, Pickup).sparks;
  saveJourney(world);
}

/** Behind a menu, the hero only poses. */
function dressSet(world: World, screen: 'title' | 'won' | 'lost'): void {
  for (const hero of world.query(Player)) {
    world.remove(hero, Player, PlatformerController, Body);
    playAnimation(world, hero, { title: 'stand', won: 'cheer', lost: 'snuffed' }[screen]);
    if (screen !== 'lost') addGlow(world, hero, -16, 1);
  }
  if (screen === 'title') for (const lantern of world.query(Checkpoint)) lightLantern(world, lantern);
  if (screen !== 'won') return;
  for (const beacon of world.query(Goal)) lightBeacon(world, beacon);
  world.setResource(Stage, { canContinue: false });
  world.emit(SaveRequest, { to: 'remove' });
}

/** Fills the hearts too, so that no save is a hopeless one. */
export function saveJourney(world: World): void {
  world.setResource(Progress, { hearts: Math.max(3, world.resource(Progress).hearts) });
  world.setResource(Stage, { canContinue: true });
  world.emit(SaveRequest, { to: 'write' });
}
