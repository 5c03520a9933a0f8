import { check, messageOf, type Point, Pointer, type World } from '@craton/ecs-core';
import { sourcesOf } from '../sources.ts';

/**
 * Moves the game's pointer. Under pointer lock it goes on from there; otherwise it returns to the real pointer, which
 * a page cannot move, as soon as that moves.
 */
export function setPointerPosition(world: World, position: Point): void {
  const { devices } = sourcesOf(world, 'setPointerPosition');
  check.point('setPointerPosition', 'position', position);
  world.setResource(Pointer, { x: position.x + 0, y: position.y + 0 });
  devices?.pointer.place(position);
}

/**
 * Asks for pointer lock, which browsers grant only shortly after a click or a key press. `Pointer.locked` follows.
 * It gives false with no canvas or on a refusal, and so is safe to call from logic that also runs on a server.
 */
export function lockPointer(world: World): Promise<boolean> {
  const { devices } = sourcesOf(world, 'lockPointer');
  if (!devices) return Promise.resolve(false);
  return devices.mouse.lock().then(
    () => true,
    (cause: unknown) => {
      world.log.warn(`lockPointer: the browser refused (${messageOf(cause)}). Ask just after a click or a key press.`);
      return false;
    },
  );
}

export function unlockPointer(world: World): void {
  sourcesOf(world, 'unlockPointer').devices?.mouse.unlock();
}
