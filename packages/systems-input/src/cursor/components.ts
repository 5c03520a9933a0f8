import { defineComponent, defineResource, entity, i32, string, u16 } from '@craton/ecs-core';

/** Change one with `setCursor`, which also updates its variants and what is shown. */
export const Cursor = defineComponent('Cursor', {
  name: string(),
  /** An asset key or a data: URL. */
  image: string(),
  width: u16(),
  height: u16(),
  hotX: u16(),
  hotY: u16(),
  /** 0xRRGGBB to show as transparent, or -1. */
  colorKey: i32(-1),
  /** For a variant, the cursor whose name, image and colour key it shares. */
  original: entity(),
});

/** The entity that `ActiveCursor` was copied from; none for a system cursor. */
export const SelectedCursor = defineResource('SelectedCursor', { cursor: entity() });
