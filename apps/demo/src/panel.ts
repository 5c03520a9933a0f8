import type { Game } from 'craton';
import { RenderStats } from 'craton/render';

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export function showStatus(text: string): void {
  element('status').textContent = text;
}

/** A slider steps through the numbers in its `data-values`. `apply` is called now, and on each change. */
export function bindSlider(id: string, apply: (value: number) => void): void {
  const input = element(id) as HTMLInputElement;
  const values = (input.dataset.values ?? '').split(' ').map(Number);
  const update = (): void => {
    const value = values[input.valueAsNumber];
    (input.nextElementSibling as HTMLElement).textContent =
      value === 0 ? (input.dataset.zero ?? '0') : value.toLocaleString('en');
    apply(value);
  };
  input.max = String(values.length - 1);
  input.addEventListener('input', update);
  update();
}

export function showRates({ stats, world }: Game): void {
  setInterval(() => {
    element('ticks').textContent = stats.logicRate.toFixed(0);
    element('frames').textContent = stats.renderRate.toFixed(0);
    element('entities').textContent = world.entityCount.toLocaleString('en');
    element('draws').textContent = String(world.resource(RenderStats).drawCalls);
  }, 250);
}
