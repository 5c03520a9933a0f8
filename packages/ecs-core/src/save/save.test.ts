import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { ROOT } from '../../../../tests/support/files.ts';
import * as core from '../index.ts';
import { packFile, unpackFile } from './container.ts';
import { SAVE } from './format.ts';

const {
  bool,
  buffer,
  ChildOf,
  createGame,
  defineComponent,
  defineEvent,
  defineResource,
  defineSystem,
  entity,
  f32,
  json,
  oneOf,
  Position,
  string,
  u16,
  u8,
} = core;

const fields = {
  hp: u8(9),
  speed: f32(),
  name: string(),
  mood: oneOf(['calm', 'angry']),
  flies: bool(),
  foe: entity(),
  bag: json([]),
  map: buffer(Uint16Array),
};
const Hero = defineComponent('Hero', fields);
const Score = defineResource('Score', { points: u16(), title: string('none') });
const Shout = defineEvent('Shout', { who: entity(), words: string() });
const greet = core.defineFunction('greet', () => 1);
const listen = defineSystem({
  name: 'listen',
  run(world) {
    world.columns(Score).points[0] += world.read(Shout).length;
    world.emit(Shout, { words: `tick ${world.tick}` });
    world.despawn(world.spawn(Position({ x: world.random() })) - (world.tick % 2));
  },
});
const newGame = (options = {}) =>
  createGame({ capacity: 99, components: [Hero], resources: [Score], events: [Shout], functions: [greet], ...options });

async function played() {
  const game = await newGame({ systems: [listen], seed: 7, logicRate: 50 });
  const { world } = game;
  const [foe, gone] = [world.spawn(Position({ x: 1.5 }), core.Name({ value: 'greet' })), world.spawn()];
  const hero = world.spawn(
    Hero({ hp: 3, name: 'Zoë \ud800', mood: 'angry', flies: true, foe, bag: [{ gold: 2 }] }),
    ChildOf({ parent: foe }),
  );
  world.spawn(Hero({ foe: gone }));
  world.spawn();
  world.buffer(hero, Hero, 'map').resize(5000);
  world.buffer(hero, Hero, 'map').edit()[4999] = 300;
  world.columns(Hero).speed[hero] = NaN;
  game.step(3);
  world.despawn(gone);
  return { game, world, hero, foe };
}

const HERO = { hp: 3, speed: NaN, name: 'Zoë \ud800', mood: 'angry', flies: true, foe: 1, bag: [{ gold: 2 }] };

test('a save, loaded into a world that had other things in it, goes on with the same hashes', async () => {
  const { game, world, hero } = await played();
  const other = await newGame({ systems: [listen], capacity: 500 });
  other.world.spawn(Hero({ name: 'first' }));
  other.step(20);
  expect(await other.world.load(world.save().buffer)).toEqual([]);
  const hashes = (each) => Array.from({ length: 9 }, () => [each.world.hash(), each.step()][0]);
  expect([other.world.get(hero, Hero), other.world.children(1), other.logicRate]).toEqual([HERO, [hero], 50]);
  expect(hashes(other)).toEqual(hashes(game));
});

test("the core's own events and resources need no listing", async () => {
  const [first, second] = [(await createGame()).world, (await createGame()).world];
  core.teleport(first, first.spawn(), { x: 1, y: 2 });
  first.setResource(core.Screen, { width: 5 });
  await second.load(first.save());
  expect(second.read(core.Teleported)).toEqual([{ entity: 1, x: 1, y: 2 }]);
});

test('a save of format 1 still loads whole', async () => {
  const game = await newGame({ systems: [listen] });
  const { world } = game;
  await world.load(readFileSync(join(ROOT, 'tests/fixtures/format-1.save')));
  expect([world.tick, world.get(3, Hero), world.get(4, Hero).foe, world.buffer(3, Hero, 'map').view[4999]]).toEqual([
    3,
    HERO,
    undefined,
    300,
  ]);
  expect(world.hash()).toBe((await played()).world.hash());
});

describe("when the game's code has changed", () => {
  const load = async (heroFields, options = {}, loadOptions = {}) => {
    const Changed = defineComponent(options.name ?? 'Hero', heroFields);
    const { world } = await newGame({
      components: [Changed],
      migrations: options.migrations,
      functions: options.functions ?? [greet],
    });
    const dropped = await world.load((await played()).world.save(), loadOptions);
    return { dropped, hero: world.get(3, Changed), world };
  };

  test('fields match by name, choices by word, and new fields take their defaults', async () => {
    const { hero } = await load({
      mana: u8(4),
      ...fields,
      hp: f32(),
      mood: oneOf(['sad', 'angry', 'calm']),
      map: buffer(Float32Array),
    });
    expect(hero).toEqual({ ...HERO, mana: 4 });
  });

  test('what has no place is named, or dropped on request', async () => {
    const { hp, ...fewer } = fields;
    await expect(load(fewer)).rejects.toThrow(/no place for the field Hero\.hp/);
    await expect(load(fields, { functions: [] }, { unknown: 'drop' })).rejects.toThrow(/needs the function "greet"/);
    await expect(load(fields, { name: 'Knight' })).rejects.toThrow(/the component Hero/);
    expect((await load(fewer, {}, { unknown: 'drop' })).dropped).toEqual(['the field Hero.hp']);
  });

  test.each([
    [{ mood: oneOf(['calm']) }, /Hero\.mood must be one of calm.*angry/],
    [{ name: u8() }, /Hero\.name must be a whole number/],
    [{ map: buffer(Uint8Array) }, /Hero\.map must be a u8.*300/],
  ])('a value that no longer fits is refused', async (changed, message) => {
    await expect(load({ ...fields, ...changed }, {}, { unknown: 'drop' })).rejects.toThrow(message);
  });

  test('migrations run in order, once, and an older game refuses the result', async () => {
    const migrations = [
      ({ components }) => void ([components.Knight] = [components.Hero, delete components.Hero]),
      async ({ components: { Knight } }) => void (Knight.fields.hp = Knight.fields.hp.map((hp) => hp * 10)),
    ];
    const { hero, world } = await load(fields, { name: 'Knight', migrations });
    const [hash, bytes] = [world.hash(), world.save()];
    await world.load(bytes);
    expect([hero.hp, world.hash()]).toEqual([30, hash]);
    await expect((await newGame()).world.load(bytes)).rejects.toMatchObject({ code: 'file-too-new' });
  });
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, 99), 'file-malformed', /cut short/],
  ['empty', () => new Uint8Array(0), 'file-malformed', /cut short/],
  ['damaged', (bytes) => bytes.with(60, bytes[60] ^ 1), 'file-malformed', /checksum/],
  ['not a save', () => new TextEncoder().encode('<map/>'), 'file-malformed', /not a Craton save/],
  ['newer', (bytes) => bytes.with(8, 2), 'file-too-new', /format 2/],
  ['too large', () => packFile(SAVE, {}, new Uint8Array(3_000_000)), 'limit-exceeded', /maxMemory/],
  ['text', () => 'save', 'invalid-argument', /Uint8Array/],
])('a save that is %s is refused, and the world stays as it was', async (_, spoil, code, message) => {
  const { world } = await newGame({ maxMemory: 2 << 20 });
  world.spawn(Hero);
  const hash = world.hash();
  await expect(world.load(spoil((await played()).world.save()))).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
  expect(world.hash()).toBe(hash);
});

test('a save that does not fit the capacity or the memory leaves the world as it was', async () => {
  const { world, hero } = await played();
  await expect((await newGame({ capacity: 3 })).world.load(world.save())).rejects.toMatchObject({ code: 'world-full' });
  world.buffer(hero, Hero, 'map').resize(400_000);
  const small = (await newGame({ maxMemory: 1 << 20 })).world;
  small.memory.allocate(Uint8Array, 500_000);
  small.spawn(Hero({ name: 'kept' }));
  const hash = small.hash();
  await expect(small.load(world.save())).rejects.toMatchObject({ code: 'out-of-memory' });
  expect(small.hash()).toBe(hash);
});

test('a ring of parents is refused', async () => {
  const ring = ({ components: { ChildOf: table } }) => void (table.fields.parent[0] = 3 * 2 ** 24 + 3);
  await expect((await newGame({ migrations: [ring] })).world.load((await played()).world.save())).rejects.toThrow(
    /own ancestor/,
  );
});

test('a save that is mutated under a good checksum loads and runs, or is refused with the world untouched', async () => {
  const { directory, body } = unpackFile(SAVE, (await played()).world.save(), Infinity);
  const text = JSON.stringify(directory);
  const numbers = [...text.matchAll(/(?<=[:,[])\d+/g)];
  const outcomes = new Set();
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(9), fc.nat(255), fc.nat())), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(edits, edits, async (inBody, inDirectory) => {
      const bytes = body.slice();
      for (const [at, value] of inBody) bytes[at % 150] = value;
      const [[which, value] = []] = inDirectory;
      const { index, 0: old } = numbers[which % numbers.length] ?? { index: 0, 0: '' };
      const changed = JSON.parse(text.slice(0, index) + (value ?? '') + text.slice(index + old.length));
      const game = await newGame();
      const hash = game.world.hash();
      const error = await game.world.load(packFile(SAVE, changed, bytes)).then(
        () => undefined,
        (cause) => cause,
      );
      outcomes.add(error?.code);
      if (error) return void expect([error.name, game.world.hash()]).toEqual(['CratonError', hash]);
      game.step(2);
      for (const e of game.world.query(Hero)) game.world.despawn(game.world.parent(e) ?? e);
      await game.world.load(game.world.save());
    }),
    { seed: 8, numRuns: 400 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining([undefined, 'file-malformed']));
});

test('a tick system cannot save, since its tick is half done, but it can ask for a load', async () => {
  const bytes = (await played()).world.save();
  let loading;
  const game = await newGame({
    systems: [defineSystem({ name: 'menu', run: (world) => (loading ? world.save() : (loading = world.load(bytes))) })],
  });
  game.step();
  await loading;
  expect(game.world.tick).toBe(3);
  expect(() => game.step()).toThrow(/world\.save: system "menu"/);
});

test('saveAfterTick gives the state as the asking tick ends, and rejects if that tick fails', async () => {
  const saves = [];
  const ask = defineSystem({ name: 'ask', run: (world) => void saves.push(world.saveAfterTick()) });
  const score = defineSystem({
    name: 'score',
    run(world) {
      if (++world.columns(Score).points[0] === 3) throw new Error('three');
    },
  });
  const game = await createGame({ resources: [Score], systems: [ask, score] });
  game.step();
  const [hash, outside] = [game.world.hash(), game.world.saveAfterTick()];
  expect(() => game.step(2)).toFailWith('system-failed', 'three');
  expect(await saves[2].catch((error) => error)).toFailWith('system-failed', 'three');
  expect(await saves[0]).toEqual(await outside);
  await game.world.load(await saves[0]);
  expect(game.world.hash()).toBe(hash);
});
