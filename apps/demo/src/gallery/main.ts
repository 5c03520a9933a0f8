import { find, make } from './dom.ts';
import { EXAMPLES } from './examples/catalogue.ts';
import { type FilesByPath, watchDrops } from './maps/dropped-files.ts';
import { Scene } from './scene.ts';

const main = find(document, 'main');
let scene: Scene | undefined;
/** The visitor's files, which are shown again on coming back to them. */
let files: Promise<FilesByPath> | undefined;

function showFiles(given: Promise<FilesByPath>): void {
  files = given;
  if (location.hash === '#maps') route();
  else location.hash = 'maps';
}

function enter(name: string, template: string, play: (entered: Scene) => Promise<void>): void {
  scene?.end();
  const entered = (scene = new Scene(template));
  main.replaceChildren(entered.element);
  main.ariaBusy = 'true';
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
    if (!link.ariaCurrent) continue;
    document.title = `${link.text} · Craton gallery`;
    link.scrollIntoView({ block: 'nearest', inline: 'center' });
  }
  void play(entered)
    .catch((error: unknown) => {
      if (entered.hasEnded) return;
      main.prepend(make('p', { className: 'failure', role: 'alert' }, (error as Error)?.message ?? String(error)));
    })
    .then(() => entered.hasEnded || (main.ariaBusy = 'false'));
}

function route(): void {
  const name = location.hash.slice(1);
  if (name === 'stress') {
    enter(name, name, async (entered) => (await import('./stress/stress-scene.ts')).playStress(entered));
  } else if (name === 'maps') {
    enter(name, name, async (entered) => (await import('./maps/maps-scene.ts')).playMaps(entered, files, showFiles));
  } else {
    const example = EXAMPLES.find((other) => other.name === name) ?? EXAMPLES[0];
    enter(example.name, 'example', async (entered) =>
      (await import('./examples/example-scene.ts')).playExample(entered, example, route),
    );
  }
}

find(document, '#examples').append(
  ...EXAMPLES.map(({ name, title }) => make('li', {}, make('a', { href: `#${name}` }, title))),
);
watchDrops(showFiles);
addEventListener('hashchange', route);
route();
