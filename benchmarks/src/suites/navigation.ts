import { statistics } from 'craton/timer';
import { formatFigure as digits } from '@craton/timer/internal';
import { closeScenes, sceneContender } from '../browser.ts';
import { CHASE_FIGURES } from '../collision/figures.ts';
import { compare, type Contender, record, verdict } from '../compare.ts';
import type { BenchPage } from '../pages/scene.ts';
import { arcadeContender, BUMPING } from './walkers.ts';

declare const bench: BenchPage;

const TITLE = 'Steering 5,000 that chase one moving hero on a map of 256 by 256 tiles';
const TARGET = 5;
/** Ten seconds of the chase, so that many searches begin and end. */
const ROUNDS = { warmUp: 180, rounds: 12, runs: 50 };

export async function navigation(): Promise<void> {
  const chase = await sceneContender('Craton, steering', 'navigation', 'cratonChasers', { count: 5000 });
  const ticks: { whole: number; steering: number }[] = [];
  const run: Contender['run'] = async () => {
    const { time: whole } = await chase.run();
    const { steering } = await chase.page.evaluate(() => bench.report());
    ticks.push({ whole, steering });
    return { time: steering };
  };
  const arcade = { ...(await arcadeContender(BUMPING)), name: "Arcade's 5,000 walkers", isYardstick: true };
  const [, arcadeTime] = await compare({
    title: TITLE,
    contenders: [
      { ...chase, run },
      { ...arcade, target: TARGET },
    ],
    ...ROUNDS,
    tolerance: CHASE_FIGURES,
  });

  const timed = ticks.slice(ROUNDS.warmUp);
  const wholeTimes = timed.map(({ whole }) => whole);
  const whole = statistics(wholeTimes);
  const { mean, max } = statistics(timed.map(({ steering }) => steering));
  record(TITLE, 'Craton, the whole tick', wholeTimes);
  // Searches fall on some ticks only, so a median could leave them out.
  const goal = verdict(`${TARGET}×`, arcadeTime / mean >= TARGET);
  console.log(`  Steering, by its mean  ${digits(mean)} ms  ${digits(arcadeTime / mean)}×  ${goal}`);
  console.log(`  Steering, at its worst  ${digits(max)} ms`);
  console.log(`  The whole tick, with collision  ${digits(whole.median)} ms, and ${digits(whole.mean)} ms by its mean`);
  await closeScenes();
}
