// One tick of collision. Anything may have moved a body since the last tick; this makes those moves legal.
//
//  1. Refresh    Tile layers and shapes follow the world's changes, and the obstacles (solid bodies and Tiled's
//                triggers) are sorted into a grid.                                    space.ts, kernel/obstacle-grid.as
//  2. Fast path  Bodies in the open and walkers on floors and slopes are settled in bulk.           kernel/fast-path.as
//  3. Sweep      Each other dynamic body is carried and pushed by moving solids, and then moves and slides through
//                the solids. One that is inside a solid escapes, or is crushed.                          kernel/move.as
//  4. Broad phase  Finds the pairs of dynamic bodies that may touch.                              kernel/broad-phase.as
//  5. Solver     Parts them. Its pushes are swept through the solids too, and if one is blocked or reaches new
//                neighbours, it goes round again.                                  kernel/solver.as, kernel/pushes.as
//  6. Sensors    Triggers are tested against each body's whole move.                                  kernel/sensors.as
//  7. Contacts   This tick's are compared with the last tick's, which gives the events.                     contacts.ts
//
// The work is done by one kernel, on the world's columns. It cannot allocate, so this file makes room for each stage.
// All that lasts from one tick to the next is in the world, and no result depends on what a cache holds.
import { defineCache, defineSystem, type DirectKernel, type Entity, Teleported, type World } from '@craton/ecs-core';
import { setBit } from '@craton/ecs-core/internal';
import { followWithBodies, runFollows } from '../follow/run-follows.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { locateMover } from '../grid/place-movers.ts';
import { runTweens } from '../tween/run-tweens.ts';
import { bodies, Body, Contacts, Crushed } from './components.ts';
import { ContactList } from './contacts.ts';
import { drainBits, updateCrushed } from './crushing.ts';
import kernels, { layouts } from './kernel/main.as';
import { forgetLayerMoves, lastShapesOf, measureLayerMoves, SHAPE_FLOATS } from './last-tick.ts';
import { allocateBitset, ScratchStruct, wordsOf } from './scratch.ts';
import { Space } from './space.ts';

const MOST_SOLVER_ROUNDS = 5;
/** What a stage returns when it is done. Else it has run out of room for contacts, and returns where to go on from. */
const DONE = -1;
const PER_MEMBER = ['entities', 'pending', 'buckets', 'lefts', 'tops', 'rights', 'bottoms', 'members', 'sortedBuckets'];

class Pipeline {
  /** A bit for each body that was spawned or teleported for this tick. */
  readonly justPlaced: Uint32Array;
  readonly #world: World;
  readonly #space: Space;
  readonly #contacts: ContactList;
  readonly #broadPhase: ScratchStruct;
  readonly #step: ScratchStruct;
  readonly #solver: ScratchStruct;
  readonly #crushed: Uint32Array;
  readonly #displaced: Uint32Array;
  #frame: GridFrame;

  constructor(world: World) {
    this.#world = world;
    this.#space = Space.of(world);
    this.#frame = GridFrame.of(world);
    this.#contacts = new ContactList(world);
    this.#broadPhase = new ScratchStruct(world, layouts.BroadPhase, {}, [...PER_MEMBER, 'starts', 'pairs']);
    this.justPlaced = allocateBitset(world);
    this.#crushed = allocateBitset(world);
    this.#displaced = allocateBitset(world);
    const parts = {
      space: this.#space.struct.address,
      bodies: this.#space.bodies.address,
      contacts: this.#contacts.struct.address,
      broadPhase: this.#broadPhase.address,
      sensing: allocateBitset(world),
      waiting: allocateBitset(world),
      hasRecord: allocateBitset(world),
      justPlaced: this.justPlaced,
      crushed: this.#crushed,
      displaced: this.#displaced,
      maxSlope: NaN,
    };
    this.#step = new ScratchStruct(world, layouts.Step, parts, ['swept', 'riders', 'pressures', 'crushers']);
    const manifold = world.memory.allocate(Uint8Array, layouts.Manifold.size);
    this.#solver = new ScratchStruct(world, layouts.Solver, { step: this.#step.address, manifold }, ['bodyOfMember']);
  }

  placeNewBodies(): void {
    this.#space.followEntities();
    this.#kernel('placeNewBodies')(this.#step.address);
  }

  run(dt: number): void {
    const world = this.#world;
    const space = this.#space;
    const step = this.#step;
    space.refresh(false);
    this.placeNewBodies();
    space.fileObstacles();
    space.struct.set('hasMovingLayers', Number(measureLayerMoves(world, space.layers.list)));
    this.#makeRoom();
    this.#moveBodies(dt);
    if (this.#findPairs() > 0) this.#solve();
    this.#runStage('senseObstacles', step);
    if (step.get('displacedCount') > 0) this.#locateGridMovers();
    this.#kernel('endMoves')(step.address);
    this.#contacts.endTick(step);
    if (step.get('crushedCount') + world.count(Crushed) === 0) return;
    step.set('crushedCount', 0);
    const { buffer, byteOffset, length } = step.reserve('pressures', 0);
    updateCrushed(
      world,
      this.#crushed,
      wordsOf(step.reserve('crushers', 0)),
      new Float32Array(buffer, byteOffset, 2 * length),
    );
  }

  #kernel(name: string): DirectKernel {
    return this.#world.kernelFunction(kernels[name]);
  }

  #makeRoom(): void {
    const world = this.#world;
    const count = world.count(bodies);
    const rows = 32 * world.bitWords;
    const broadPhase = this.#broadPhase;
    for (let index = 0; index < PER_MEMBER.length; index++) broadPhase.reserve(PER_MEMBER[index], 4 * (count + 4));
    broadPhase.reserve('boxes', 16 * count);
    broadPhase.reserve('starts', 4 * (4 * count + 68));
    this.#step.reserve('swept', 8 * count);
    this.#step.reserve('riders', 4 * count);
    this.#step.reserve('crushers', 4 * rows);
    this.#step.reserve('pressures', 8 * rows);
    this.#step.reserve('records', layouts.SweepRecord.size * rows);
    this.#solver.reserve('bodyOfMember', 4 * count);
    this.#contacts.beginTick();
    this.#contacts.reserve(count);
  }

  #moveBodies(dt: number): void {
    const step = this.#step;
    const shapes = lastShapesOf(this.#world);
    step.set('lastShapes', shapes.view);
    step.set('firstNewShape', shapes.view.length);
    step.set('endNewShape', 0);
    this.#kernel('moveSimpleBodies')(step.address, dt);
    this.#runStage('sweepBodies', step);
    const end = step.get('endNewShape');
    if (end > 0) shapes.edit(SHAPE_FLOATS * step.get('firstNewShape'), SHAPE_FLOATS * end);
  }

  #runStage(name: string, struct: ScratchStruct): void {
    const stage = this.#kernel(name);
    for (let at = stage(struct.address, 0); at !== DONE; at = stage(struct.address, at))
      this.#contacts.reserve(this.#world.count(bodies) + this.#space.layers.list.length + 1);
  }

  /** Returns how many there are. */
  #findPairs(): number {
    const broadPhase = this.#broadPhase;
    const findPairs = this.#kernel('findPairs');
    broadPhase.set('pairRoom', broadPhase.reserve('pairs', 0).length - 1);
    const count = findPairs(this.#step.address);
    if (count <= broadPhase.get('pairRoom')) return count;
    broadPhase.set('pairRoom', broadPhase.reserve('pairs', 8 * (count + 1)).length - 1);
    return findPairs(this.#step.address);
  }

  #solve(): void {
    const solver = this.#solver;
    solver.reserve('bodies', layouts.SolverBody.size * this.#broadPhase.get('count'));
    for (let round = 0, hasNewPairs = true; round < MOST_SOLVER_ROUNDS; round++) {
      const pairCount = this.#broadPhase.get('pairCount');
      this.#contacts.reserve(pairCount);
      solver.reserve('constraints', layouts.Constraint.size * pairCount);
      if (hasNewPairs) this.#kernel('buildConstraints')(solver.address);
      this.#kernel('solveConstraints')(solver.address, Number(round === MOST_SOLVER_ROUNDS - 1));
      this.#runStage('applyPushes', solver);
      hasNewPairs = solver.get('needsPairs') !== 0;
      if (hasNewPairs) this.#findPairs();
      else if (solver.get('wasBlocked') === 0) break;
    }
    this.#kernel('endSolving')(solver.address);
    this.#contacts.reserve(this.#broadPhase.get('pairCount'));
    this.#kernel('sensePairs')(solver.address);
  }

  #locateGridMovers(): void {
    this.#frame = GridFrame.of(this.#world);
    this.#step.set('displacedCount', 0);
    drainBits(this.#world, this.#displaced, this.#locate);
  }

  readonly #locate = (mover: Entity): void => locateMover(this.#world, this.#frame, mover);
}

const pipelines = defineCache((world) => new Pipeline(world));

/** Runs before anything moves, to note where new and teleported bodies start from. */
export const startBodies = defineSystem({
  name: 'startBodies',
  before: runTweens,
  phase: 'physics',
  query: bodies,
  run(world) {
    const jumps = world.read(Teleported);
    for (let index = 0; index < jumps.length; index++) {
      const { entity, x, y } = jumps[index];
      if (entity === undefined || !world.has(entity, Body)) continue;
      world.set(entity, Body, { lastX: x, lastY: y, placed: true, onGround: false });
      if (world.count(bodies) > 0) setBit(world.cache(pipelines).justPlaced, entity);
      world.remove(entity, Crushed);
    }
    if (world.count(bodies) > 0) world.cache(pipelines).placeNewBodies();
  },
});

export const collide = defineSystem({
  name: 'collide',
  after: followWithBodies,
  before: runFollows,
  phase: 'physics',
  query: bodies,
  run(world, dt) {
    const hasWork =
      world.count(bodies) + world.count(Crushed) > 0 || world.resourceBuffer(Contacts, 'pairs').view[0] > 0;
    if (hasWork) world.cache(pipelines).run(dt);
    else forgetLayerMoves(world);
  },
});
