import { closeScenes, sceneContender } from '../browser.ts';
import { walkerFigures } from '../collision/figures.ts';
import type { WalkerSettings } from '../collision/walker-level.ts';
import { compare, type Contender, verdict } from '../compare.ts';

export const BUMPING: WalkerSettings = { count: 5000, bump: true };
const PASSING: WalkerSettings = { count: 5000, bump: false };
/** The warm-up lets the walkers land, and spreads out those in the shafts. */
const ROUNDS = { warmUp: 180, rounds: 12, runs: 10 };

const describe = ({ bump }: WalkerSettings): string =>
  `A tick of 5,000 walkers under gravity that ${bump ? 'bump into' : 'pass through'} each other`;

const cratonContender = (name: string, settings: WalkerSettings): Promise<Contender> =>
  sceneContender(name, 'walkers', 'cratonPlatformer', settings);

export const arcadeContender = (settings: WalkerSettings): Promise<Contender> =>
  sceneContender('Phaser 4 Arcade', 'walkers', 'phaserPlatformer', settings);

async function againstArcade(title: string, settings: WalkerSettings): Promise<void> {
  const contenders = [await cratonContender('Craton', settings), { ...(await arcadeContender(settings)), target: 10 }];
  await compare({ title, contenders, ...ROUNDS, tolerance: walkerFigures(settings) });
  await closeScenes();
}

export async function walkers(): Promise<void> {
  for (const settings of [BUMPING, PASSING]) await againstArcade(describe(settings), settings);
}

export async function walkersWithObjects(): Promise<void> {
  for (const settings of [BUMPING, PASSING]) {
    const title = `${describe(settings)}, with 500 triggers, 200 solid objects and 50 moving platforms`;
    await againstArcade(title, { ...settings, objects: true });
  }
}

export async function slopes(): Promise<void> {
  for (const settings of [BUMPING, PASSING]) {
    const [flat, hilly] = await compare({
      title: `${describe(settings)}, by the shape of the floors`,
      contenders: [
        await cratonContender('Flat', settings),
        await cratonContender('A third at 45°', { ...settings, hills: true }),
      ],
      ...ROUNDS,
      tolerance: walkerFigures(settings),
    });
    console.log(`  ${verdict('at most 1.5×', hilly / flat <= 1.5)}`);
    await closeScenes();
  }
}
