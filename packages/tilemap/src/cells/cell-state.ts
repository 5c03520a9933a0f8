import {
  bool,
  check,
  defineComponent,
  type Entity,
  i16,
  json,
  oneOf,
  type Rect,
  u16,
  type World,
} from '@craton/ecs-core';
import { cellOutline, gridToWorld, isWithin, projectionOf } from '../grid/commands.ts';
import type { Cell, Edges } from '../grid/projection.ts';
import { TileLayer, TileMap } from '../layer/components.ts';
import { mapOf } from '../layer/tree.ts';
import { frameIndexAt } from '../tileset/animation.ts';
import { Placement } from '../tileset/placement.ts';
import { tileIndex } from '../tileset/tile-index.ts';
import { defineCellData, getCellData, setCellData } from './cell-data.ts';
import { checkReadable, checkWritable } from './check-cell.ts';
import { getCell } from './commands.ts';

/** How single cells are drawn. Use `getCellState` and `setCellState`. */
export const CellState = defineCellData('CellState', {
  visible: bool(true),
  z: i16(),
  fog: bool(),
  animation: oneOf(['on', 'off', 'paused']),
  /** The animation frame that a paused cell shows. */
  frame: u16(),
});

export const CellNames = defineComponent('CellNames', {
  cells: json<readonly (readonly [column: number, row: number, name: string])[]>([]),
});

export interface CellSettings {
  readonly visible: boolean;
  /** Orders the cell among the layer's other cells and its sprites. */
  readonly z: number;
  readonly name: string;
  /** Fills the cell's shape with the layer's fog colour. */
  readonly fog: boolean;
  /** `off` shows the placed tile, and `paused` the frame of that moment; `on` rejoins the map's clock. */
  readonly animation: 'on' | 'off' | 'paused';
}

function namesOf(world: World, layer: Entity): readonly (readonly [number, number, string])[] {
  return world.has(layer, CellNames) ? world.get(layer, CellNames).cells : [];
}

export function getCellState(world: World, layer: Entity, cell: Cell): CellSettings {
  const isInside = checkReadable(world, 'getCellState', layer, cell);
  const { frame, ...state } = getCellData(world, layer, cell, CellState);
  const named = namesOf(world, layer).find(([column, row]) => isInside && column === cell.column && row === cell.row);
  return { ...state, name: named?.[2] ?? '' };
}

export function setCellState(world: World, layer: Entity, cell: Cell, settings: Partial<CellSettings>): void {
  checkWritable(world, 'setCellState', layer, cell);
  check.options('setCellState', settings, ['visible', 'z', 'name', 'fog', 'animation']);
  const { name, ...state } = settings;
  if (name !== undefined && typeof name !== 'string') check.fail('setCellState', 'name', 'a string', name);
  let frame: number | undefined;
  if (state.animation === 'paused' && getCellState(world, layer, cell).animation !== 'paused') {
    const map = mapOf(world, layer);
    const animation = tileIndex(world, map).find(getCell(world, layer, cell))?.animation;
    frame = animation ? frameIndexAt(animation, world.columns(TileMap).time[map]) : 0;
  }
  if (Object.keys(state).length > 0) setCellData(world, layer, cell, CellState, { ...state, frame });
  if (name === undefined) return;
  const others = namesOf(world, layer).filter(([column, row]) => column !== cell.column || row !== cell.row);
  world.add(layer, CellNames({ cells: name === '' ? others : [...others, [cell.column, cell.row, name]] }));
}

/** Forgets the names of the cells that a resize left outside. */
export function clipCellNames(world: World, layer: Entity): void {
  if (!world.has(layer, CellNames)) return;
  const cells = namesOf(world, layer).filter(([column, row]) => isWithin(projectionOf(world, layer), column, row));
  world.set(layer, CellNames, { cells });
}

/** The first cell that was given this name. */
export function findCell(world: World, layer: Entity, name: string): Cell | undefined {
  world.expect('findCell', layer, TileLayer);
  const found = namesOf(world, layer).find((named) => named[2] === name);
  return found && { column: found[0], row: found[1] };
}

/** Where a cell's tile is drawn, or undefined if it has none. */
export function placeCell(world: World, layer: Entity, cell: Cell): Placement | undefined {
  const gid = getCell(world, layer, cell);
  const tile = tileIndex(world, mapOf(world, layer)).find(gid);
  const anchor = gridToWorld(world, layer, cell);
  return tile && new Placement().inCell(projectionOf(world, layer), tile, tile, gid).moveBy(anchor.x, anchor.y);
}

/** The box, in the world, that a cell's tile is drawn in, overhang included. */
export function cellDrawBounds(world: World, layer: Entity, cell: Cell): Rect | undefined {
  checkReadable(world, 'cellDrawBounds', layer, cell);
  return placeCell(world, layer, cell)?.bounds();
}

/** How far a cell's tile reaches past each side of the box around the cell's own shape. */
export function cellOverhang(world: World, layer: Entity, cell: Cell): Edges {
  checkReadable(world, 'cellOverhang', layer, cell);
  const drawn = cellDrawBounds(world, layer, cell);
  if (!drawn) return { left: 0, top: 0, right: 0, bottom: 0 };
  const outline = cellOutline(world, layer, cell);
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  return {
    left: Math.max(0, Math.min(...xs) - drawn.x),
    top: Math.max(0, Math.min(...ys) - drawn.y),
    right: Math.max(0, drawn.x + drawn.width - Math.max(...xs)),
    bottom: Math.max(0, drawn.y + drawn.height - Math.max(...ys)),
  };
}
