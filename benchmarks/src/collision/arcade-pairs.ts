import type * as Phaser from 'phaser';
import type { ArcadeBody } from './arcade-level.ts';

type ArcadeWorld = Phaser.Physics.Arcade.World;
type Edges = Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;

/** A body that knows its place in a list, so that each pair of the list is tried once. */
export type OrderedBody = ArcadeBody & { readonly order: number };

const area = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

/** Arcade's tree is an RBush, but Phaser's types leave its methods out. */
interface BodyTree {
  search(within: typeof area): ArcadeBody[];
}

/** The moving bodies whose bounds touch an area. Arcade builds its tree at the first search of a step. */
export function bodiesNear(world: ArcadeWorld, { left, top, right, bottom }: Edges): ArcadeBody[] {
  area.minX = left;
  area.minY = top;
  area.maxX = right;
  area.maxY = bottom;
  return (world.tree as unknown as BodyTree).search(area);
}

/** Collides a list of bodies with each other. They must be the only bodies in the world that have an `order`. */
export function separatePairs<B extends OrderedBody>(
  world: ArcadeWorld,
  bodies: readonly B[],
  onCollide?: (a: B, b: B) => void,
): void {
  for (const body of bodies) {
    for (const near of bodiesNear(world, body)) {
      const other = near as B;
      if (other.order > body.order && world.separate(body, other)) onCollide?.(body, other);
    }
  }
}
