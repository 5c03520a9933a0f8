import { cos, type Point, type Rect, sin } from '@craton/ecs-core';
import { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, ROTATE_120 } from '../cells/gids.ts';
import type { Projection } from '../grid/projection.ts';
import type { Tile } from './tile-index.ts';

export function turnsBySixths({ grid: { projection } }: Projection): boolean {
  return projection === 'hexagonal' || projection === 'hexFlat' || projection === 'hexPointed';
}

/**
 * Where Tiled draws a tile's picture: a parallelogram with the picture's top-left corner at `x, y`, its top edge along
 * `ux, uy` and its left edge along `vx, vy`. One can be reused, so that placing allocates nothing.
 */
export class Placement {
  x = 0;
  y = 0;
  ux = 0;
  uy = 0;
  vx = 0;
  vy = 0;

  /** From a cell's anchor. `shown` is the placed tile, or its frame of the moment, which takes the placed one's size. */
  inCell(projection: Projection, placed: Tile, shown: Tile, gid: number): this {
    const fillsCell = placed.tileset.renderSize === 'grid';
    const width = fillsCell ? projection.grid.tileWidth : placed.width;
    const height = fillsCell ? projection.grid.tileHeight : placed.height;
    return this.inBox(shown, gid, width, height, turnsBySixths(projection)).moveBy(
      projection.tileBase.x,
      projection.tileBase.y - height,
    );
  }

  /** From a cell's anchor to where its tile is drawn in the grid, which can be a pixel off the cell: see `Grid`. */
  moveToCell(projection: Projection, column: number, row: number): this {
    const nudge = projection.nudges[(column + row) & 1];
    return this.moveBy(projection.anchorX(column, row) + nudge.x, projection.anchorY(column, row) + nudge.y);
  }

  /** From the top-left corner of the box that the tile is stretched to. */
  inBox(tile: Tile, gid: number, width: number, height: number, isHexagonal: boolean): this {
    let scaleX = width / tile.width;
    let scaleY = height / tile.height;
    if (tile.tileset.keepsAspect) scaleX = scaleY = Math.min(scaleX, scaleY);
    const isSwapped = !isHexagonal && (gid & FLIP_DIAGONAL) !== 0;
    const signX = gid & FLIP_HORIZONTAL ? -1 : 1;
    const signY = gid & FLIP_VERTICAL ? -1 : 1;
    this.ux = isSwapped ? 0 : signX * scaleX * tile.width;
    this.uy = isSwapped ? signY * scaleX * tile.width : 0;
    this.vx = isSwapped ? signX * scaleY * tile.height : 0;
    this.vy = isSwapped ? 0 : signY * scaleY * tile.height;
    this.x = -(this.ux + this.vx) / 2;
    this.y = -(this.uy + this.vy) / 2;
    if (isHexagonal) this.rotate((((gid & FLIP_DIAGONAL ? 1 : 0) + (gid & ROTATE_120 ? 2 : 0)) * Math.PI) / 3);
    // A swapped tile keeps its bottom-left corner.
    const shift = isSwapped ? (height - width) / 2 : 0;
    const { offset } = tile.tileset;
    return this.moveBy(width / 2 + offset.x * scaleX + shift, height / 2 + offset.y * scaleY + shift);
  }

  moveBy(x: number, y: number): this {
    this.x += x;
    this.y += y;
    return this;
  }

  /** Clockwise about (0, 0). */
  rotate(radians: number): this {
    if (radians === 0) return this;
    const { x, y, ux, uy, vx, vy } = this;
    const c = cos(radians);
    const s = sin(radians);
    this.x = x * c - y * s;
    this.y = x * s + y * c;
    this.ux = ux * c - uy * s;
    this.uy = ux * s + uy * c;
    this.vx = vx * c - vy * s;
    this.vy = vx * s + vy * c;
    return this;
  }

  /** The point at these fractions of the picture's width and height. */
  pointAt(across: number, down: number): Point {
    return { x: this.x + across * this.ux + down * this.vx, y: this.y + across * this.uy + down * this.vy };
  }

  bounds(): Rect {
    const { x, y, ux, uy, vx, vy } = this;
    return {
      x: x + Math.min(0, ux) + Math.min(0, vx),
      y: y + Math.min(0, uy) + Math.min(0, vy),
      width: Math.abs(ux) + Math.abs(vx),
      height: Math.abs(uy) + Math.abs(vy),
    };
  }
}
