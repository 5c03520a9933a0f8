import { createGame, defineSystem } from 'craton';
import { overlay } from 'craton/devtools';
import { createView, graphics, renderer, setView } from 'craton/render';
import type { Scene } from '../scene.ts';
import { Galaxy, galaxy, MOST_STARS, Orbit, RADIUS } from './galaxy.ts';
import { gpuClock } from './gpu-clock.ts';

/** Room for the view and the image. */
const OTHER_ENTITIES = 32;
/** A snapshot of a million stars is some 80 MB, so the usual 300 would crash the tab. */
const TIMELINE_TICKS = 6;

export async function playStress(scene: Scene): Promise<void> {
  const { canvas } = scene;
  const slider = scene.find<HTMLInputElement>('input');
  const count = scene.find('#count');
  let shown = 0;
  const showCount = defineSystem({
    name: 'showCount',
    phase: 'frame',
    when: (world) => world.count(Orbit) !== shown,
    run: (world) => void (count.textContent = (shown = world.count(Orbit)).toLocaleString('en')),
  });

  const { world, threads } = await scene.run(
    createGame({
      capacity: MOST_STARS + OTHER_ENTITIES,
      maxMemory: 2 ** 31,
      clock: gpuClock(canvas),
      threads: crossOriginIsolated ? navigator.hardwareConcurrency : 1,
      plugins: [
        graphics(),
        galaxy(),
        renderer({ canvas, fit: 'container', background: 0x05060c }),
        overlay({ open: true, parent: scene.find('#profiler'), timelineTicks: TIMELINE_TICKS }),
      ],
      systems: [showCount],
    }),
  );
  scene.find('#threads').textContent = String(threads.count);
  scene.find('#unisolated').hidden = crossOriginIsolated;

  const view = createView(world);
  const resizes = new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    const zoom = Math.max(0.1, Math.min(width, height) / (2 * RADIUS));
    setView(world, view, { zoom, x: -width / zoom / 2, y: -height / zoom / 2 });
  });
  resizes.observe(scene.find('.sky'));
  scene.onEnd(() => resizes.disconnect());

  function followSlider(): void {
    // The slider holds a power of ten.
    const wanted = Number((10 ** slider.valueAsNumber).toPrecision(2));
    world.columns(Galaxy).wanted[0] = wanted;
    slider.ariaValueText = `${wanted.toLocaleString('en')} stars`;
  }
  slider.addEventListener('input', followSlider);
  followSlider();
}
