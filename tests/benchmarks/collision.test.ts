import { Body, DEFAULT_GROUP, Navigator, stopNavigating, Velocity } from 'craton/movement';
import { checkAgreement } from '../../benchmarks/src/agreement.ts';
import { cratonChase } from '../../benchmarks/src/collision/craton-chase.ts';
import { cratonCrowd } from '../../benchmarks/src/collision/craton-crowd.ts';
import { cratonRays } from '../../benchmarks/src/collision/craton-rays.ts';
import { cratonWalkers } from '../../benchmarks/src/collision/craton-walkers.ts';
import { CHASE_FIGURES, CROWD_FIGURES, RAY_FIGURES, walkerFigures } from '../../benchmarks/src/collision/figures.ts';
import { observed } from '../../benchmarks/src/collision/simulation.ts';

/** Walkers start in the air, and have landed after this many ticks. */
const WARM_UP = 15;

const crowd = (settings) => ({ create: () => cratonCrowd({ count: 150, ...settings }), figures: CROWD_FIGURES });
const walkers = (settings) => ({
  create: () => cratonWalkers({ count: 200, ...settings }),
  figures: walkerFigures(settings),
});

const SCENES = {
  'the crowd': crowd({}),
  'the isometric crowd': crowd({ projection: 'isometric' }),
  'the crowd with rays': { create: () => cratonRays({ count: 60 }), figures: RAY_FIGURES },
  'bumping walkers': walkers({ bump: true }),
  'bumping walkers among objects': walkers({ bump: true, objects: true }),
  'bumping walkers on hills': walkers({ bump: true, hills: true }),
  'passing walkers': walkers({ bump: false }),
  'passing walkers among objects': walkers({ bump: false, objects: true }),
  'passing walkers on hills': walkers({ bump: false, hills: true }),
};

/** Runs the benchmark's check on a scene, after `spoil` has changed its simulation. */
async function check(name, spoil = () => {}, { create, figures } = SCENES[name]) {
  const simulation = await create();
  spoil(simulation);
  const contender = { name: 'Craton', ...observed(simulation, figures) };
  for (let tick = 0; tick < WARM_UP; tick++) contender.run();
  return checkAgreement({ title: name, contenders: [contender], tolerance: figures });
}

function neverStep(simulation) {
  simulation.tick = () => {};
}

const setBodies =
  (isChosen, values) =>
  ({ game: { world } }) => {
    for (const e of world.query(Body)) {
      if (isChosen(world.get(e, Body), world.has(e, Velocity))) world.set(e, Body, values);
    }
  };
const isDynamic = ({ type, trigger }) => type === 'dynamic' && !trigger;
const passThroughAll = setBodies(isDynamic, { mask: 0 });
const passThroughEachOther = setBodies(isDynamic, { group: 1, mask: DEFAULT_GROUP });

describe.each(Object.keys(SCENES))('the check of %s', (name) => {
  test('passes the scene as it is', () => expect(check(name)).resolves.toHaveLength(1));

  test('fails if the bodies do not move', () => expect(check(name, neverStep)).rejects.toThrow(/speed, [^;]* is 0,/i));

  test('fails if the bodies are not parted from the tiles', () =>
    expect(check(name, passThroughAll)).rejects.toThrow('"Bodies in a tile"'));

  if (!name.startsWith('passing')) {
    test('fails if the bodies are not parted from each other', () =>
      expect(check(name, passThroughEachOther)).rejects.toThrow('"Bodies that overlap"'));
  }
});

test.each([
  ['Hits on a trigger', ({ trigger }) => trigger],
  ['Solid objects with a body in them', ({ type }, moves) => type === 'solid' && !moves],
  ['Riders that are carried', ({ type }, moves) => type === 'solid' && moves],
])('the figure "%s" fails if those objects do not collide', (figure, isChosen) =>
  expect(check('passing walkers among objects', setBodies(isChosen, { mask: 0 }))).rejects.toThrow(figure),
);

describe('the check of the chase', () => {
  const chase = { create: () => cratonChase({ count: 200 }), figures: CHASE_FIGURES };
  const stopChasers = ({ game: { world } }) => {
    for (const e of Array.from(world.query(Navigator))) stopNavigating(world, e);
  };

  test('passes the scene as it is', () => expect(check('the chase', undefined, chase)).resolves.toHaveLength(1));

  test('fails if the chasers get no nearer', () =>
    expect(check('the chase', stopChasers, chase)).rejects.toThrow('"Closing speed'));
});
