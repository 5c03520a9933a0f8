// The script that `craton dev` adds to each page. It stands alone, so that it runs when the game does not compile.
import type { DevClient, DevMessage } from './messages.ts';

const MOST_FRAMES = 6;
const STYLE = `position:fixed;inset:0 0 auto;z-index:2147483647;max-height:70vh;overflow:auto;margin:0;padding:16px 20px;
  font:14px/1.5 ui-monospace,Menlo,Consolas,monospace;white-space:pre-wrap;color:#ffe9e6;background:#2a0f12f2;
  border-bottom:3px solid #ff5d52;user-select:text`;

const ownVersion = document.currentScript?.dataset.version;
const shown = new Map<string, string>();
const panel = Object.assign(document.createElement('pre'), {
  id: 'craton-errors',
  role: 'alert',
  title: 'Double-click to hide',
});
panel.style.cssText = STYLE;
panel.ondblclick = () => panel.remove();

/** The places in the project's own source that an error passed through. */
async function placesOf(error: unknown): Promise<string[]> {
  while (error instanceof Error && error.cause instanceof Error) error = error.cause;
  const frames = (error instanceof Error ? (error.stack ?? '') : '').match(/scripts\/[^\s/]+:\d+:\d+/g) ?? [];
  const places = await Promise.all(frames.map(async (frame) => (await fetch(`/.craton/source/${frame}`)).text()));
  return places.filter((place) => place !== '').slice(0, MOST_FRAMES);
}

function redraw(): void {
  panel.textContent = [...shown.values()].join('\n\n');
  if (shown.size > 0) document.documentElement.append(panel);
  else panel.remove();
}

const client: DevClient = {
  show(kind, error) {
    const message = error instanceof Error ? error.message : String(error);
    // The first of a game's errors is the cause of the rest.
    if (kind === 'game' && shown.has(kind)) return;
    if (error === undefined) shown.delete(kind);
    else shown.set(kind, message);
    redraw();
    const addPlaces = (places: string[]): void => {
      if (shown.get(kind) !== message) return;
      shown.set(kind, [message, ...places].join('\n    at '));
      redraw();
    };
    // With the server gone, the message stands alone.
    placesOf(error).then(addPlaces, () => undefined);
  },
};
Object.assign(globalThis, { cratonDev: client });
addEventListener('error', ({ error, message }) => error !== null && client.show('game', error ?? message));
addEventListener('unhandledrejection', ({ reason }) => client.show('game', reason ?? 'A promise was rejected.'));

async function receive({ version, problem, files }: DevMessage): Promise<void> {
  if (!files)
    return version === undefined || version === ownVersion ? client.show('build', problem) : location.reload();
  const urls = files.map(
    (file) => new URL(`/${file.split('/').map(encodeURIComponent).join('/')}`, location.href).href,
  );
  if (urls.length > 0 && (shown.has('game') || !(await client.takeFiles?.(urls)))) location.reload();
}

let received = Promise.resolve();
new EventSource('/.craton/events').onmessage = ({ data }) =>
  (received = received.then(() => receive(JSON.parse(data))));
