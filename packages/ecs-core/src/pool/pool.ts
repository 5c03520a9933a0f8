import type { Prefab } from '../component/definition.ts';
import type { Entity } from '../entity/entity-table.ts';
import { lowestBit } from '../memory/bits.ts';
import type { WorldState } from '../world/state.ts';
import { checkWritable, despawn, spawn } from '../world/structure.ts';
import { Recipe } from './recipe.ts';

const NO_BLOCK = -1;

/**
 * A prefab made ready for one world. A game has the same hash with pools as with `spawn` and `despawn`.
 *
 * A run of takes or releases only notes bits; they are written out, a block of 32 ids at a time, before anything else
 * looks at the world.
 */
export class Pool {
  readonly prefab: Prefab;
  readonly #state: WorldState;
  readonly #archetypeIds: Uint32Array;
  #recipe: Recipe | undefined;
  /** Free ids of one block that have their values already, and those of them that are not taken yet. */
  #takeBlock = 0;
  #reserved = 0;
  #untaken = 0;
  /** The block whose entities of the prefab's archetype can be released, but for parents. */
  #releaseBlock = NO_BLOCK;
  #archetypeId = 0;
  #parents = 0;
  #released = 0;

  /** @internal */
  constructor(state: WorldState, prefab: Prefab) {
    this.prefab = prefab;
    this.#state = state;
    this.#archetypeIds = state.archetypes.idOfEntity;
  }

  /** As `world.spawn(prefab)`. Every field starts afresh; write the entity's own values to the columns. */
  take(): Entity {
    const untaken = this.#untaken;
    if (untaken === 0) return this.#reserve();
    this.#untaken = untaken & (untaken - 1);
    return (this.#takeBlock << 5) | lowestBit(untaken);
  }

  /** As `world.despawn(entity)`, whatever the entity has gained or lost since it was taken. */
  release(entity: Entity): void {
    const isNeighbour = entity >> 5 === this.#releaseBlock && this.#archetypeIds[entity] === this.#archetypeId;
    if (isNeighbour && (this.#parents & (1 << entity)) === 0) this.#released |= 1 << entity;
    else this.#releaseFirst(entity);
  }

  /** @internal */
  settle(): void {
    const recipe = this.#recipe as Recipe;
    const taken = this.#reserved & ~this.#untaken;
    if (taken !== 0) recipe.spawn(this.#takeBlock, taken);
    if (this.#released !== 0) recipe.despawn(this.#releaseBlock, this.#released);
    this.#reserved = this.#untaken = this.#released = 0;
    this.#releaseBlock = NO_BLOCK;
  }

  #reserve(): Entity {
    const state = this.#state;
    // A second take in a row suggests a volley. A lone one should not pay for stamping 32 rows.
    const isVolley = this.#reserved !== 0;
    const recipe = this.#prepare('pool.take');
    if (!recipe.canSpawn || !state.entities.canNumberBlock) return spawn(state, 'pool.take', [this.prefab]);
    const first = state.entities.lowestFree();
    this.#takeBlock = first >> 5;
    this.#reserved = this.#untaken = isVolley ? state.entities.freeFrom(first) : 1 << first;
    recipe.stamp(this.#takeBlock, this.#reserved);
    state.unsettled = this;
    return this.take();
  }

  #releaseFirst(entity: Entity): void {
    const state = this.#state;
    const { archetype, canDespawn } = this.#prepare('pool.release');
    const isPlain = canDespawn && state.entities.isAlive(entity) && this.#archetypeIds[entity] === archetype.id;
    if (!isPlain || state.dying.size > 0 || state.hierarchy.hasChildren(entity)) {
      return despawn(state, 'pool.release', entity);
    }
    this.#releaseBlock = entity >> 5;
    this.#archetypeId = archetype.id;
    this.#parents = state.hierarchy.parentsIn(this.#releaseBlock);
    this.#released = 1 << entity;
    state.unsettled = this;
  }

  #prepare(where: string): Recipe {
    const state = this.#state.settled();
    checkWritable(state, where);
    if (this.#recipe?.version === state.recipeVersion) return this.#recipe;
    const recipe = new Recipe(state, where, this.prefab);
    this.#recipe?.free();
    return (this.#recipe = recipe);
  }
}
