// A bot that knows no rules of the game: it tries moves from snapshots, and keeps those that get nearer the beacon.
import { defineQuery, type Game, not, Position, type Snapshot, type World } from 'craton';
import { Body } from 'craton/movement';
import { Cheering, Danger, Glider, Goal, Player, Snuffed, Stage } from '../src/components.ts';
import { playing } from '../src/hero.ts';
import { isInLevel, placeOf } from '../src/places.ts';
import { follow, type Move } from './route.ts';

interface Attempt {
  readonly state: Snapshot;
  readonly route: readonly Move[];
  readonly spot: string;
  readonly distance: number;
}

/** Each begins on the ground. Its last move goes on until the hero has landed, so the bot plans only from a foothold. */
const STUNTS: Move[][] = [
  [[30, 0, 0]],
  [[75, 0, 0]],
  [
    [2, 0, 0],
    [10, 0, 1],
  ],
  ...[1, -1].flatMap((run): Move[][] => [
    [[10, run, 0]],
    [
      [2, run, 0],
      [10, run, 1],
    ],
    [
      [2, run, 0],
      [24, run, 1],
      [1, 0, 1],
    ],
  ]),
  [
    [2, 1, 0],
    [12, 1, 1],
    [1, 0, 1],
  ],
  [
    [2, 0, 0],
    [14, 0, 1],
    [1, 1, 1],
  ],
];
/** Each try from a spot makes it seem this many pixels further away, so the bot leaves a dead end. */
const BOREDOM = 80;
const MOST_TRIES = 2000;
const lifts = defineQuery(Glider, not(Danger));

function attemptAt(world: World, route: readonly Move[]): Attempt {
  const [[hero], [beacon]] = [world.query(Player), world.query(Goal)];
  const [at, goal] = [world.get(hero, Position), world.get(beacon, Position)];
  const nearLifts = Array.from(world.query(lifts), (lift) => world.get(lift, Position)).filter(
    ({ x }) => Math.abs(x - at.x) < 64,
  );
  // A spot is new again when a lift comes by, which is what makes the bot wait for one.
  const spot = [at, ...nearLifts].map(({ x, y }) => `${x >> 4},${y >> 4}`).join(' ');
  return { state: world.snapshot(), route, spot, distance: Math.abs(goal.x - at.x) + at.y / 2 + world.tick / 30 };
}

function perform(game: Game, stunt: readonly Move[]): Move[] {
  const { world } = game;
  const [hero] = world.query(Player);
  const [, run, jump] = stunt[stunt.length - 1];
  follow(game, stunt);
  let ticks = 0;
  // The limit is for bouncing on a mushroom.
  for (; ticks < 150 && world.count(playing) > 0 && !world.columns(Body).onGround[hero]; ticks++) game.step();
  return ticks > 0 ? [...stunt, [ticks, run, jump]] : [...stunt];
}

function winLevel(game: Game): readonly Move[] {
  const { world } = game;
  const open = [attemptAt(world, [])];
  const tries = new Map<string, number>();
  const seen = new Set<string>();
  const cost = ({ spot, distance }: Attempt): number => distance + BOREDOM * (tries.get(spot) ?? 0);
  for (let count = 0; count < MOST_TRIES; count++) {
    const best = open.sort((a, b) => cost(a) - cost(b)).shift();
    if (!best) break;
    tries.set(best.spot, (tries.get(best.spot) ?? 0) + 1);
    open.splice(500);
    for (const stunt of STUNTS) {
      world.restore(best.state);
      const route = [...best.route, ...perform(game, stunt)];
      if (world.count(Cheering) > 0) return route;
      if (world.count(Snuffed) > 0) continue;
      const attempt = attemptAt(world, route);
      const moment = `${attempt.spot} ${world.tick >> 5}`;
      if (!seen.has(moment)) open.push(attempt);
      seen.add(moment);
    }
  }
  throw new Error(`The bot found no way through ${placeOf(world).title}. It was last at cell ${open[0]?.spot}.`);
}

function awaitNextPlace(game: Game): Move {
  const { world } = game;
  const [{ since }, start] = [world.resource(Stage), world.tick];
  while (world.resource(Stage).since === since) follow(game, [[1, 0, 0]]);
  return [world.tick - start, 0, 0];
}

/** Plays a new game from its title to its ending, and returns the moves. */
export function findRoute(game: Game): Move[] {
  const route: Move[] = [
    [30, 0, 0],
    [1, 0, 0, 1],
  ];
  follow(game, route);
  route.push(awaitNextPlace(game));
  while (isInLevel(game.world)) route.push(...winLevel(game), awaitNextPlace(game));
  return route;
}
