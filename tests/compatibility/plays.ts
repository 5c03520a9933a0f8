// How each game is played for its recording. A play supplies input, and yields the number of ticks to hold it for.
import { Position } from 'craton';
import { supplyInput } from 'craton/input';
import { TileObject } from 'craton/tilemap';
import route from '../../apps/demo/bot/route.json';
import { Player as Walker } from '../../examples/top-down.ts';

const idle = (ticks) => () => [ticks];

function* runAndJump(world, moves) {
  for (const [ticks, run, jump] of moves) {
    supplyInput(world, { actions: { run, jump } });
    yield ticks;
  }
}

function* winDemo(world) {
  for (const [ticks, run, jump, confirm = 0] of route) {
    supplyInput(world, { actions: { run, jump, confirm } });
    yield ticks;
  }
}

/** Each move is a number of ticks, and the values of `run` and `jump`. */
const HILLS = {
  intoLeftWall: [40, -1, 0],
  upLeftWall: [50, -1, 1],
  overHill: [262, 1, 0],
  throughLowPlank: [45, 0, 1],
  runUp: [8, -1, 0],
  toMiddlePlank: [45, -1, 1],
  turn: [12, 1, 0],
  toHighPlank: [45, 1, 1],
  offPlankIntoRightWall: [110, 1, 0],
  upRightWall: [50, 1, 1],
  underPlanks: [160, -1, 0],
  ontoSlope: [45, -1, 1],
  overCrest: [50, -0.6, 0],
  fromSlope: [50, -0.35, 1],
  standOnSlope: [20, 0, 0],
  backUp: [30, 0.7, 0],
};

/** Walks at each of the nearest props from two sides, aiming off centre so as to slide along faces and round corners. */
function* bumpIntoProps(world) {
  const [walker] = world.query(Walker);
  const props = Array.from(world.query(TileObject), (e) => world.get(e, Position));
  const distanceTo = ({ x, y }) => Math.hypot(x - 1216, y - 660);
  const nearest = props.toSorted((a, b) => distanceTo(a) - distanceTo(b)).slice(0, 4);
  const aims = [
    [0, -4, 110],
    [-22, -14, 40],
    [6, 4, 45],
    [24, -2, 40],
    [-10, -7, 45],
  ];
  for (const prop of nearest) {
    for (const [offsetX, offsetY, ticks] of aims) {
      const { x, y } = world.get(walker, Position);
      const angle = Math.atan2(prop.y + offsetY - y, prop.x + offsetX - x);
      supplyInput(world, { actions: { east: Math.cos(angle), south: Math.sin(angle) } });
      yield ticks;
    }
  }
}

/** Clicks across the river, on water, in a forest and back at the start. */
function* clickHexes(world) {
  supplyInput(world, { screen: { width: 560, height: 280 } });
  yield 1;
  for (const [x, y, ticks] of [
    [412, 32, 200],
    [264, 96, 20],
    [96, 168, 150],
    [24, 24, 70],
  ]) {
    supplyInput(world, { actions: { go: 1 }, pointer: { x, y, focused: true } });
    yield 2;
    supplyInput(world, { actions: { go: 0 } });
    yield ticks;
  }
}

const hills = Object.values(HILLS);

/** `saves` gives the tick of each save, by its file's name. */
export const PLAYS = {
  drawing: { play: idle(400), saves: { drawing: 50 } },
  'first-game': { play: idle(150), saves: { 'first-game': 40 } },
  flocking: { play: idle(90), saves: { flocking: 30 } },
  'hex-grid': { play: clickHexes, saves: { 'hex-grid': 60 } },
  platformer: { play: (world) => runAndJump(world, hills), saves: { platformer: 420 } },
  profiling: { play: idle(150), saves: { profiling: 40 } },
  sound: { play: idle(300), saves: { sound: 70 } },
  'time-travel': { play: (world) => runAndJump(world, hills.slice(0, 4)), saves: { 'time-travel': 180 } },
  'top-down': { play: bumpIntoProps, saves: { 'top-down': 170 } },
  // The demo itself saves in each of these ticks but the one at the beacon: at a lantern, or as a level begins.
  demo: {
    play: winDemo,
    saves: { 'demo-falling': 1440, 'demo-beacon': 2050, 'demo-rising': 3119, 'demo-level-start': 4401 },
  },
};
