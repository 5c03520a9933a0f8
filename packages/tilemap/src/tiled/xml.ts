import { check, CratonError, messageOf } from '@craton/ecs-core';
import { SaxesParser } from 'saxes';
import { describePart, malformed, MAP_LIMITS, overLimit, type Place } from './faults.ts';

export interface XmlElement {
  tag: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
  /** The gids of `<tile>` cells, which are too many to keep as elements. */
  gids?: number[];
}

const LAYER_TAGS = ['layer', 'objectgroup', 'imagelayer', 'group'];

export function xmlElement(
  tag: string,
  attributes: Record<string, string> = {},
  children: XmlElement[] = [],
  text = '',
): XmlElement {
  return { tag, attributes, children, text };
}

/** Entities other than XML's five are errors: they are never expanded or fetched. */
export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const document = xmlElement('');
  const open = [document];
  const cell = xmlElement('tile');
  let elements = 0;
  const place = (): Place =>
    open.filter(({ tag }) => LAYER_TAGS.includes(tag)).map(({ attributes }) => describePart('layer', attributes, 0));
  const addText = (more: string): void => void (open[open.length - 1].text += more);

  parser.on('opentag', ({ name, attributes }) => {
    const parent = open[open.length - 1];
    if (open.length > MAP_LIMITS.nesting) overLimit([], 'its elements nest too deeply', MAP_LIMITS.nesting);
    if (name === 'tile' && (parent.tag === 'data' || parent.tag === 'chunk')) {
      (parent.gids ??= []).push(Number(attributes.gid ?? 0));
      open.push(cell);
      return;
    }
    if (++elements > MAP_LIMITS.xmlElements) overLimit([], 'it has too many elements', MAP_LIMITS.xmlElements);
    const element = xmlElement(name, attributes);
    parent.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    const cause = messageOf(error).replace(/^\d+:\d+: /, '');
    malformed(place(), `the XML breaks off or is malformed at line ${parser.line}, column ${parser.column}: ${cause}`);
  });
  parser.write(text).close();
  return document.children[0];
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold, even escaped
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const XML_NAME = /^[A-Za-z_:\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff][\w.:\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff-]*$/;

export const isXmlName = (name: unknown): boolean => typeof name === 'string' && XML_NAME.test(name);

function escape(text: string, special: RegExp): string {
  if (FORBIDDEN.test(text) || !text.isWellFormed()) {
    throw new CratonError('file-unwritable', `XML cannot hold a character of ${check.show(text)}. Save as .tmj.`);
  }
  return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

function printElement({ tag, attributes, children, text }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value, /[&<>"\t\n\r]/g)}"`);
  const start = `${indent}<${tag}${pairs.join('')}`;
  const content = escape(text, /[&<>\r]/g);
  if (children.length === 0) return text === '' ? `${start}/>\n` : `${start}>${content}</${tag}>\n`;
  const inner = children.map((child) => printElement(child, `${indent} `)).join('');
  return `${start}>${content}\n${inner}${indent}</${tag}>\n`;
}

export function printXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${printElement(root, '')}`;
}
