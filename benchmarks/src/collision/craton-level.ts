import { createGame, type Entity, type Game, type GameOptions, Position, type World } from 'craton';
import { Body, collision, movement } from 'craton/movement';
import {
  addTileset,
  createMap,
  createTileLayer,
  loadImage,
  setCell,
  setTile,
  type ShapeData,
  tilemap,
} from 'craton/tilemap';
import { encode } from 'fast-png';
import { CELL_SIZES, FALLING, type Level, type Point, RISING, TILE, WALL } from './level.ts';
import type { Simulation } from './simulation.ts';

export interface CratonSimulation<L extends Level> extends Simulation<L> {
  readonly game: Game;
}

interface LevelOptions extends Pick<GameOptions, 'systems' | 'plugins'> {
  /** How many entities the scene adds to the level's own. */
  readonly entities: number;
  readonly indexed?: boolean;
}

const TILE_KINDS = 3;
/** Room for the map, its tileset and its layer. */
const MAP_ENTITIES = 16;

/** A map's cells hold 0 for no tile, and count their tiles from 1. */
const gidOf = (tile: number): number => tile + 1;

function slope(peakX: number): ShapeData {
  const points = [
    { x: 0, y: TILE },
    { x: peakX, y: 0 },
    { x: TILE, y: TILE },
  ];
  return { shape: 'polygon', x: 0, y: 0, points };
}

async function addMap({ world, assets }: Game, { projection, rows }: Level): Promise<void> {
  const { tileWidth, tileHeight } = CELL_SIZES[projection];
  const width = TILE_KINDS * tileWidth;
  assets.provide('tiles.png', encode({ width, height: tileHeight, data: new Uint8Array(width * tileHeight * 4) }));
  const map = createMap(world, { projection, tileWidth, tileHeight, columns: rows[0].length, rows: rows.length });
  addTileset(world, map, { image: await loadImage('tiles.png', { assets }), tileWidth, tileHeight });
  setTile(world, map, gidOf(WALL), { properties: { solid: true } });
  setTile(world, map, gidOf(RISING), { shapes: [slope(TILE)] });
  setTile(world, map, gidOf(FALLING), { shapes: [slope(0)] });
  const layer = createTileLayer(world, map);
  rows.forEach((tiles, row) => tiles.forEach((tile, column) => setCell(world, layer, { column, row }, gidOf(tile))));
}

/** A game that holds a level's tiles and solid objects. It needs no browser and no files. */
export async function cratonLevel(level: Level, options: LevelOptions): Promise<Game> {
  const { entities, systems, indexed, plugins = [] } = options;
  const game = await createGame({
    capacity: MAP_ENTITIES + level.solids.length + entities,
    plugins: [tilemap(), movement(), collision({ indexed }), ...plugins],
    systems,
  });
  await addMap(game, level);
  for (const { x, y, width, height } of level.solids)
    game.world.spawn(Position({ x, y }), Body({ type: 'solid', width, height }));
  return game;
}

export function positionsOf(world: World, entities: readonly Entity[]): Point[] {
  const { x, y } = world.columns(Position);
  return entities.map((e) => ({ x: x[e], y: y[e] }));
}
