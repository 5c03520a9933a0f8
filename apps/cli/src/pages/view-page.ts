import { messageOf } from 'craton';
import { fetchMap } from './fetch-map.ts';
import { createMapViewer } from './viewer/map-viewer.ts';

const element = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const viewer = await createMapViewer(document);

async function reload(): Promise<void> {
  try {
    const loaded = await fetchMap();
    viewer.show(loaded);
    document.title = element('#title').textContent = decodeURIComponent(loaded.url.pathname.replace(/.*\//, ''));
  } catch (error) {
    element('#problems').replaceChildren(messageOf(error));
  }
}

let reloading = reload();
new EventSource('/changes').addEventListener('message', () => (reloading = reloading.then(reload)));
viewer.game.start();
