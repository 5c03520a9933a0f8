// All of the game's state. Since none is kept elsewhere, saves, replays and the rewind need no code for any of it.
import { bool, defineComponent, defineEvent, defineResource, entity, f32, oneOf, string, u8, u32 } from 'craton';

/** Each map has one object of this class, which says what the map is. */
export const Place = defineComponent('Place', {
  screen: oneOf(['level', 'title', 'won', 'lost']),
  title: string(),
  music: string(),
  pitch: f32(1),
  weather: oneOf(['leaves', 'spores', 'snow', 'rain']),
});

export const Player = defineComponent('Player', {
  checkpointX: f32(),
  checkpointY: f32(),
  glow: entity(),
});
/** The hero, while it is out; and while it cheers at a beacon. Both count their seconds. */
export const Snuffed = defineComponent('Snuffed', { elapsed: f32() });
export const Cheering = defineComponent('Cheering', { elapsed: f32(), next: string() });

export const Danger = defineComponent('Danger', { stompable: bool() });
export const Spring = defineComponent('Spring', { launch: f32(510) });
export const Walker = defineComponent('Walker', { speed: f32(-22) });
/** Goes this far and back, in `seconds` each way. */
export const Glider = defineComponent('Glider', { across: f32(), down: f32(), seconds: f32(2), isStarted: bool() });
/** Spits a drop every `period` seconds, the next in `wait`. `clip` names its animation. */
export const Spitter = defineComponent('Spitter', {
  period: f32(2),
  wait: f32(1),
  speedX: f32(),
  speedY: f32(),
  clip: string(),
});
export const Droplet = defineComponent('Droplet');
export const Brittle = defineComponent('Brittle', { elapsed: f32() });
export const Pickup = defineComponent('Pickup', { sparks: u8(), hearts: u8() });
export const Checkpoint = defineComponent('Checkpoint');
/** `next` is a map's name. */
export const Goal = defineComponent('Goal', { next: string() });
export const Notice = defineComponent('Notice', { text: string() });

/** A line of a menu, and the place that it leads to. */
export const Option = defineComponent('Option', { label: string(), to: string(), isSelected: bool() });
export const LifeIcon = defineComponent('LifeIcon', { index: u8() });

export const Stage = defineResource('Stage', {
  map: entity(),
  /** The tick in which the map was entered. */
  since: u32(),
  /** Where the curtain is falling for, if it is. */
  next: string(),
  camera: entity(),
  curtain: entity(),
  canContinue: bool(),
});

export const Progress = defineResource('Progress', { hearts: u8(3), sparks: u32(), sparksSeen: u32(), ticks: u32() });

/** What is laid over the map, and what it was last laid out for. */
export const Overlay = defineResource('Overlay', {
  view: entity(),
  width: f32(),
  height: f32(),
  isTouch: bool(),
  /** Screen pixels for each pixel of the art. */
  scale: f32(1),
  sparks: entity(),
  clock: entity(),
  banner: entity(),
  message: entity(),
  tape: entity(),
  tapeLabel: entity(),
});

/** Asks saving.ts, if the game has it, to do something with the saved journey. */
export const SaveRequest = defineEvent('SaveRequest', { to: oneOf(['write', 'load', 'remove']) });

/** A save names these, so a game must know them before it loads one. */
export const state = {
  components: [
    ...[Place, Player, Snuffed, Cheering, Danger, Spring, Walker, Glider, Spitter, Droplet, Brittle],
    ...[Pickup, Checkpoint, Goal, Notice, Option, LifeIcon],
  ],
  resources: [Stage, Progress, Overlay],
  events: [SaveRequest],
};
