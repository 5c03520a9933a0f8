import type { LayerCells } from '../tiled/decode-cells.ts';
import type { LayerNode, MapNode, ObjectNode, TilesetNode } from '../tiled/nodes.ts';
import type { LoadedImage } from './images.ts';
import type { Project } from './project.ts';

/** A part of a file, and the file that its paths start from. */
export interface Located<Node> {
  readonly node: Node;
  readonly url: URL;
}

export interface MapTileset extends Located<TilesetNode> {
  readonly firstGid: number;
  /** The map's own entry for a tileset that has a file. */
  readonly reference?: TilesetNode;
}

/** What the files that a map or a tileset refers to hold. */
export interface Linked {
  readonly project: Project;
  /** By URL. A missing image that nothing draws is left out. */
  readonly images: ReadonlyMap<string, LoadedImage>;
  /** For each instance, its template's objects, the most general first, with gids that hold in the map. */
  readonly templates: ReadonlyMap<ObjectNode, readonly Located<ObjectNode>[]>;
}

export interface MapContents extends Linked {
  readonly node: MapNode;
  readonly cells: ReadonlyMap<LayerNode, LayerCells>;
  readonly tilesets: readonly MapTileset[];
}

interface Loaded {
  readonly url: URL;
  /** Faults that do not stop it from being used, such as a gid with no tile. */
  readonly warnings: readonly string[];
  /** Every file that was read for it, its own included. */
  readonly files: readonly URL[];
}

/** A map with all that it refers to. It never changes, and any number of worlds can spawn it. */
export interface LoadedMap extends Loaded {
  readonly kind: 'map';
  /** How many entities spawning it makes. */
  readonly entityCount: number;
  /** @internal */
  readonly contents: MapContents;
}

export interface LoadedTileset extends Loaded {
  readonly kind: 'tileset';
  /** @internal */
  readonly contents: Linked & Located<TilesetNode>;
}

/** A `.world` file's maps, each with its place in pixels. */
export interface LoadedWorld extends Loaded {
  readonly kind: 'world';
  readonly entityCount: number;
  readonly maps: readonly {
    readonly fileName: string;
    readonly x: number;
    readonly y: number;
    readonly map: LoadedMap;
  }[];
}
