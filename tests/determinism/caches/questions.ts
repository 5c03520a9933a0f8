// What a run asks of both worlds. A question takes what an action does, changes nothing, and gives JSON.
import { Position } from 'craton';
import * as move from 'craton/movement';
import * as render from 'craton/render';
import * as tiles from 'craton/tilemap';

const { Grid, MapObject, TileLayer, TileMap } = tiles;

const times = (count, ask) => Array.from({ length: count }, ask);
const anyFilter = (dice) => dice.pick([{}, {}, { triggers: dice.chance() }, { mask: 1 }]);
const forAll = (component, ask) => (context) => Array.from(context.world.query(component), (e) => ask(context, e));

export const QUESTIONS = {
  castRay: ({ world, dice }) => times(12, () => move.castRay(world, dice.point(), dice.point(), anyFilter(dice))),
  queryArea: ({ world, dice }) =>
    times(12, () => {
      const size = dice.pick([{}, { radius: dice.number(0, 30) }, { width: 40, height: dice.number(0, 40) }]);
      return move.queryArea(world, { ...dice.point(), ...size }, anyFilter(dice));
    }),
  queryAtBodies: ({ world, any }) => times(8, () => move.queryArea(world, world.get(any(move.Body), Position))),
  contactsOfBodies: forAll(move.Body, ({ world }, e) => move.contactsOf(world, e)),
  contactsOfLayers: forAll(TileLayer, ({ world }, e) => move.contactsOf(world, e)),
  findPath: ({ world, dice, any }) =>
    move.findPath(world, any(TileLayer), dice.cell(), dice.cell(), { diagonals: dice.chance(), limit: 200 }),
  projectionOf: forAll(Grid, ({ world }, e) => tiles.projectionOf(world, e)),
  tileIndex: forAll(TileMap, ({ world, dice }, e) => tiles.tileIndex(world, e).find(dice.integer(1, 8))),
  cells: forAll(TileLayer, ({ world, dice }, e) => [
    tiles.cellRange(world, e),
    tiles.tileCells(world, e).usedRange(),
    tiles.cellAt(world, e, dice.point()),
    tiles.getCell(world, e, dice.cell()),
    tiles.getCellState(world, e, dice.cell()),
    tiles.cellShapes(world, e, dice.cell()),
  ]),
  objectShapes: ({ world, any }) => tiles.objectShapes(world, any(MapObject)),
  childrenOfLayers: forAll(tiles.Layer, ({ world }, e) => [world.children(e), tiles.layersOf(world, e)]),
  childrenOfBodies: forAll(move.Body, ({ world }, e) => world.children(e)),
  entitiesAt: ({ world, dice, any }) => render.entitiesAt(world, any(render.View), dice.point()),
};
