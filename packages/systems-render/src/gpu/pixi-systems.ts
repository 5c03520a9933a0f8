import { GlContextSystem, GlTextureSystem, SystemRunner, type TextureSource, uid, type WebGLRenderer } from 'pixi.js';

export interface PixiSystems {
  readonly texture: GlTextureSystem;
  destroyTexture(source: TextureSource): void;
  destroy(): void;
}

/**
 * The context and texture systems of PixiJS's `WebGLRenderer`. The whole renderer would add a scene graph of about 60 kB
 * gzipped, a ticker that never stops, and a need for `eval`. The host below is what the two read of their renderer, so
 * PixiJS is pinned exactly.
 */
export function openPixiSystems(gl: WebGL2RenderingContext): PixiSystems {
  const contextChange = new SystemRunner('contextChange');
  let managed: { items: Record<number, unknown> };
  const host = {
    uid: uid('renderer'),
    gl,
    view: { canvas: gl.canvas },
    runners: { contextChange },
    gc: { now: 0, addResourceHash: (hash: typeof managed) => (managed = hash) },
  } as unknown as WebGLRenderer;
  const context = (host.context = new GlContextSystem(host));
  const texture = new GlTextureSystem(host);
  contextChange.add(context).add(texture);
  context.init({ ...GlContextSystem.defaultOptions, context: gl });
  return {
    texture,
    destroyTexture(source) {
      source.destroy();
      // PixiJS leaves a null there, for its collector to sweep.
      Reflect.deleteProperty(managed.items, source.uid);
    },
    destroy() {
      // PixiJS would lose the context, and with it the canvas's use for another game.
      context.extensions.loseContext = undefined;
      texture.destroy();
      context.destroy();
    },
  };
}
