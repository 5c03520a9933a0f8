import { check, type Entity, type World } from '@craton/ecs-core';
import { Velocity } from '../free-motion/components.ts';
import { endScript } from '../script/lifecycle.ts';
import { PlatformerController } from './components.ts';
import { resetMoves, speedToReach } from './jumps.ts';

/** What a player or an AI wants a character to do. What is left out is 0 or false. */
export interface PlatformerIntent {
  /** From -1, full speed to the left, to 1. A value beyond those counts as full speed. */
  readonly run?: number;
  /** Whether jump is held. */
  readonly jump?: boolean;
  /** Whether jump is newly pressed, such as `wasPressed` gives. By default, it is when `jump` becomes true. */
  readonly jumpPressed?: boolean;
  /** Each time that this becomes true, the character drops through the one-way floor that it stands on. */
  readonly drop?: boolean;
}

/** Give one of `height` and `speed`. */
export interface LaunchOptions {
  /** Pixels to rise. */
  readonly height?: number;
  /** Pixels per second, upwards. */
  readonly speed?: number;
  /** If true, it rises all the way only while jump is held, as in a jump. False by default. */
  readonly variable?: boolean;
}

const INTENT_KEYS = ['run', 'jump', 'jumpPressed', 'drop'];
const LAUNCH_KEYS = ['height', 'speed', 'variable'];

function checkFlag(where: string, name: string, value: boolean | undefined): void {
  if (value !== undefined && typeof value !== 'boolean') check.fail(where, name, 'true or false', value);
}

/** Replaces a character's whole intent, which then holds until the next call. */
export function setPlatformerIntent(world: World, entity: Entity, intent: PlatformerIntent): void {
  const where = 'setPlatformerIntent';
  world.expect(where, entity, PlatformerController);
  check.options(where, intent, INTENT_KEYS);
  const { run, jump, jumpPressed, drop } = intent;
  // V8 boxes a fraction that is passed to a function, so it goes to `check` only when it is wrong.
  if (run !== undefined && !Number.isFinite(run)) check.number(where, 'run', run);
  checkFlag(where, 'jump', jump);
  checkFlag(where, 'jumpPressed', jumpPressed);
  checkFlag(where, 'drop', drop);

  const controller = world.columns(PlatformerController);
  // Adding 0 turns -0 into 0, which would otherwise hash apart.
  controller.run[entity] = run === undefined ? 0 : run + 0;
  controller.jump[entity] = jump || jumpPressed ? 1 : 0;
  controller.drop[entity] = drop ? 1 : 0;
  if (jumpPressed !== undefined) controller.wasJumpHeld[entity] = jumpPressed ? 0 : controller.jump[entity];
}

/** Throws a character upwards, as a spring or a stomp does. It keeps its sideways speed, and cancels a script. */
export function launchPlatformer(world: World, entity: Entity, options: LaunchOptions): void {
  const where = 'launchPlatformer';
  world.expect(where, entity, PlatformerController);
  check.options(where, options, LAUNCH_KEYS);
  const { height, speed, variable } = options;
  if ((height === undefined) === (speed === undefined)) {
    check.fail(where, 'options', 'an object with either height or speed', options);
  }
  if (height !== undefined) check.positive(where, 'height', height);
  if (speed !== undefined) check.positive(where, 'speed', speed);
  checkFlag(where, 'variable', variable);

  const controller = world.columns(PlatformerController);
  const dt = world.logicRate > 0 ? 1 / world.logicRate : 0;
  endScript(world, entity, false);
  world.add(entity, Velocity);
  world.columns(Velocity).y[entity] = -(speed ?? speedToReach(height ?? 0, controller.gravity[entity], dt));
  resetMoves(world, entity);
  controller.isJumping[entity] = variable ? 1 : 0;
}
