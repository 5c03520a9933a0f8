import { createGame, defineComponent, defineSystem, f32, Position } from 'craton';
import { recordReplay } from 'craton/input';
import { useCraton } from './craton.ts';

const { folder, craton } = useCraton();

/** Its source is also the module that the command loads. In tick `slip`, it burns more than it should. */
function makeGame(slip) {
  const Fuel = defineComponent('Fuel', { left: f32(100) });
  const burn = defineSystem({
    name: 'burn',
    run(world) {
      for (const e of world.query(Fuel)) {
        world.columns(Fuel).left[e] -= world.tick === slip ? 2 : 1;
        world.columns(Position).x[e]++;
      }
    },
  });
  return createGame({ components: [Fuel, Position], systems: [burn] }).then(
    (game) => (game.world.spawn(Fuel, Position), game),
  );
}

beforeAll(async () => {
  folder.write(
    'game.ts',
    `import { createGame, defineComponent, defineSystem, f32, Position } from 'craton';
    console.log('loading');
    setInterval(() => undefined, 1000);
    export default () => (${makeGame})(Number(process.env.SLIP));`,
  );
  folder.write('empty.ts', 'export default 3;');
  const game = await makeGame();
  game.step(10);
  const recorder = recordReplay(game);
  game.step(50);
  const bytes = recorder.save();
  folder.write('run.replay', bytes);
  folder.write('cut.replay', bytes.subarray(0, -9));
});

test('a recording that matches says how many ticks did', async () => {
  expect(await craton('replay game.ts run.replay')).toEqual({
    code: 0,
    stdout: '50 ticks matched, from 10 to 60.\n',
    stderr: 'loading\n',
  });
  const { stdout } = await craton('replay game.ts run.replay --json');
  expect(JSON.parse(stdout)).toEqual({ matches: true, firstTick: 10, lastTick: 60, ticks: 50, divergence: null });
});

test('a game that has changed is told the first tick and the components that differ', async () => {
  const text = await craton('replay game.ts run.replay', { SLIP: '36' });
  expect([text.code, text.stdout]).toEqual([1, '']);
  expect(text.stderr).toMatch(/run\.replay: .*tick 37\b.*Fuel/i);
  expect(text.stderr).not.toMatch('Position');
  const { code, stdout } = await craton('replay game.ts run.replay --json', { SLIP: '36' });
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { matches: false, divergence: { tick: 37, parts: ['Fuel'] } }]);
});

test.each([
  [2, 'game.ts', 'missing required argument'],
  [1, 'gone.ts run.replay', /gone\.ts.*no such file/],
  [1, 'game.ts gone.replay', /gone\.replay.*no such file/],
  [1, 'game.ts cut.replay --json', 'Cannot replay "cut.replay"'],
  [1, 'game.ts sheet.png', 'Cannot replay "sheet.png"'],
  [1, 'empty.ts run.replay', /empty\.ts.*default export/],
])('exit code %i, with the cause on stderr: craton replay %s', async (expected, line, cause) => {
  const { code, stdout, stderr } = await craton(`replay ${line}`);
  expect([code, stdout]).toEqual([expected, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});
