import { createEmptyScene, createScene, trace } from './scene.ts';

/** What a browser reports. */
export async function run() {
  const [, name, version] = /(Firefox|Chrome)\/(\d+)/.exec(navigator.userAgent);
  const fromStart = trace(await createScene());
  const loaded = await createEmptyScene();
  await loaded.world.load(new Uint8Array(await (await fetch('halfway.save')).arrayBuffer()));
  return { engine: `${name.replace('Chrome', 'Chromium')} ${version}`, fromStart, fromSave: trace(loaded) };
}
