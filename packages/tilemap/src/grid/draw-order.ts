import type { Cell, Projection } from './projection.ts';

/** The order in which Tiled draws two cells. */
export function compareCells(projection: Projection, a: Cell, b: Cell): number {
  const { projection: name, renderOrder } = projection.grid;
  if (name === 'orthogonal' || name === 'oblique') {
    return (
      (a.row - b.row) * (renderOrder.endsWith('up') ? -1 : 1) ||
      (a.column - b.column) * (renderOrder.startsWith('left') ? -1 : 1)
    );
  }
  return (
    projection.anchorY(a.column, a.row) - projection.anchorY(b.column, b.row) ||
    projection.anchorX(a.column, a.row) - projection.anchorX(b.column, b.row)
  );
}
