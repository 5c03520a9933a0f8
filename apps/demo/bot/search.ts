// A bot that knows no rules of the game: it tries moves from snapshots, and keeps those that get nearer the beacon.
import { type Game, Position, type Snapshot, type World } from 'craton';
import { Body } from 'craton/movement';
import { Cheering, Goal, Player, Snuffed, Stage } from '../src/components.ts';
import { isInLevel } from '../src/places.ts';
import { follow, type Move } from './route.ts';

interface Attempt {
  readonly state: Snapshot;
  readonly route: readonly Move[];
  readonly spot: string;
  readonly distance: number;
}

/** No move is shorter than a person can make. */
const MOVES: Move[] = [[10, 1, 0], [10, 1, 1], [10, 0, 1], [10, 0, 0], [10, -1, 1], [10, -1, 0], [40, 0, 0]];
/** Each try from a spot makes it seem this many pixels further away, so the bot leaves a dead end. */
const BOREDOM = 60;
const MOST_TRIES = 20_000;

function attemptAt(world: World, route: readonly Move[]): Attempt {
  const [[hero], [beacon]] = [world.query(Player), world.query(Goal)];
  const [at, goal, { onGround }] = [world.get(hero, Position), world.get(beacon, Position), world.get(hero, Body)];
  return {
    state: world.snapshot(),
    route,
    spot: `${at.x >> 4} ${at.y >> 4} ${onGround}`,
    distance: Math.abs(goal.x - at.x) + at.y / 2 - (onGround ? 24 : 0),
  };
}

function winLevel(game: Game): readonly Move[] {
  const { world } = game;
  const open = [attemptAt(world, [])];
  const tries = new Map<string, number>();
  const cost = ({ spot, distance, state }: Attempt): number => distance + BOREDOM * (tries.get(spot) ?? 0) + state.tick / 8;
  for (let count = 0; count < MOST_TRIES && open.length > 0; count++) {
    const ranked = open.map((attempt) => ({ attempt, cost: cost(attempt) })).sort((a, b) => a.cost - b.cost);
    const [best, ...rest] = ranked.slice(0, 1500).map(({ attempt }) => attempt);
    open.splice(0, open.length, ...rest);
    tries.set(best.spot, (tries.get(best.spot) ?? 0) + 1);
    for (const move of MOVES) {
      world.restore(best.state);
      follow(game, [move]);
      if (world.count(Cheering) > 0) return [...best.route, move];
      if (world.count(Snuffed) === 0) open.push(attemptAt(world, [...best.route, move]));
    }
  }
  throw new Error(`The bot found no way through. It got nearest at ${open[0]?.spot}.`);
}

function awaitNextPlace(game: Game): Move {
  const { world } = game;
  const [{ since }, start] = [world.resource(Stage), world.tick];
  while (world.resource(Stage).since === since) follow(game, [[1, 0, 0]]);
  return [world.tick - start, 0, 0];
}

/** Plays a new game from its title to its ending, and returns the moves. */
export function findRoute(game: Game): Move[] {
  const route: Move[] = [[30, 0, 0], [1, 0, 0, 1]];
  follow(game, route);
  route.push(awaitNextPlace(game));
  while (isInLevel(game.world)) route.push(...winLevel(game), awaitNextPlace(game));
  return route;
}
