import { GlContextSystem, GlShaderSystem, GlTextureSystem, SystemRunner, uid, type WebGLRenderer } from 'pixi.js';

export type PixiSystems = Pick<WebGLRenderer, 'texture' | 'shader'> & { destroy(): void };

/**
 * The three systems of PixiJS's `WebGLRenderer` that are used: context, textures and shaders. The whole renderer would
 * add a scene graph of about 60 kB gzipped, a ticker that never stops, and a need for `eval`. The host below is what
 * these read of their renderer, so PixiJS is pinned exactly.
 */
export function openPixiSystems(gl: WebGL2RenderingContext): PixiSystems {
  const contextChange = new SystemRunner('contextChange');
  const host = {
    uid: uid('renderer'),
    gl,
    view: { canvas: gl.canvas },
    runners: { contextChange },
    // Textures are destroyed by hand, and each target has one attachment.
    gc: { now: 0, addResourceHash: () => undefined },
    renderTarget: { adaptor: { setFragmentOutputs: () => undefined } },
  } as unknown as WebGLRenderer;
  const context = (host.context = new GlContextSystem(host));
  const [texture, shader] = [new GlTextureSystem(host), new GlShaderSystem(host)];
  for (const system of [context, texture, shader]) contextChange.add(system);
  context.init({ ...GlContextSystem.defaultOptions, context: gl });
  return {
    texture,
    shader,
    destroy() {
      // PixiJS would lose the context, and with it the canvas's use for another game.
      context.extensions.loseContext = undefined;
      for (const system of [shader, texture, context]) system.destroy();
    },
  };
}
