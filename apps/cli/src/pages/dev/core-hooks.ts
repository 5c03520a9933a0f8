// What a game imports as `craton` under `craton dev`.
import { createGame as createPlainGame, type Game, type GameOptions, type Plugin } from 'craton';
import { worlds } from './games.ts';
import { devClient } from './messages.ts';

export * from 'craton';

const reporting: Plugin = {
  name: 'craton dev',
  setup({ world }) {
    const { log } = world;
    const logError = log.error;
    log.error = (message, error) => {
      logError(message, error);
      devClient()?.show('game', error ?? message);
    };
    worlds.add(world);
    return { dispose: () => void worlds.delete(world) };
  },
};

export function createGame(options: GameOptions = {}): Promise<Game> {
  const plugins = options?.plugins ?? [];
  // Options that are wrong go on as they are, to be refused in the usual words.
  return createPlainGame(
    options && Array.isArray(plugins) ? { ...options, plugins: [...plugins, reporting] } : options,
  );
}
