import { CratonError, systemClock } from '@craton/timer';
import { createAssets } from '../assets/assets.ts';
import { DEFAULT_MAX_MEMORY } from '../memory/heap.ts';
import { Schedule } from '../schedule/schedule.ts';
import { Name } from '../shared/name.ts';
import { Position, Teleported } from '../shared/position.ts';
import { ActiveCursor, Pointer, Screen } from '../shared/screen.ts';
import { WorldState } from '../world/state.ts';
import { World } from '../world/world.ts';
import { Game } from './game.ts';
import { createLog } from './log.ts';
import { checkGameOptions, type GameOptions } from './options.ts';
import type { Contents, Plugin, PluginHandle } from './plugin.ts';

const CORE: Contents = {
  components: [Position, Name],
  resources: [Screen, Pointer, ActiveCursor],
  events: [Teleported],
};

function checkPlugins(plugins: readonly Plugin[]): void {
  const names = plugins.map(({ name }) => name);
  plugins.forEach(({ name, requires = [] }, index) => {
    if (names.indexOf(name) < index) {
      throw new CratonError('name-conflict', `createGame: the plugin "${name}" is listed twice. Keep one.`);
    }
    const missing = requires.find((required) => !names.includes(required));
    if (missing) {
      throw new CratonError('missing-plugin', `createGame: the plugin "${name}" needs "${missing}". Add ${missing}().`);
    }
  });
}

/** Makes a world and its loop, and starts its plugins. The game does not run until `start` or `step`. */
export async function createGame(options: GameOptions = {}): Promise<Game> {
  checkGameOptions(options);
  const {
    plugins = [],
    logicRate = 60,
    capacity = 65_536,
    maxMemory = DEFAULT_MAX_MEMORY,
    seed = 0,
    migrations = [],
  } = options;
  checkPlugins(plugins);

  const assets = createAssets({ root: options.assetRoot });
  const state = new WorldState({
    capacity,
    maxMemory,
    logicRate,
    seed,
    assets,
    log: createLog(options.log),
    migrations,
  });
  const world = new World(state);
  const contents: Contents[] = [CORE, ...plugins, options];
  for (const { components = [], resources = [], events = [], prefabs = [], functions = [] } of contents) {
    for (const item of [...components, ...resources, ...events, ...prefabs, ...functions]) world.register(item);
  }

  const schedule = new Schedule(
    state,
    world,
    contents.flatMap(({ systems = [] }) => systems),
  );
  const handles: PluginHandle[] = [];
  const clock = options.clock ?? systemClock();
  const game = new Game({ state, world, schedule, clock, handles, onError: options.onError });
  game.renderRate = options.renderRate ?? 0;
  try {
    await state.kernels.startThreads(options.threads ?? 1, state.log);
    for (const plugin of plugins) {
      const handle = await plugin.setup?.(game);
      if (handle) handles.push(handle);
    }
  } catch (error) {
    game.dispose();
    throw error;
  }
  return game;
}
