import type { AnyComponent, EventType, Prefab, Resource } from '../component/definition.ts';
import type { NamedFunction } from '../function/named-function.ts';
import type { System } from '../schedule/system.ts';
import type { Game } from './game.ts';

/** What a plugin or a game brings. First use registers most things too; the lists name what a save may mention. */
export interface Contents {
  readonly components?: readonly AnyComponent[];
  readonly resources?: readonly Resource[];
  readonly events?: readonly EventType[];
  readonly prefabs?: readonly Prefab[];
  readonly functions?: readonly NamedFunction[];
  readonly systems?: readonly System[];
}

/** A plugin's hold on things outside the world. */
export interface PluginHandle {
  /** Resolves when all that the world now refers to is loaded. `game.ready` waits for it. */
  ready?(): Promise<void>;
  dispose?(): void;
}

export interface Plugin extends Contents {
  readonly name: string;
  /** The names of plugins that the game must also have. */
  readonly requires?: readonly string[];
  /** Runs once, in the order that plugins are listed, before `createGame` resolves. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a setup with nothing to hold has no return
  setup?(game: Game): PluginHandle | void | Promise<PluginHandle | void>;
}
