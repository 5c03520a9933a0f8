import { messageOf } from 'craton';
import { createMapViewer, type MapViewer } from '../../../../cli/src/pages/viewer/map-viewer.ts';
import type { Scene } from '../scene.ts';
import { type FilesByPath, pickedFiles } from './dropped-files.ts';
import { type MapLibrary, openLibrary } from './map-library.ts';
import { sampleFiles } from './sample.ts';

type Open = (files: Promise<FilesByPath>) => void;

function offerButtons(scene: Scene, open: Open): void {
  for (const id of ['folder', 'files']) {
    const picker = scene.find<HTMLInputElement>(`#${id}`);
    scene.find(`[data-opens=${id}]`).addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => open(Promise.resolve(pickedFiles(picker))));
  }
  scene.find('#sample').addEventListener('click', () => open(sampleFiles()));
}

function offerMaps(scene: Scene, viewer: MapViewer, library: MapLibrary): Promise<void> {
  const [status, problems] = [scene.find('#status'), scene.find('#problems')];
  const choice = scene.find<HTMLSelectElement>('#choice');
  let latest = 0;

  async function showChosen(): Promise<void> {
    const [path, turn] = [choice.value, ++latest];
    const isStale = (): boolean => turn !== latest || scene.hasEnded;
    const project = library.projectOf(path);
    viewer.clear();
    status.textContent = `Loading ${path}…`;
    try {
      const loaded = await library.load(path);
      if (isStale()) return;
      viewer.show(loaded);
      status.textContent = `Showing ${path}${project ? `, with ${project}` : ''}.`;
    } catch (error) {
      if (isStale()) return;
      status.textContent = `Cannot show ${path}.`;
      problems.append(`${messageOf(error)}\n`);
    }
    problems.append(library.problems.join('\n'));
  }

  // The name goes first, since a long folder would push it out of sight.
  choice.append(...library.maps.map((path) => new Option(path.replace(/(.*)\/(.*)/, '$2 · $1'), path)));
  choice.addEventListener('change', showChosen);
  scene.find('.invitation').hidden = true;
  scene.find('#details').hidden = false;
  scene.canvas.focus({ preventScroll: true });
  return showChosen();
}

/** Shows `files`, if the visitor has given any yet. `open` is called with those that they pick here. */
export async function playMaps(scene: Scene, files: Promise<FilesByPath> | undefined, open: Open): Promise<void> {
  offerButtons(scene, open);
  if (!files) return;
  scene.find('#status').textContent = 'Looking for maps…';
  const library = await files.then(openLibrary).finally(() => scene.find('#status').replaceChildren());
  if (library.maps.length === 0) {
    const none = 'There is no map among these files. A map ends in .tmx, .tmj, .json or .world.';
    return scene.find('#problems').append([...library.problems, none].join('\n'));
  }
  const making = createMapViewer(scene.element);
  await scene.run(making.then(({ game }) => game));
  await offerMaps(scene, await making, library);
}
