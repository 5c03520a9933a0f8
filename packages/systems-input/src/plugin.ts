import { ActiveCursor, check, defineSystem, type Plugin, Pointer, Screen } from '@craton/ecs-core';
import { ActionMap } from './actions/action-map.ts';
import { type Binding, parseBinding } from './actions/binding.ts';
import { Actions, TouchButton, TouchStick } from './actions/components.ts';
import { resetActions } from './actions/sample-actions.ts';
import { Cursor, SelectedCursor } from './cursor/components.ts';
import { deselectRemovedCursors } from './cursor/selection.ts';
import { Devices } from './devices/devices.ts';
import { sampleInput } from './sample/sample-input.ts';
import { Supply } from './sample/supply.ts';
import { type Sources, sourcesSlot } from './sources.ts';

export interface InputOptions {
  /** Without one the game listens to no device, and all its input comes from `supplyInput`. */
  readonly canvas?: HTMLCanvasElement;
  readonly actions?: Readonly<Record<string, Binding>>;
  /** 1 by default. Player 0 starts with every binding, and the others with those of the gamepad. */
  readonly players?: number;
  /** The share of a stick's or a trigger's travel that counts as rest; 0.2 by default, which covers a worn stick. */
  readonly deadZone?: number;
}

const MAX_PLAYERS = 256;
const MAX_DEAD_ZONE = 0.95;

const updateDevices = defineSystem({
  name: 'updateDevices',
  phase: 'frame',
  run: (world) => world.cache(sourcesSlot).current?.devices?.frame(),
});

/** Samples actions, the pointer and the screen's size at the start of each tick, and shows the selected cursor. */
export function input(options: InputOptions = {}): Plugin {
  check.options('input', options, ['canvas', 'actions', 'players', 'deadZone']);
  const { canvas, actions = {}, players = 1, deadZone = 0.2 } = options;
  if (canvas !== undefined && typeof canvas?.getBoundingClientRect !== 'function') {
    check.fail('input', 'canvas', 'a <canvas> element (in Node, leave it out)', canvas);
  }
  if (typeof actions !== 'object' || actions === null || Array.isArray(actions)) {
    check.fail('input', 'actions', 'an object of bindings by name', actions);
  }
  check.integer('input', 'players', players, 1, MAX_PLAYERS);
  check.number('input', 'deadZone', deadZone, 0, MAX_DEAD_ZONE);
  const bound = new Map(Object.entries(actions).map(([name, binding]) => [name, parseBinding('input', name, binding)]));
  return {
    name: 'input',
    components: [Cursor, TouchButton, TouchStick],
    resources: [Actions, Pointer, Screen, ActiveCursor, SelectedCursor],
    systems: [sampleInput, updateDevices],
    setup(game) {
      const { world } = game;
      const map = new ActionMap(bound, players);
      const devices = canvas && new Devices(game, canvas, map, deadZone);
      const sources: Sources = { map, supply: new Supply(map.bindings.length), devices };
      world.cache(sourcesSlot).current = sources;
      resetActions(world, map);
      deselectRemovedCursors(world);
      return {
        ready: async () => devices?.cursor.ready(),
        dispose() {
          sources.devices = undefined;
          devices?.dispose();
        },
      };
    },
  };
}
