import { ActiveCursor, check, type Entity, type World } from '@craton/ecs-core';
import { Cursor, SelectedCursor } from './components.ts';

// prettier-ignore
const SYSTEM_CURSORS = [
  'default', 'text', 'wait', 'crosshair', 'progress', 'nwse-resize', 'nesw-resize', 'ew-resize', 'ns-resize', 'move',
  'not-allowed', 'pointer', 'n-resize', 'ne-resize', 'e-resize', 'se-resize', 's-resize', 'sw-resize', 'w-resize',
  'nw-resize', 'col-resize', 'row-resize', 'all-scroll', 'grab', 'grabbing', 'zoom-in', 'zoom-out', 'help', 'cell',
  'context-menu', 'vertical-text', 'alias', 'copy', 'no-drop',
] as const;

/** A CSS cursor keyword. */
export type SystemCursor = (typeof SYSTEM_CURSORS)[number];

/** Makes a cursor entity, or a system cursor, the one that is shown. A hidden cursor stays hidden. */
export function selectCursor(world: World, cursor: Entity | SystemCursor): void {
  if (typeof cursor === 'string') {
    check.oneOf('selectCursor', 'a system cursor', cursor, SYSTEM_CURSORS);
    world.setResource(ActiveCursor, { keyword: cursor, image: '', hotX: 0, hotY: 0, colorKey: -1 });
    world.setResource(SelectedCursor, { cursor: undefined });
    return;
  }
  world.expect('selectCursor', cursor, Cursor);
  const { image, hotX, hotY, colorKey } = world.get(cursor, Cursor);
  world.setResource(ActiveCursor, { keyword: 'default', image, hotX, hotY, colorKey });
  world.setResource(SelectedCursor, { cursor });
}

export function selectedCursor(world: World): Entity | SystemCursor {
  return world.resource(SelectedCursor).cursor ?? (world.resource(ActiveCursor).keyword as SystemCursor);
}

export function showCursor(world: World): void {
  world.setResource(ActiveCursor, { visible: true });
}

export function hideCursor(world: World): void {
  world.setResource(ActiveCursor, { visible: false });
}

export function deselectRemovedCursors(world: World): void {
  world.onRemove(Cursor, (cursor) => {
    if (selectedCursor(world) === cursor) selectCursor(world, 'default');
  });
}
