import { check, CratonError } from '@craton/ecs-core';
import { type BoundControls, gamepadPart } from './binding.ts';

/** A game's actions and what they are bound to. Each action of each player has a slot. */
export class ActionMap {
  /** Sorted, so that the hash does not depend on the order that they were listed in. */
  readonly names: readonly string[];
  readonly players: number;
  /** Equal for maps whose slots mean the same. */
  readonly layout: string;
  readonly bindings: BoundControls[] = [];
  readonly #indices: Map<string, number>;

  constructor(actions: ReadonlyMap<string, BoundControls>, players: number) {
    this.names = [...actions.keys()].sort();
    this.players = players;
    this.layout = JSON.stringify([players, ...this.names]);
    this.#indices = new Map(this.names.map((name, index) => [name, index]));
    const first = this.names.map((name) => actions.get(name) as BoundControls);
    // There is one keyboard, so a key would otherwise drive every player at once.
    for (let player = 0; player < players; player++) this.bindings.push(...(player ? first.map(gamepadPart) : first));
  }

  firstSlot(where: string, player: number): number {
    check.integer(where, 'player', player, 0, this.players - 1);
    return player * this.names.length;
  }

  slotOf(where: string, action: string, player: number): number {
    const index = this.#indices.get(action);
    if (index !== undefined) return this.firstSlot(where, player) + index;
    const fix = this.names.length > 0 ? `The actions are ${this.names.join(', ')}` : 'List it in input({ actions })';
    throw new CratonError('unknown-name', `${where}: there is no action ${check.show(action)}. ${fix}.`);
  }

  isBound(control: number): boolean {
    return this.bindings.some(
      ({ negative, positive, analog }) =>
        negative.includes(control) || positive.includes(control) || analog.includes(control),
    );
  }
}
