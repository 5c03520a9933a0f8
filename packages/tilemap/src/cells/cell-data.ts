import {
  type AnyComponent,
  buffer,
  type BufferField,
  check,
  defineComponent,
  type Entity,
  type EntityBuffer,
  type Field,
  type Fields,
  type Values,
  type World,
} from '@craton/ecs-core';
import { unmetExpectation } from '@craton/ecs-core/internal';
import { isWithin, projectionOf } from '../grid/commands.ts';
import type { Cell } from '../grid/projection.ts';
import { CHUNK_CELLS, CHUNK_SHIFT, CHUNK_SIZE, type ChunkIndex, chunkIndex } from './chunks.ts';
import { checkReadable, checkWritable } from './check-cell.ts';

/** Typed values for each cell. It is a component of the layer, so it is hashed and saved as any other. */
export interface CellData<F extends Fields = Fields> extends AnyComponent {
  readonly cellFields: F;
}

const CHUNKS = '$chunks';
const KINDS = ['float', 'integer', 'bool', 'choice', 'entity'];

/** Fields may be numbers, booleans, `oneOf` words and entities. Storage is taken a chunk at a time, where values are set. */
export function defineCellData<F extends Readonly<Record<string, Field>>>(name: string, cellFields: F): CellData<F> {
  defineComponent(name, cellFields);
  for (const [key, { kind }] of Object.entries(cellFields))
    check.oneOf('defineCellData', `the kind of ${name}.${key}`, kind, KINDS);
  const buffers = Object.entries(cellFields).map(([key, field]) => [key, buffer(field.column)]);
  const fields = { ...Object.fromEntries(buffers), [CHUNKS]: buffer(Int32Array) };
  return Object.freeze({ kind: 'component', name, fields, transient: false, cellFields });
}

/** One field's values on a layer that has the data, in the order of `cellDataChunks`. */
export function cellDataBuffer(world: World, layer: Entity, data: CellData, field: string): EntityBuffer {
  return world.buffer(layer, data as AnyComponent & { fields: Record<string, BufferField> }, field);
}

export function cellDataChunks(world: World, layer: Entity, data: CellData): ChunkIndex {
  return chunkIndex(world, cellDataBuffer(world, layer, data, CHUNKS) as EntityBuffer<Int32Array>);
}

function encode(world: World, { kind, choices }: Field, value: unknown): number {
  if (kind === 'entity') return value === undefined ? 0 : world.ref(value as Entity);
  return choices ? choices.indexOf(value as string) : Number(value);
}

function decode(world: World, { kind, choices }: Field, raw: number): unknown {
  if (kind === 'entity') return world.deref(raw);
  return kind === 'bool' ? raw !== 0 : choices ? choices[raw] : raw;
}

function fieldsOf(where: string, data: CellData): [string, Field][] {
  if (!data?.cellFields) check.fail(where, 'data', 'from defineCellData', data);
  return Object.entries(data.cellFields as Record<string, Field>);
}

/** A plain copy; the defaults for a cell that was never set, or is outside the layer. */
export function getCellData<F extends Fields>(world: World, layer: Entity, cell: Cell, data: CellData<F>): Values<F> {
  const fields = fieldsOf('getCellData', data);
  const isStored = checkReadable(world, 'getCellData', layer, cell) && world.has(layer, data);
  const index = isStored ? cellDataChunks(world, layer, data).indexOf(cell.column, cell.row) : -1;
  const values = fields.map(([name, field]) => [
    name,
    index < 0 ? field.initial : decode(world, field, cellDataBuffer(world, layer, data, name).view[index]),
  ]);
  return Object.fromEntries(values);
}

/** Sets the given fields of one cell. */
export function setCellData<F extends Fields>(
  world: World,
  layer: Entity,
  cell: Cell,
  data: CellData<F>,
  values: NoInfer<Partial<Values<F>>>,
): void {
  const fields = fieldsOf('setCellData', data);
  checkWritable(world, 'setCellData', layer, cell);
  check.options(
    'setCellData',
    values,
    fields.map(([name]) => name),
  );
  const writes = fields.flatMap(([name, field]): [string, number][] => {
    const value = (values as Record<string, unknown>)[name];
    if (value === undefined && !(field.kind === 'entity' && name in values)) return [];
    const expected = unmetExpectation(field, value);
    if (expected) check.fail('setCellData', `${data.name}.${name}`, expected, value);
    return [[name, encode(world, field, value)]];
  });

  world.add(layer, data);
  const chunks = cellDataChunks(world, layer, data);
  if (chunks.indexOf(cell.column, cell.row) < 0) {
    const start = chunks.count * CHUNK_CELLS;
    for (const [name, field] of fields) {
      const stored = cellDataBuffer(world, layer, data, name);
      stored.resize(start + CHUNK_CELLS);
      stored.edit(start).fill(encode(world, field, field.initial), start);
    }
    chunks.append([cell.column >> CHUNK_SHIFT, cell.row >> CHUNK_SHIFT]);
  }
  const index = chunks.indexOf(cell.column, cell.row);
  for (const [name, raw] of writes) cellDataBuffer(world, layer, data, name).edit(index, index + 1)[index] = raw;
}

/** Resets all data of the cells that a resize left outside. */
export function clipCellData(world: World, layer: Entity): void {
  const projection = projectionOf(world, layer);
  for (const data of world
    .componentsOf(layer)
    .filter((component): component is CellData => 'cellFields' in component)) {
    const chunks = cellDataChunks(world, layer, data);
    for (const [name, field] of fieldsOf('resizeLayer', data)) {
      const view = cellDataBuffer(world, layer, data, name).edit();
      const initial = encode(world, field, field.initial);
      for (let index = 0; index < view.length; index++) {
        const slot = Math.floor(index / CHUNK_CELLS);
        const column = chunks.chunkX(slot) * CHUNK_SIZE + (index % CHUNK_SIZE);
        const row = chunks.chunkY(slot) * CHUNK_SIZE + ((index % CHUNK_CELLS) >> CHUNK_SHIFT);
        if (!isWithin(projection, column, row)) view[index] = initial;
      }
    }
  }
}
