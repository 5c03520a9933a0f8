import { make } from '../dom.ts';

/** A source's opening comment, as paragraphs. In the one that starts with "Controls:", backquotes mark keys. */
export function captionOf(source: string): HTMLElement[] {
  const comment = /^(\/\/.*\r?\n)*/.exec(source)?.[0] ?? '';
  const [about, controls] = comment.replace(/^\/\/ ?/gm, '').split(/^Controls:/m);
  const marked = (text: string, tag: 'code' | 'kbd'): (Node | string)[] =>
    text.split('`').map((part, index) => (index % 2 === 1 ? make(tag, {}, part) : part));
  const paragraphs = [make('p', {}, ...marked(about, 'code'))];
  if (controls)
    paragraphs.push(make('p', { className: 'controls' }, make('b', {}, 'Controls:'), ...marked(controls, 'kbd')));
  return paragraphs;
}
