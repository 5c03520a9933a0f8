// Solids' shapes in the world's memory, where the kernel reads them. Those that are alike are cut and kept once.
import { defineCache, hypot, type Point, type World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import type { Convex } from './convex.ts';
import { layouts } from './kernel/main.as';
import { wordsOf } from './scratch.ts';

const { Shape, Piece, Corner } = layouts;
const doublesIn = (bytes: number): number => Math.ceil(bytes / 8);

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boundsOf(points: readonly Point[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

/** What the kernel's short cuts need to know of a tile's shape. */
export interface TileTraits {
  readonly isFlatFloor: boolean;
  readonly overhangs: boolean;
}

interface Edge {
  readonly start: Point;
  readonly normal: Point;
}

function edgesOf(points: readonly Point[]): Edge[] {
  return points.map((start, index) => {
    const end = points[(index + 1) % points.length];
    const length = hypot(end.x - start.x, end.y - start.y) || 1;
    return { start, normal: { x: (end.y - start.y) / length, y: (start.x - end.x) / length } };
  });
}

/** Writes the kernel's structs one after another. Positions are in doubles from the start of the block. */
class ShapeWriter {
  readonly block: Float64Array;
  readonly #words: Uint32Array;
  #end = 0;

  constructor(world: World, variants: readonly (readonly Convex[])[]) {
    const pieces = variants.flat();
    const cornerCount = pieces.reduce((sum, { points }) => sum + points.length, 0);
    const structs = variants.length * doublesIn(Shape.size) + pieces.length * doublesIn(Piece.size);
    this.block = world.memory.allocate(Float64Array, FLIPS / 2 + structs + 2 * cornerCount * doublesIn(Corner.size));
    this.#words = wordsOf(this.block);
    this.#take(FLIPS / 2);
  }

  /** Sets one entry of the list at the start of the block. */
  list(index: number, address: number): void {
    this.#words[index] = address;
  }

  /** Returns its address, or 0 if there are no pieces. */
  writeShape(pieces: readonly Convex[], traits?: TileTraits): number {
    if (pieces.length === 0) return 0;
    const shape = this.#take(doublesIn(Shape.size));
    const first = this.#take(pieces.length * doublesIn(Piece.size));
    this.#writeBounds(shape, Shape, boundsOf(pieces.flatMap(({ points }) => points)));
    this.#writeWords(shape, Shape, {
      pieces: this.addressOf(first),
      pieceCount: pieces.length,
      isFlatFloor: traits?.isFlatFloor ? 1 : 0,
      overhangs: traits?.overhangs ? 1 : 0,
    });
    pieces.forEach((piece, index) => this.#writePiece(first + index * doublesIn(Piece.size), piece));
    return this.addressOf(shape);
  }

  addressOf(position: number): number {
    return this.block.byteOffset + 8 * position;
  }

  #take(doubles: number): number {
    this.#end += doubles;
    return this.#end - doubles;
  }

  #writePiece(at: number, { points, oneWay }: Convex): void {
    const edges = edgesOf(points);
    const slanted = edges.filter(({ normal }) => normal.x * normal.y !== 0);
    this.#writeBounds(at, Piece, boundsOf(points));
    this.#writeWords(at, Piece, {
      corners: this.#writeEdges(edges),
      cornerCount: edges.length,
      slanted: this.#writeEdges(slanted),
      slantedCount: slanted.length,
      oneWay: Number(oneWay),
    });
  }

  #writeEdges(edges: readonly Edge[]): number {
    const address = this.addressOf(this.#end);
    for (const { start, normal } of edges) {
      const at = this.#take(doublesIn(Corner.size));
      this.block.set([start.x, start.y], at + fieldIndex(Corner, 'point'));
      this.block.set([normal.x, normal.y], at + fieldIndex(Corner, 'normal'));
    }
    return address;
  }

  #writeBounds(at: number, layout: typeof Shape, { left, top, right, bottom }: Bounds): void {
    this.block.set([left, top], at + fieldIndex(layout, 'least'));
    this.block.set([right, bottom], at + fieldIndex(layout, 'most'));
  }

  #writeWords(at: number, layout: typeof Shape, values: Record<string, number>): void {
    for (const [name, value] of Object.entries(values)) this.#words[2 * at + fieldIndex(layout, name)] = value;
  }
}

/** A tile has a variant for each combination of its gid's four flip bits. */
export const FLIPS = 16;

export interface StoredShape {
  readonly key: string;
  /** Its pieces: one list, or one for each flip. */
  readonly variants: readonly (readonly Convex[])[];
  /** The address of a list with the address of the kernel's `Shape` for each flip, and the first of those. */
  readonly flipsAddress: number;
  readonly address: number;
}

interface Entry extends StoredShape {
  readonly block: Float64Array;
  users: number;
}

export class ShapeMemory {
  static readonly #perWorld = defineCache((world) => new ShapeMemory(world));
  readonly #world: World;
  readonly #entries = new Map<string, Entry>();

  private constructor(world: World) {
    this.#world = world;
  }

  static of(world: World): ShapeMemory {
    return world.cache(ShapeMemory.#perWorld);
  }

  /** The key must hold all that `cut` depends on. Release the shape when it is no longer used. */
  acquire(key: string, cut: () => Convex[][], traitsOf?: (pieces: readonly Convex[]) => TileTraits): StoredShape {
    let entry = this.#entries.get(key);
    if (!entry) {
      const variants = cut();
      const writer = new ShapeWriter(this.#world, variants);
      const addresses = variants.map((pieces) => writer.writeShape(pieces, traitsOf?.(pieces)));
      for (let flips = 0; flips < FLIPS; flips++) writer.list(flips, addresses[flips % addresses.length]);
      const { block } = writer;
      entry = { key, variants, flipsAddress: block.byteOffset, address: addresses[0], block, users: 0 };
      this.#entries.set(key, entry);
    }
    entry.users++;
    return entry;
  }

  release(shape: StoredShape | undefined): void {
    const entry = shape && this.#entries.get(shape.key);
    if (!entry || --entry.users > 0) return;
    this.#entries.delete(entry.key);
    this.#world.memory.free(entry.block);
  }
}

/** The piece that stands for every box body, or every one-way one. The kernel fills in its corners. */
export function allocateBodyBox(world: World, oneWay: boolean): number {
  const points = [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 1, y: 1 },
    { x: 0, y: 1 },
  ];
  const writer = new ShapeWriter(world, [[{ points, oneWay }]]);
  const shape = writer.writeShape([{ points, oneWay }]);
  const words = wordsOf(writer.block);
  const wordAt = (address: number): number => (address - writer.block.byteOffset) / 4;
  const piece = words[wordAt(shape) + fieldIndex(Shape, 'pieces')];
  words[wordAt(piece) + fieldIndex(Piece, 'isBodyBox')] = 1;
  return piece;
}
