import type { Scene } from '../scene.ts';
import { captionOf } from './caption.ts';
import type { Example } from './catalogue.ts';
import { loadGame, loadSources } from './load-example.ts';
import { showSources } from './source-view.ts';
import { touchKey } from './touch-keys.ts';

export async function playExample(scene: Scene, example: Example, restart: () => void): Promise<void> {
  const { canvas } = scene;
  const { title, size = [480, 320], keys = {} } = example;
  [canvas.width, canvas.height] = size;
  canvas.ariaLabel = scene.find('h1').textContent = title;
  scene.find('.keys').append(...Object.entries(keys).map(([code, label]) => touchKey(canvas, code, label)));
  scene.find('#restart').addEventListener('click', restart);

  const [sources, makeGame] = await Promise.all([loadSources(example), loadGame(example)]);
  if (scene.hasEnded) return;
  scene.find('#caption').append(...captionOf(sources[0].text));
  showSources(scene.find('.source'), sources);
  canvas.focus({ preventScroll: true });
  await scene.run(makeGame(canvas));
}
