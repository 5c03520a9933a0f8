// Plays a random game, and repeats each tick in a new world that has no caches. Both must give the same answers.
import { CratonError, createGame, defineSystem, timers } from 'craton';
import { sound } from 'craton/audio';
import { axis, input, supplyInput, wasPressed } from 'craton/input';
import {
  collision,
  movement,
  navigation,
  platformer,
  PlatformerController,
  setPlatformerIntent,
} from 'craton/movement';
import { graphics } from 'craton/render';
import { loadImage, tilemap } from 'craton/tilemap';
import { encode } from 'fast-png';
import { ACTIONS, expire } from './actions.ts';
import { Dice } from './dice.ts';
import { QUESTIONS } from './questions.ts';
import { SCENES, TILE_COUNT } from './scenes.ts';

const PICTURE = encode({ width: 16 * TILE_COUNT, height: 16, data: new Uint8Array(TILE_COUNT * 16 * 16 * 4) });
const NO_SUCH_ENTITY = new Error('No entity has the component.');
const succeeded = new Set();
let image;

/** The actions and questions that no run so far has got through. */
export const neverSucceeded = () => Object.keys({ ...ACTIONS, ...QUESTIONS }).filter((name) => !succeeded.has(name));

/** A game that does what its dice say, and keeps a transcript. */
class Player {
  transcript = [];
  dice;
  game;
  #indexed;
  #pace;

  static async create(options) {
    const player = new Player();
    player.#indexed = options.indexed;
    player.#pace = options.pace;
    player.game = await createGame({
      capacity: 512,
      log: { level: 'error' },
      plugins: [
        input({ actions: { run: { negative: ['KeyA'], positive: ['KeyD'] }, jump: ['Space'] } }),
        ...[timers(), tilemap(), movement(), collision({ indexed: options.indexed }), platformer()],
        ...[navigation({ cellsPerTick: options.cellsPerTick }), graphics(), sound()],
      ],
      functions: [expire],
      systems: [
        defineSystem({ name: 'steer', run: steer }),
        defineSystem({ name: 'act', run: () => player.#actInSystem() }),
        defineSystem({ name: 'ask', run: () => player.ask() }),
        defineSystem({ name: 'actLate', phase: 'late', run: () => player.#actInSystem() }),
      ],
    });
    player.game.assets.provide('tiles.png', PICTURE);
    image ??= await loadImage('tiles.png', { assets: player.game.assets });
    return player;
  }

  fill(scene) {
    SCENES[scene](this.game.world, this.dice, image);
  }

  act() {
    while (this.dice.chance(this.#pace)) this.#perform(ACTIONS, this.dice.pick(Object.keys(ACTIONS)));
  }

  /** Some are left out, since asking brings a cache up to date. */
  ask(probability = 0.2) {
    for (const name of Object.keys(QUESTIONS)) if (this.dice.chance(probability)) this.#perform(QUESTIONS, name);
  }

  playTick(seed) {
    const { world } = this.game;
    this.dice = new Dice(seed);
    this.transcript = [];
    // An indexed query need not see a column write until the next system.
    if (!this.#indexed) this.ask();
    if (this.dice.chance(0.2)) supplyInput(world, { actions: { run: this.dice.number(-1, 1), jump: seed & 1 } });
    this.game.step();
    this.ask();
    this.transcript.push(`hash: ${world.hash()}`);
  }

  /** An indexed query need not see the column writes of the running system. */
  #actInSystem() {
    this.act();
    if (!this.#indexed) this.ask(0.1);
  }

  #perform(table, name) {
    const { world } = this.game;
    const dice = new Dice(this.dice.seed());
    const any = (component) => {
      if (world.count(component) === 0) throw NO_SUCH_ENTITY;
      return dice.pick(world.query(component));
    };
    try {
      const result = table[name]({ world, dice, any, image });
      this.transcript.push(`${name}: ${JSON.stringify(result)}`);
      succeeded.add(name);
    } catch (error) {
      if (error !== NO_SUCH_ENTITY && !(error instanceof CratonError)) throw error;
      this.transcript.push(`${name} was refused: ${error.message}`);
    }
  }
}

function steer(world) {
  const [hero] = world.query(PlatformerController);
  if (hero) setPlatformerIntent(world, hero, { run: axis(world, 'run'), jumpPressed: wasPressed(world, 'jump') });
}

/** Returns the first difference between the game and its copies, with what led up to it; or undefined. */
export async function findDifference({ seed, scene, indexed, ticks }) {
  const dice = new Dice(seed);
  // In a calm game caches live long, and in a busy one changes coincide.
  const pace = dice.pick([0.3, 0.55, 0.75]);
  // With few cells, a search lasts for many ticks, and is copied half done.
  const options = { indexed, pace, cellsPerTick: dice.pick([60, 12_000]) };
  const warm = await Player.create(options);
  const { world } = warm.game;
  warm.dice = dice;
  warm.fill(scene);
  const past = [];
  for (let tick = 0; tick < ticks; tick++) {
    warm.dice = dice;
    warm.transcript = [];
    // Going back twice in a row can leave the same values in new buffers.
    for (let odds = 0.06; past.length > 0 && dice.chance(odds); odds = 0.5) {
      await resume(world, dice.pick(past));
      warm.transcript.push('went back');
    }
    warm.act();
    const before = warm.transcript;
    const copy = dice.chance(0.8) ? world.snapshot() : world.save();
    past.push(copy);
    const cold = await Player.create(options);
    await resume(cold.game.world, copy);

    const tickSeed = dice.seed();
    warm.playTick(tickSeed);
    cold.playTick(tickSeed);
    const difference = compare(warm, cold);
    cold.game.dispose();
    if (difference) return { tick, ...difference, before };
  }
  warm.game.dispose();
  return undefined;
}

function compare(warm, cold) {
  const at = warm.transcript.findIndex((line, index) => line !== cold.transcript[index]);
  if (at < 0) return undefined;
  const [warmParts, coldParts] = [warm, cold].map(({ game }) => game.world.hashParts());
  return {
    warm: warm.transcript[at],
    cold: cold.transcript[at],
    differingParts: Object.keys({ ...warmParts, ...coldParts }).filter((part) => warmParts[part] !== coldParts[part]),
    done: warm.transcript.slice(0, at).map((line) => line.slice(0, 60)),
  };
}

function resume(world, copy) {
  return copy instanceof Uint8Array ? world.load(copy) : world.restore(copy);
}
