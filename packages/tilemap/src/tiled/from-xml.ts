// XML to the shape of Tiled's JSON. A value that does not parse stays text, for the schema to report.
import type { XmlElement } from './xml.ts';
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

type Node = Record<string, unknown>;

const LAYER_TAGS = Object.values(LAYER_TAG_OF);
const blank = (): Node => Object.create(null);

function toNumber(text: string): number | string {
  return text.trim() === '' || !Number.isFinite(Number(text)) ? text : Number(text);
}

function toFlag(text: string): boolean | string {
  return /^\s*(1|true)\s*$/i.test(text) ? true : /^\s*(0|false)\s*$/i.test(text) ? false : text;
}

function append(node: Node, key: string, item: unknown): void {
  ((node[key] ??= []) as unknown[]).push(item);
}

function withoutIndentation({ tag, attributes, children, text }: XmlElement): XmlElement {
  return {
    tag,
    attributes,
    children: children.map(withoutIndentation),
    text: children.length > 0 ? text.trim() : text,
  };
}

function keepLeftovers(node: Node, element: XmlElement, knownAttributes: string[], knownTags: string[] = []): void {
  const attributes = Object.entries(element.attributes).filter(([name]) => !knownAttributes.includes(name));
  const children = element.children.filter(({ tag }) => !knownTags.includes(tag)).map(withoutIndentation);
  if (attributes.length + children.length === 0) return;
  ((node[LEFTOVERS] ??= blank()) as Leftovers)[element.tag] = { attributes: Object.fromEntries(attributes), children };
}

function readProperty(element: XmlElement): Node {
  const { value = element.text, type = 'string', ...rest } = element.attributes;
  const node: Node = { ...rest, type, value };
  const childrenOf = (parent: XmlElement | undefined, tag: string): XmlElement[] =>
    parent?.children.filter((child) => child.tag === tag) ?? [];
  if (type === 'int' || type === 'float' || type === 'object') node.value = value.trim() === '' ? 0 : toNumber(value);
  if (type === 'bool') node.value = value.trim() === '' ? false : toFlag(value);
  if (type === 'list') node.value = childrenOf(element, 'item').map(readProperty);
  if (type === 'class') node.members = childrenOf(childrenOf(element, 'properties')[0], 'property').map(readProperty);
  return node;
}

function readImage(node: Node, element: XmlElement): void {
  const { source, width, height, trans, format = 'png' } = element.attributes;
  const embedded = source ? undefined : element.children.find(({ tag }) => tag === 'data');
  if (embedded) {
    node.image = `data:image/${encodeURIComponent(format)};base64,${embedded.text.replace(/\s/g, '')}`;
    node.imageembedded = true;
  } else if (source !== undefined) node.image = source;
  if (width) node.imagewidth = toNumber(width);
  if (height) node.imageheight = toNumber(height);
  if (trans) node.transparentcolor = trans.startsWith('#') ? trans : `#${trans}`;
  keepLeftovers(node, element, ['source', 'width', 'height', 'trans', ...(embedded ? ['format'] : [])], ['data']);
}

function readData(node: Node, element: XmlElement): void {
  const { encoding, compression } = element.attributes;
  const cellsOf = ({ text, gids }: XmlElement): unknown => (encoding ? text : (gids ?? (text.trim() || undefined)));
  if (encoding) node.encoding = encoding;
  if (compression) node.compression = compression;
  const chunks = element.children.filter(({ tag }) => tag === 'chunk');
  if (chunks.length > 0)
    node.chunks = chunks.map((chunk) => Object.assign(readElement(chunk), { data: cellsOf(chunk) }));
  else node.data = cellsOf(element);
  keepLeftovers(node, element, ['encoding', 'compression'], ['chunk']);
}

function readShape(node: Node, element: XmlElement): boolean {
  const { tag, attributes } = element;
  if (tag === 'text') node.text = Object.assign(readElement(element), { text: element.text });
  else if (MARKER_SHAPES.includes(tag)) node[tag] = true;
  else if (POINT_SHAPES.includes(tag)) {
    const pairs = (attributes.points ?? '').split(/\s+/).filter(Boolean);
    node[tag] = pairs.map((pair) => pair.split(',').map(toNumber)).map(([x, y]) => ({ x, y }));
  } else return false;
  if (tag !== 'text') keepLeftovers(node, element, ['points']);
  return true;
}

function readUnknownKey(node: Node, parentTag: string, { attributes: { name }, text }: XmlElement): boolean {
  if (name === undefined || name in node || structuralKeys(parentTag).includes(name)) return false;
  try {
    node[name] = JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Returns false for a child that Tiled's format does not have. */
function readChild(node: Node, parentTag: string, child: XmlElement): boolean {
  const { children = [], hasImage, hasLayers } = shapeOf(parentTag);
  const rule = children.find(({ tag, wrapper }) => (wrapper ?? tag) === child.tag);
  if (rule?.wrapper || child.tag === 'properties') {
    const [tag, key, read] = rule ? [rule.tag, rule.key, readElement] : ['property', 'properties', readProperty];
    for (const item of child.children) if (item.tag === tag) append(node, key, read(item));
    keepLeftovers(node, child, [], [tag]);
  } else if (rule?.isList) append(node, rule.key, readElement(child));
  else if (rule) node[rule.key] = readElement(child);
  else if (hasLayers && LAYER_TAGS.includes(child.tag)) append(node, 'layers', readElement(child));
  else if (hasImage && child.tag === 'image') readImage(node, child);
  else if (parentTag === 'layer' && child.tag === 'data') readData(node, child);
  else if (child.tag === UNKNOWN_KEY_TAG) return readUnknownKey(node, parentTag, child);
  else return parentTag === 'object' && readShape(node, child);
  return true;
}

function readList(tag: string, name: string, text: string): unknown {
  if (tag === 'tile' && name === 'terrain')
    return text.split(',').map((corner) => (corner === '' ? -1 : toNumber(corner)));
  if (tag !== 'wangtile' || name !== 'wangid') return text;
  // Before Tiled 1.5, eight hexadecimal digits with the first index lowest.
  if (!/^0x[\da-f]{1,8}$/i.test(text)) return text.split(',').map(toNumber);
  return Array.from({ length: 8 }, (_, index) => (Number(text) >>> (4 * index)) & 15);
}

export function readElement(element: XmlElement): Node {
  const { tag } = element;
  const { type, numbers = [], flags = [] } = shapeOf(tag);
  const structural = structuralKeys(tag);
  const node = blank();
  if (type) node.type = type;
  const plain = Object.keys(element.attributes).filter((name) => !structural.includes(name));
  for (const name of plain) {
    const text = element.attributes[name];
    node[name] = numbers.includes(name)
      ? toNumber(text)
      : flags.includes(name)
        ? toFlag(text)
        : readList(tag, name, text);
  }
  keepLeftovers(node, { ...element, children: [] }, plain);
  for (const child of element.children) {
    if (!readChild(node, tag, child)) append(node, UNKNOWN_ELEMENTS, withoutIndentation(child));
  }
  return node;
}
