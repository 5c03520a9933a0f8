import { createGame, defineSystem, Pointer, Screen } from 'craton';
import {
  axis,
  getBindings,
  input,
  isDown,
  lockPointer,
  nextInput,
  rebind,
  sampledInput,
  setPointerPosition,
  supplyInput,
  wasPressed,
  wasReleased,
} from 'craton/input';

const actions = {
  jump: ['Space', 'Gamepad:A'],
  moveX: { negative: ['KeyA'], positive: ['KeyD'], analog: ['Gamepad:LeftX'] },
};
const start = (options = {}, systems = []) =>
  createGame({ capacity: 64, plugins: [input({ actions, ...options })], systems });
const stateOf = (world, action) => [
  axis(world, action),
  isDown(world, action),
  wasPressed(world, action),
  wasReleased(world, action),
];

test('supplied input takes effect at the next tick and holds', async () => {
  const game = await start();
  const hash = game.world.hash();
  supplyInput(game.world, { actions: { jump: 1 } });
  expect([game.world.hash(), isDown(game.world, 'jump')]).toEqual([hash, false]);
  const seen = [
    {},
    { actions: { moveX: 1 } },
    { actions: { jump: 1 }, pressed: ['jump'] },
    {},
    { actions: { jump: 0 } },
    {},
  ].map((sample) => {
    supplyInput(game.world, sample);
    game.step();
    return stateOf(game.world, 'jump');
  });
  expect(seen).toEqual([
    [1, true, true, false],
    [1, true, false, false],
    [1, true, true, true],
    [1, true, false, false],
    [0, false, false, true],
    [0, false, false, false],
  ]);
});

test('an axis that changes side is released and pressed', async () => {
  const game = await start();
  const seen = [-1, -0.5, 0.25].map((moveX) => {
    supplyInput(game.world, { actions: { moveX } });
    game.step();
    return stateOf(game.world, 'moveX');
  });
  expect(seen).toEqual([
    [-1, true, true, false],
    [-0.5, true, false, false],
    [0.25, true, true, true],
  ]);
});

test("a game's own input systems see this tick's sample, for each player", async () => {
  const seen = [];
  const run = (world) => seen.push([0, 1].map((player) => wasPressed(world, 'jump', player)));
  const game = await start({ players: 2 }, [defineSystem({ name: 'watch', phase: 'input', run })]);
  supplyInput(game.world, { actions: { jump: 1 } }, 1);
  game.step(2);
  expect(seen).toEqual([
    [false, true],
    [false, false],
  ]);
  expect(sampledInput(game.world, 1)).toEqual({ actions: { jump: 1, moveX: 0 }, pressed: [] });
});

test('input is hashed whatever the order of actions, survives a restore, and leaves bindings out', async () => {
  const [game, other] = [await start(), await start({ actions: { moveX: [], jump: [] } })];
  supplyInput(game.world, { actions: { jump: 1 } });
  game.step();
  other.step();
  expect(other.world.hash()).not.toBe(game.world.hash());
  const snapshot = game.world.snapshot();
  supplyInput(game.world, { actions: { jump: 0 } });
  game.step();
  game.world.restore(snapshot);
  expect(stateOf(game.world, 'jump')).toEqual([1, true, true, false]);
  other.world.restore(snapshot);
  game.step();
  other.step();
  expect(stateOf(other.world, 'jump')).toEqual([1, true, false, false]);
  expect(other.world.hash()).toBe(game.world.hash());
});

test('state from a game with other actions reads as at rest', async () => {
  const [old, game] = [await start({ actions: { fire: [] } }), await start()];
  supplyInput(old.world, { actions: { fire: 1 } });
  old.step();
  game.world.restore(old.world.snapshot());
  expect(isDown(game.world, 'jump')).toBe(false);
  supplyInput(game.world, { actions: { moveX: 1 } });
  game.step();
  expect(sampledInput(game.world).actions).toEqual({ jump: 0, moveX: 1 });
});

test('a supplied pointer holds its place and buttons, and turns its wheel once', async () => {
  const game = await start();
  const { world } = game;
  supplyInput(world, { pointer: { x: 5, y: 6, buttons: 3, wheelY: 9, pinch: 2 }, screen: { width: 320, height: 200 } });
  game.step();
  expect(world.resource(Pointer)).toMatchObject({
    moveX: 5,
    moveY: 6,
    pressed: 3,
    previousButtons: 0,
    wheelY: 9,
    pinch: 2,
  });
  game.step();
  expect(world.resource(Pointer)).toMatchObject({
    x: 5,
    moveX: 0,
    buttons: 3,
    pressed: 0,
    previousButtons: 3,
    wheelY: 0,
    pinch: 1,
  });
  setPointerPosition(world, { x: 50, y: 60 });
  supplyInput(world, { pointer: { buttons: 1 } });
  game.step();
  expect(world.resource(Pointer)).toMatchObject({ x: 50, y: 60, moveX: 0, buttons: 1, released: 2 });
  expect(world.resource(Screen)).toEqual({ width: 320, height: 200 });
  expect(await lockPointer(world)).toBe(false);
});

test('bindings are read and changed for one player of one world', async () => {
  const plugin = input({ actions, players: 2 });
  const [{ world }, other] = [await createGame({ plugins: [plugin] }), await createGame({ plugins: [plugin] })];
  rebind(world, 'jump', ['Enter'], 1);
  expect(getBindings(world)).toEqual(actions);
  expect(getBindings(world, 1)).toEqual({
    jump: ['Enter'],
    moveX: { negative: [], positive: [], analog: ['Gamepad:LeftX'] },
  });
  expect(getBindings(other.world, 1).jump).toEqual(['Gamepad:A']);
});

test.each([
  [(world) => isDown(world, 'jmup'), 'unknown-name', 'no action "jmup". The actions are jump, moveX'],
  [(world) => axis(world, 'moveX', 1), 'invalid-argument', 'player'],
  [(world) => rebind(world, 'jump', ['w']), 'unknown-name', '"w". Did you mean "KeyW"?'],
  [(world) => rebind(world, 'jump', ['Gamepad:LeftX']), 'invalid-argument', '"Gamepad:LeftX+"'],
  [(world) => rebind(world, 'jump', 'Space'), 'invalid-argument', 'the binding of jump'],
  [() => input({ actions: { fire: ['Mouse:Side'] } }), 'unknown-name', /fire.*"Mouse:Side".*Mouse:Left/],
  [() => input({ actions: { x: { left: [] } } }), 'invalid-option', '"left"'],
  [() => input({ canvas: null }), 'invalid-argument', 'canvas'],
  [() => input({ deadZone: 1 }), 'invalid-argument', 'deadZone'],
  [(world) => supplyInput(world, { actions: { jump: 2 } }), 'invalid-argument', 'actions.jump'],
  [(world) => supplyInput(world, { actions: { jump: 1, fly: 1 } }), 'unknown-name', '"fly"'],
  [(world) => supplyInput(world, { pressed: ['jump'] }), 'invalid-argument', 'actions.jump'],
  [(world) => supplyInput(world, { actions: { jump: 1 }, pointer: { x: Infinity } }), 'invalid-argument', 'pointer.x'],
  [(world) => supplyInput(world, { screen: { width: -1 } }), 'invalid-argument', 'screen.width'],
])('bad input %# is refused and changes nothing', async (command, code, message) => {
  const game = await start();
  expect(() => command(game.world)).toFailWith(code, message);
  game.step();
  expect([isDown(game.world, 'jump'), getBindings(game.world)]).toEqual([false, actions]);
});

test('commands say what the game lacks', async () => {
  const bare = await createGame();
  expect(() => isDown(bare.world, 'jump')).toFailWith('missing-plugin', 'Add input()');
  const { world } = await start({ players: 2 });
  expect(await nextInput(world).catch((error) => error)).toFailWith('invalid-state', 'canvas');
  expect(() => supplyInput(world, { pointer: {} }, 1)).toFailWith('invalid-argument', 'player must be 0');
});
