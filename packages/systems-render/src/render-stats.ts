import { defineResource, f64, u32 } from '@craton/ecs-core';

/** What the last frame cost, and what the GPU holds. */
export const RenderStats = defineResource(
  'RenderStats',
  { drawCalls: u32(), quads: u32(), uploadedBytes: f64(), textures: u32(), textureBytes: f64() },
  { transient: true },
);
