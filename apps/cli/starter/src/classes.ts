import { defineComponent, definePrefab, f32, u32 } from 'craton';
import { Body } from 'craton/movement';
import { Sprite } from 'craton/render';

export const Player = defineComponent('Player', { speed: f32(80), score: u32() });
export const Treasure = defineComponent('Treasure', { worth: u32(1) });

const Hero = definePrefab('Hero', Player, Sprite({ image: 'hero.png' }), Body({ width: 10, height: 12 }));
const Coin = definePrefab('Coin', Treasure, Body({ trigger: true, width: 8, height: 8 }));

/** An object with one of these classes in Tiled gets its components, and the object's properties fill their fields. */
export const classes = [Hero, Coin];
