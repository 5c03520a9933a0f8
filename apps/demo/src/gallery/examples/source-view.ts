import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import { find, make } from '../dom.ts';
import type { SourceFile } from './load-example.ts';

highlighter.registerLanguage('typescript', typescript);

/** Shows the first file, and a button for each. AssemblyScript has TypeScript's syntax. */
export function showSources(panel: HTMLElement, files: readonly SourceFile[]): void {
  const buttons = files.map(({ name }, index) => make('button', { onclick: () => show(index) }, `examples/${name}`));

  function show(shown: number): void {
    buttons.forEach((button, index) => (button.ariaPressed = String(index === shown)));
    // The highlighter escapes what it is given.
    find(panel, 'code').innerHTML = highlighter.highlight(files[shown].text, { language: 'typescript' }).value;
    find(panel, 'pre').scrollTo(0, 0);
  }

  find(panel, '.files').replaceChildren(...buttons);
  show(0);
}
