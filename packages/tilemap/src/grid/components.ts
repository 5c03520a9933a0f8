import { bool, defineComponent, f64, i32, oneOf, u32 } from '@craton/ecs-core';
import { RENDER_ORDERS } from '../tiled/nodes.ts';

/** `staggered`, `hexagonal` and `oblique` are Tiled's; the two `hex` ones are regular cases of `hexagonal`. */
const PROJECTIONS = [
  'orthogonal',
  'isometric',
  'isometricAxial',
  'hexFlat',
  'hexPointed',
  'staggered',
  'hexagonal',
  'oblique',
] as const;

export type ProjectionName = (typeof PROJECTIONS)[number];

/** Where cells lie. Each tile layer has one, and a map's is what its new layers start from. */
export const Grid = defineComponent('Grid', {
  projection: oneOf(PROJECTIONS),
  tileWidth: f64(32),
  tileHeight: f64(32),
  columns: u32(),
  rows: u32(),
  /** An infinite grid has cells everywhere, negative ones too; `columns` and `rows` do not bound it. */
  infinite: bool(),
  /** The anchor of cell (0, 0), from the layer's offset. */
  originX: f64(),
  originY: f64(),
  /** A wrapped axis loops: in drawing, in neighbours and for grid movers. */
  wrapX: bool(),
  wrapY: bool(),
  /** For orthogonal and oblique grids; the others draw by screen row. */
  renderOrder: oneOf(RENDER_ORDERS),
  staggerAxis: oneOf(['x', 'y'], 'y'),
  staggerIndex: oneOf(['odd', 'even']),
  hexSide: i32(),
  /** Pixels to the right per row, and down per column. */
  skewX: f64(),
  skewY: f64(),
  /**
   * On an isometric grid, pixels by which tiles are drawn off their cells: across where column plus row is even and
   * where it is odd, and down. Loading sets them for odd tile sizes, to match Tiled. Logic never sees them.
   */
  nudgeEvenX: f64(),
  nudgeOddX: f64(),
  nudgeY: f64(),
});
