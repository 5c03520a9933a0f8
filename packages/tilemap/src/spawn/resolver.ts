import type { Assets } from '@craton/ecs-core';
import { resolvePath } from '@craton/ecs-core/internal';
import type { Linked } from '../load/map-data.ts';
import { overlay, type Project, withDeclaredTypes, withDefaults } from '../load/project.ts';
import type { ShapeName } from '../object/shapes.ts';
import type { ObjectNode, PropertyNode } from '../tiled/nodes.ts';
import { mapPaths } from '../tiled/paths.ts';

const SHAPE_KEYS = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

export function shapeNameOf(object: ObjectNode): ShapeName {
  return object.gid ? 'tile' : (SHAPE_KEYS.find((key) => object[key]) ?? 'rectangle');
}

export const toRadians = (degrees = 0): number => (degrees * Math.PI) / 180;

/** An instance overrides its template field by field; an empty name, class or size is no override. */
function instantiate(template: ObjectNode, instance: ObjectNode): ObjectNode {
  const hasShape = SHAPE_KEYS.some((key) => instance[key]);
  const hasSize = (instance.width ?? 0) > 0 && (instance.height ?? 0) > 0;
  const given = Object.entries(instance).filter(([key, value]) => {
    if (key === 'width' || key === 'height') return hasSize;
    return key === 'name' || key === 'type' || key === 'gid' ? Boolean(value) : value !== undefined;
  });
  return {
    ...Object.fromEntries(
      Object.entries(template).filter(([key]) => !['id', 'x', 'y', ...(hasShape ? SHAPE_KEYS : [])].includes(key)),
    ),
    ...Object.fromEntries(given),
    properties: overlay(template.properties, instance.properties),
  };
}

/** Turns the parts of loaded files into what one world keeps: paths become its asset keys, and defaults are filled in. */
export class Resolver {
  readonly linked: Linked;
  readonly #assets: Assets;
  readonly #project: Project;

  constructor(assets: Assets, linked: Linked) {
    const { project } = linked;
    this.#assets = assets;
    this.linked = linked;
    const classes = new Map(
      Array.from(project.classes, ([name, members]) => [name, this.keyed(members, project.url as URL)]),
    );
    this.#project = { ...project, classes };
  }

  keyOf(url: URL | string): string {
    return this.#assets.keyOf(url);
  }

  keyed<T>(node: T, url: URL): T {
    return mapPaths(
      node,
      (path) => this.keyOf(resolvePath(path, url)),
      (property) => withDeclaredTypes(this.linked.project, property),
    );
  }

  /** Takes properties whose paths are keys already, weakest first. */
  properties(className: string | undefined, ...lists: (readonly PropertyNode[] | undefined)[]): PropertyNode[] {
    return withDefaults(this.#project, className, overlay(...lists));
  }

  /** An object with its template applied. */
  object(instance: ObjectNode, url: URL): ObjectNode {
    const chain = [...(this.linked.templates.get(instance) ?? []), { node: instance, url }];
    return chain.map((link) => this.keyed(link.node, link.url)).reduce(instantiate);
  }
}
