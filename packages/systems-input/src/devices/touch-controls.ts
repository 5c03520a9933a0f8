import { defineQuery, type Entity, type EntityRef, type Point, Position, type World } from '@craton/ecs-core';
import type { ActionMap } from '../actions/action-map.ts';
import { TouchButton, TouchStick } from '../actions/components.ts';
import type { Switchboard } from './switchboard.ts';

const buttons = defineQuery(TouchButton, Position);
const sticks = defineQuery(TouchStick, Position);

/** Turns fingers on the world's `TouchButton`s and `TouchStick`s into actions. It only reads the world. */
export class TouchControls {
  /** By pointer id, in the order that they landed. */
  readonly fingers = new Map<number, Point>();
  /** The stick that each finger landed on. */
  readonly #grips = new Map<number, EntityRef>();
  readonly #world: World;
  readonly #map: ActionMap;
  readonly #board: Switchboard;
  readonly #deadZone: number;

  constructor(world: World, map: ActionMap, board: Switchboard, deadZone: number) {
    this.#world = world;
    this.#map = map;
    this.#board = board;
    this.#deadZone = deadZone;
  }

  land(id: number, at: Point): void {
    this.fingers.set(id, at);
    const stick = this.#world.query(sticks).find((entity) => this.#holds(entity, TouchStick, at));
    if (stick !== undefined) this.#grips.set(id, this.#world.ref(stick));
  }

  /** Call when a finger changes, and each tick that one is down, since a control may move or go from under it. */
  update(): void {
    const world = this.#world;
    const { action, value } = world.columns(TouchButton);
    const all = world.query(buttons);
    this.#board.touched.fill(0);
    for (const id of this.#grips.keys()) if (!this.fingers.has(id)) this.#grips.delete(id);
    for (const [id, at] of this.fingers) {
      const stick = world.deref(this.#grips.get(id) ?? 0);
      if (stick !== undefined && world.has(stick, TouchStick)) this.#tilt(stick, at);
      else for (const e of all) if (this.#holds(e, TouchButton, at)) this.#push(action[e], value[e]);
    }
    this.#board.evaluate();
  }

  #holds(e: Entity, kind: typeof TouchButton | typeof TouchStick, at: Point): boolean {
    const { x, y } = this.#world.columns(Position);
    const { width, height } = this.#world.columns(kind as typeof TouchButton);
    return at.x >= x[e] && at.x < x[e] + width[e] && at.y >= y[e] && at.y < y[e] + height[e];
  }

  #tilt(e: Entity, at: Point): void {
    const { x, y } = this.#world.columns(Position);
    const { actionX, actionY, width, height } = this.#world.columns(TouchStick);
    const across = actionX[e] === 0 ? 0 : (2 * (at.x - x[e])) / width[e] - 1;
    const down = actionY[e] === 0 ? 0 : (2 * (at.y - y[e])) / height[e] - 1;
    const length = Math.sqrt(across * across + down * down);
    if (!(length > this.#deadZone && length < Infinity)) return;
    const scale = (Math.min(1, length) - this.#deadZone) / (1 - this.#deadZone) / length;
    if (across !== 0) this.#push(actionX[e], across * scale);
    if (down !== 0) this.#push(actionY[e], down * scale);
  }

  #push(action: number, value: number): void {
    const name = this.#world.text(action);
    const slot = this.#map.names.indexOf(name);
    if (slot >= 0) this.#board.touched[slot] += value;
    else this.#world.log.warn(`A touch control names the action "${name}", which is not in input({ actions }).`);
  }
}
