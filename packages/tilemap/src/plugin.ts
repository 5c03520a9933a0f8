import type { Plugin } from '@craton/ecs-core';
import { CellNames, CellState } from './cells/cell-state.ts';
import { Grid } from './grid/components.ts';
import { ImageLayer, Layer, LayerChanged, OnLayer, TiledSource, TileLayer, TileMap } from './layer/components.ts';
import { Scroll } from './layer/scroll.ts';
import { updateLayers } from './layer/update-layers.ts';
import { MapObject, TextObject, TileObject } from './object/components.ts';
import { Properties } from './object/properties.ts';
import { Tileset } from './tileset/components.ts';

/** Maps and layers. Its one system runs tile animation clocks, auto-scroll and update hooks, in the `late` phase. */
export function tilemap(): Plugin {
  return {
    name: 'tilemap',
    components: [
      ...[TileMap, Layer, Grid, TileLayer, ImageLayer, Scroll, CellState, CellNames, Tileset],
      ...[OnLayer, MapObject, TileObject, TextObject, Properties, TiledSource],
    ],
    events: [LayerChanged],
    systems: [updateLayers],
  };
}
