import type { Values, World } from 'craton';
import { burstParticles, type EmitterOptions, spawnEmitter } from 'craton/render';
import { findLayer, gridBounds } from 'craton/tilemap';
import type { Place } from './components.ts';

type Weather = Values<typeof Place.fields>['weather'];

/** A rate here is for each 1,000 pixels of a map's width. */
const WEATHER = {
  leaves: {
    rate: 14,
    life: 5,
    size: [1, 2.5],
    velocityX: [-26, -8],
    velocityY: [6, 18],
    spin: [-3, 3],
    color: 0xffd166,
    endColor: 0xdb6435,
  },
  spores: { rate: 30, life: 4, size: [1, 2], velocityX: [-5, 5], velocityY: [-9, -2], color: 0x7dffd9, blend: 'add' },
  snow: { rate: 110, life: 4, size: [1, 2], velocityX: [-34, -14], velocityY: [16, 38], color: 0xffffff },
  rain: {
    rate: 900,
    life: 0.6,
    size: [6, 9],
    image: 'game/rain.png',
    startOpacity: 0.6,
    velocityX: -60,
    velocityY: [260, 340],
    color: 0x9db8e8,
  },
} satisfies Record<Weather, EmitterOptions>;

/** It is on the map's layer, and so ends with the map. */
export function startWeather(world: World, weather: Weather): void {
  const layer = findLayer(world, 'Plants') as number;
  const { width, height } = gridBounds(world, layer);
  const kind = WEATHER[weather];
  const rate = (kind.rate * width) / 1000;
  const box = { layer, anchorX: 0, anchorY: 0, width, height };
  const emitter = spawnEmitter(world, { ...kind, ...box, rate, capacity: 2000, endOpacity: 0 });
  burstParticles(world, emitter, Math.round((rate * kind.life) / 2));
}
