import type { ChunkNode, PropertyNode } from './nodes.ts';
import { isXmlName, type XmlElement, xmlElement } from './xml.ts';
import {
  LAYER_TAG_OF,
  LEFTOVERS,
  type Leftovers,
  MARKER_SHAPES,
  POINT_SHAPES,
  shapeOf,
  structuralKeys,
  UNKNOWN_ELEMENTS,
  UNKNOWN_KEY_TAG,
} from './xml-shapes.ts';

type Node = Readonly<Record<string, unknown>>;

/** What JSON always states and XML leaves out. An object's own are kept, since they override its template's. */
const LAYER_DEFAULTS: Node = { name: '', x: 0, y: 0, opacity: 1, visible: true, draworder: 'topdown' };
const OBJECT_DEFAULTS: Node = { name: '', type: '', width: 0, height: 0, rotation: 0, opacity: 1, visible: true };

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && !Array.isArray(value);
const nodesIn = (value: unknown): Node[] => [value].flat().filter(isNode);

function attributesFrom(values: Node): Record<string, string> {
  const usable = Object.entries(values).filter(([name, value]) => value !== undefined && isXmlName(name));
  return Object.fromEntries(usable.map(([name, value]) => [name, String(value)]));
}

/** These come from a file, so only what is sound XML is taken. */
function keptElements(kept: unknown): XmlElement[] {
  return nodesIn(kept)
    .filter(({ tag }) => isXmlName(tag))
    .map(({ tag, attributes, children, text }) =>
      xmlElement(
        String(tag),
        attributesFrom(isNode(attributes) ? attributes : {}),
        keptElements(children),
        String(text ?? ''),
      ),
    );
}

function withLeftovers(
  node: Node,
  tag: string,
  attributes: Node = {},
  children: XmlElement[] = [],
  text = '',
): XmlElement {
  const kept = (node[LEFTOVERS] as Leftovers | undefined)?.[tag];
  const keptAttributes = attributesFrom(isNode(kept?.attributes) ? kept.attributes : {});
  return xmlElement(
    tag,
    { ...keptAttributes, ...attributesFrom(attributes) },
    [...children, ...keptElements(kept?.children)],
    text,
  );
}

function writeProperty(tag: string, { name, type, propertytype, value, ...rest }: PropertyNode): XmlElement {
  const attributes = attributesFrom({ name, type: type === 'string' ? undefined : type, propertytype, ...rest });
  if (typeof value === 'object') {
    const inner = value.map((part) => writeProperty(type === 'list' ? 'item' : 'property', part));
    return xmlElement(
      tag,
      attributes,
      type === 'list' || inner.length === 0 ? inner : [xmlElement('properties', {}, inner)],
    );
  }
  const text = String(value);
  return text.includes('\n') ? xmlElement(tag, attributes, [], text) : xmlElement(tag, { ...attributes, value: text });
}

function writeImage(node: Node): XmlElement[] {
  if (!node.image) return [];
  const [, format, base64] = /^data:image\/([^;]*);base64,(.*)$/.exec(String(node.image)) ?? [];
  const attributes = {
    ...(base64 ? { format } : { source: node.image }),
    trans: (node.transparentcolor as string | undefined)?.replace('#', ''),
    width: node.imagewidth,
    height: node.imageheight,
  };
  return [
    withLeftovers(node, 'image', attributes, base64 ? [xmlElement('data', { encoding: 'base64' }, [], base64)] : []),
  ];
}

function cellText(data: unknown, width: number): string {
  if (typeof data === 'string') return data;
  const gids = data as Uint32Array;
  const rows = Array.from({ length: gids.length / (width || 1) }, (_, row) =>
    gids.subarray(row * width, (row + 1) * width).join(),
  );
  return `\n${rows.join(',\n')}\n`;
}

function writeData(node: Node): XmlElement {
  const attributes = { encoding: node.encoding || 'csv', compression: node.compression || undefined };
  const chunks = ((node.chunks ?? []) as ChunkNode[]).map((chunk) => ({
    ...writeElement('chunk', chunk),
    text: cellText(chunk.data, chunk.width),
  }));
  return withLeftovers(node, 'data', attributes, chunks, node.chunks ? '' : cellText(node.data, node.width as number));
}

function writeShape(node: Node): XmlElement[] {
  const pointsOf = (tag: string): string =>
    nodesIn(node[tag])
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  return [
    ...MARKER_SHAPES.filter((tag) => node[tag]).map((tag) => withLeftovers(node, tag)),
    ...POINT_SHAPES.filter((tag) => node[tag]).map((tag) => withLeftovers(node, tag, { points: pointsOf(tag) })),
    ...nodesIn(node.text).map((text) => ({ ...writeElement('text', text), text: String(text.text ?? '') })),
  ];
}

function writeChildren(tag: string, node: Node): XmlElement[] {
  const { children: rules = [], hasImage, hasLayers } = shapeOf(tag);
  const properties = (nodesIn(node.properties) as PropertyNode[]).map((property) =>
    writeProperty('property', property),
  );
  const wrapped = (wrapper: string, items: XmlElement[]): XmlElement[] =>
    items.length > 0 ? [withLeftovers(node, wrapper, {}, items)] : [];
  return [
    ...wrapped('properties', properties),
    ...(hasImage ? writeImage(node) : []),
    ...rules.flatMap((rule) => {
      const items = nodesIn(node[rule.key]).map((item) => writeElement(rule.tag, item));
      return rule.wrapper ? wrapped(rule.wrapper, items) : items;
    }),
    ...(hasLayers ? nodesIn(node.layers).map((layer) => writeElement(LAYER_TAG_OF[String(layer.type)], layer)) : []),
    ...(tag === 'layer' ? [writeData(node)] : []),
    ...(tag === 'object' ? writeShape(node) : []),
    ...keptElements(node[UNKNOWN_ELEMENTS]),
  ];
}

export function writeElement(tag: string, node: Node): XmlElement {
  const { flags = [] } = shapeOf(tag);
  const structural = structuralKeys(tag);
  const isLayer = Object.values(LAYER_TAG_OF).includes(tag);
  const defaults = isLayer ? LAYER_DEFAULTS : tag === 'object' && !node.template ? OBJECT_DEFAULTS : {};
  const attributes: [string, unknown][] = [];
  const unknownKeys: XmlElement[] = [];
  for (const [name, value] of Object.entries(node)) {
    if (value === undefined || structural.includes(name) || value === defaults[name]) continue;
    if (Array.isArray(value) && `${tag}.${name}` === 'wangtile.wangid') attributes.push([name, value.join()]);
    else if (Array.isArray(value) && `${tag}.${name}` === 'tile.terrain')
      attributes.push([name, value.join().replaceAll('-1', '')]);
    else if (typeof value === 'object' || !isXmlName(name))
      unknownKeys.push(xmlElement(UNKNOWN_KEY_TAG, { name }, [], JSON.stringify(value)));
    else attributes.push([name, flags.includes(name) ? Number(value) : value]);
  }
  return withLeftovers(node, tag, Object.fromEntries(attributes), [...writeChildren(tag, node), ...unknownKeys]);
}
