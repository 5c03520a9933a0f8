import type { Game } from 'craton';
import { find } from './dom.ts';

/** One visit to a part of the gallery. What it is given is freed when the visitor leaves, even while it is loading. */
export class Scene {
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly #visit = new AbortController();

  constructor(template: string) {
    const { content } = find<HTMLTemplateElement>(document, `#${template}-scene`);
    this.element = document.importNode(content.firstElementChild as HTMLElement, true);
    this.canvas = this.find('canvas');
  }

  get hasEnded(): boolean {
    return this.#visit.signal.aborted;
  }

  find<T extends HTMLElement>(selector: string): T {
    return find<T>(this.element, selector);
  }

  onEnd(free: () => void): void {
    if (this.hasEnded) free();
    else this.#visit.signal.addEventListener('abort', free);
  }

  /** Waits for a game on this scene's canvas, and starts it. It throws if the scene has ended by then. */
  async run(making: Promise<Game>): Promise<Game> {
    const game = await making.catch((error: unknown) => {
      this.#dropContext();
      throw error;
    });
    this.onEnd(() => {
      game.dispose();
      this.#dropContext();
    });
    await game.ready();
    game.start();
    return game;
  }

  end(): void {
    this.#visit.abort();
  }

  /** A disposed game leaves its canvas usable, and a browser allows only some 16 contexts. */
  #dropContext(): void {
    this.canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}
