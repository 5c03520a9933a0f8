export const ACTIONS = {
  jump: ['Space', 'KeyW', 'Gamepad:A'],
  run: ['ShiftLeft'],
  fire: ['Mouse:Left', 'Touch:Right', 'Gamepad:RT'],
  aim: ['Mouse:Right'],
  next: ['Wheel:Down', 'Gamepad:LeftY+'],
  moveX: { negative: ['KeyA'], positive: ['KeyD'], analog: ['Gamepad:LeftX'] },
};

/** Opens a page whose globals are a `game`, its `world`, a 200×100 `canvas`, and `pads` in place of the gamepads. */
export async function openGame(browser, { style = '', options = {}, context = {} } = {}) {
  const page = await browser.open('index.html', context);
  await page.evaluate(
    async ([css, inputOptions]) => {
      document.body.innerHTML = `<canvas width="200" height="100" style="display:block;${css}"></canvas><input><div style="height:300vh">`;
      const canvas = document.querySelector('canvas');
      const [samples, messages, pads] = [[], [], []];
      navigator.getGamepads = () => pads;
      const record = (world) => samples.push({ ...craton.sampledInput(world), hash: world.hash() });
      const clock = craton.manualClock();
      const game = await craton.createGame({
        clock,
        log: { sink: (_, message) => messages.push(message) },
        plugins: [craton.input({ canvas, ...inputOptions })],
        systems: [craton.defineSystem({ name: 'record', run: record })],
      });
      Object.assign(globalThis, { game, world: game.world, canvas, clock, samples, messages, pads });
    },
    [style, { actions: ACTIONS, ...options }],
  );
  return {
    page,
    /** Steps, and gives for each tick the action's value, then `p` if it was pressed and `r` if released. */
    watch: (action, ticks = 1) =>
      page.evaluate(
        ([name, length]) =>
          Array.from({ length }, () => {
            const { game, world } = globalThis;
            game.step();
            const edges = (craton.wasPressed(world, name) ? 'p' : '') + (craton.wasReleased(world, name) ? 'r' : '');
            return +craton.axis(world, name).toFixed(2) + edges;
          }).join(' '),
        [action, ticks],
      ),
    /** Steps once, and gives the pointer. */
    pointer: () => page.evaluate(() => (globalThis.game.step(), globalThis.world.resource(craton.Pointer))),
  };
}
