// One tick of navigation.
//
//  1. Terrain    The graphs of where bodies fit forget what solids have changed.            terrain.ts, kernel/graph.as
//  2. Fields     A field whose solids have changed is marked for a new wave, and one with no members is despawned.
//  3. Steering   Each body heads straight for its goal if it can, and else along its field.             kernel/steer.as
//  4. Notices    Events are raised, and bodies that need a field join or spawn one.                       membership.ts
//  5. Search     The fields that bodies wait for spread, by a count of cells.           flow-fields.ts, kernel/search.as
//
// Fields and waypoints are state. The graphs are a cache, and no result depends on what they hold.
import {
  any,
  defineCache,
  defineQuery,
  defineSystem,
  type Entity,
  KernelStruct,
  Position,
  type World,
} from '@craton/ecs-core';
import { ScratchStruct, wordsOf } from '../collision/scratch.ts';
import { Space } from '../collision/space.ts';
import { Follow } from '../follow/components.ts';
import { Velocity } from '../free-motion/components.ts';
import { integrateMotion } from '../free-motion/integrate.ts';
import { MoveScript } from '../script/components.ts';
import { endNavigation } from '../script/lifecycle.ts';
import { runTweens } from '../tween/run-tweens.ts';
import { navigationSettings, warnOfGravity } from './commands.ts';
import { FlowField, NavigationArrived, NavigationBlocked } from './components.ts';
import { FlowFields } from './flow-fields.ts';
import kernels, { layouts } from './kernel/main.as';
import { followNewGoals, joinFields } from './membership.ts';
import { Navigator } from './navigator.ts';
import { Terrain } from './terrain.ts';

export const navigators = defineQuery(Navigator, Position, Velocity);
const overruled = defineQuery(Navigator, any(MoveScript, Follow));

/** The kernel's notices. Each is an entity times 8, plus one of these. */
const [HAS_ARRIVED, IS_BLOCKED, HAS_LOST_TARGET, NEEDS_FIELD] = [0, 1, 2, 3];
const MOST_NOTICES_PER_BODY = 3;
const LOOK_AHEAD = 24;
const PAGES_FOR_AIMING = 24;

class Navigation {
  readonly fields: FlowFields;
  readonly #world: World;
  readonly #terrain: Terrain;
  readonly #steering: ScratchStruct;

  constructor(world: World) {
    const columns = { ...world.columns(Navigator), present: world.bits(navigators), hasPosition: world.bits(Position) };
    this.#world = world;
    this.#terrain = new Terrain(world);
    this.fields = new FlowFields(world, this.#terrain);
    const parts = {
      space: Space.of(world).struct.address,
      terrain: this.#terrain.struct.address,
      navigators: new KernelStruct(world.memory, layouts.Navigators, columns).address,
      fields: this.fields.columns.address,
      views: this.fields.addresses,
      ahead: world.memory.allocate(Int32Array, 2 * LOOK_AHEAD),
    };
    this.#steering = new ScratchStruct(world, layouts.Steering, parts, ['notices']);
  }

  run(dt: number): void {
    const world = this.#world;
    const { fields } = this;
    const mayHaveChanged = this.#terrain.refresh();
    fields.refresh();
    fields.beginTick(mayHaveChanged);
    this.#steering.reserve('notices', 4 * MOST_NOTICES_PER_BODY * world.count(navigators));
    this.#countMembers();
    this.#steer(dt);
    fields.search(world.cache(navigationSettings).cellsPerTick);
    // What follows may run a game's hooks, so it comes when the kernel is done.
    for (let index = 0; index < fields.views.length; index++)
      if (fields.views[index].members === 0) world.despawn(fields.views[index].entity);
    if (this.#steering.get('noticeCount') > 0) this.#act(this.#takeNotices());
  }

  #takeNotices(): number[] {
    const steering = this.#steering;
    const notices = Array.from(wordsOf(steering.reserve('notices', 0)).subarray(0, steering.get('noticeCount')));
    steering.set('noticeCount', 0);
    return notices;
  }

  #countMembers(): void {
    this.#steering.set('noticeCount', 0);
    this.#world.kernelFunction(kernels.countMembers)(this.#steering.address);
    if (this.#steering.get('noticeCount') === 0) return;
    const movers = this.#takeNotices().map((notice) => notice >> 3);
    followNewGoals(this.#world, this.fields, movers);
  }

  #steer(dt: number): void {
    const world = this.#world;
    const steering = this.#steering;
    const steerBodies = world.kernelFunction(kernels.steerBodies);
    steering.set('tick', world.tick);
    steering.set('isAnyAccelerating', 0);
    for (let e = steerBodies(steering.address, 0, dt); e !== 0; e = steerBodies(steering.address, e, dt))
      this.fields.viewOf(world.referent(world.columns(Navigator).field, e))?.graph.reserve(PAGES_FOR_AIMING);
    if (steering.get('isAnyAccelerating')) warnOfGravity(world);
  }

  #act(notices: readonly number[]): void {
    const world = this.#world;
    const ofKind = (kind: number): Entity[] =>
      notices.filter((notice) => (notice & 7) === kind).map((notice) => notice >> 3);
    const arrived = ofKind(HAS_ARRIVED);
    const joiners = ofKind(NEEDS_FIELD);
    const { target } = world.columns(Navigator);
    const ended = [...arrived.filter((e) => target[e] === 0), ...ofKind(HAS_LOST_TARGET)];
    for (const entity of arrived) world.emit(NavigationArrived, { entity });
    for (const entity of ofKind(IS_BLOCKED)) world.emit(NavigationBlocked, { entity });
    if (joiners.length > 0) joinFields(world, joiners);
    for (const e of ended) endNavigation(world, e);
  }
}

export const navigationOf = defineCache((world) => new Navigation(world));

export const runNavigation = defineSystem({
  name: 'craton:runNavigation',
  phase: 'physics',
  after: runTweens,
  before: integrateMotion,
  query: navigators,
  run(world, dt) {
    if (world.count(overruled) > 0) for (const e of world.query(overruled)) endNavigation(world, e);
    if (world.count(navigators) + world.count(FlowField) > 0) world.cache(navigationOf).run(dt);
  },
});
