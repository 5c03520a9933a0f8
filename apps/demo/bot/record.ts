import { writeFileSync } from 'node:fs';
import { recordReplay } from 'craton/input';
import wick from '../src/game.ts';
import { follow } from './route.ts';
import { findRoute } from './search.ts';

const route = findRoute(await wick());
writeFileSync(new URL('route.json', import.meta.url), `${JSON.stringify(route)}\n`);

const [replayFile] = process.argv.slice(2);
if (replayFile) {
  const game = await wick();
  const recorder = recordReplay(game);
  follow(game, route);
  writeFileSync(replayFile, recorder.save());
}
console.log(`Won in ${route.reduce((sum, [ticks]) => sum + ticks, 0)} ticks.`);
