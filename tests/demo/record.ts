// Run by replay.test.ts on the built package, since ticks are many times slower inside Jest.
import { openReplay, recordReplay } from 'craton/input';
import { follow } from '../../apps/demo/bot/route.ts';
import route from '../../apps/demo/bot/route.json';
import { Progress } from '../../apps/demo/src/components.ts';
import wick from '../../apps/demo/src/game.ts';
import { placeOf } from '../../apps/demo/src/places.ts';

const [played, replayed] = await Promise.all([0, 1].map(() => wick(undefined, { assetRoot: process.argv[2] })));
const placeIn = ({ world }) => placeOf(world).title || placeOf(world).screen;
const endOf = (game) => ({ place: placeIn(game), tick: game.world.tick, hash: game.world.hash() });

const recorder = recordReplay(played);
const visited = [...new Set(route.map((move) => (follow(played, [move]), placeIn(played))))];
const file = recorder.save();
const replay = await openReplay(replayed, file);
replay.seek(replay.lastTick);

const { sparks } = played.world.resource(Progress);
console.log(
  JSON.stringify({
    visited,
    sparks,
    played: endOf(played),
    replayed: endOf(replayed),
    base64: Buffer.from(file).toString('base64'),
  }),
);
