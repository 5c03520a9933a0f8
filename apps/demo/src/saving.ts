import { defineSystem, messageOf, openSlots, type Plugin, type Slots, type World } from 'craton';
import { SaveRequest, Stage } from './components.ts';
import { enter, raiseCurtain } from './places.ts';
import { isRewinding } from './rewind.ts';

const SLOT = 'journey';

async function load(world: World, slots: Slots): Promise<void> {
  try {
    await world.load((await slots.read(SLOT)) ?? new Uint8Array());
    raiseCurtain(world);
  } catch (error) {
    // The save is damaged, or from another version of the game.
    world.setResource(Stage, { canContinue: false });
    enter(world, 'title');
    throw error;
  }
}

/** Keeps the journey in a slot. Where a browser refuses storage, the game goes on without. */
export function saving(): Plugin {
  let slots: Slots | undefined;
  const warn = (world: World) => (error: unknown) => world.log.warn(`The saved journey: ${messageOf(error)}`);
  const serveSaves = defineSystem({
    name: 'serveSaves',
    run(world) {
      for (const { to } of world.read(SaveRequest)) {
        if (!slots || world.isRepeating || isRewinding(world)) continue;
        if (to === 'write')
          world
            .saveAfterTick()
            .then((bytes) => slots?.write(SLOT, bytes))
            .catch(warn(world));
        else (to === 'load' ? load(world, slots) : slots.remove(SLOT)).catch(warn(world));
      }
    },
  });
  return {
    name: 'saving',
    systems: [serveSaves],
    async setup({ world }) {
      try {
        slots = await openSlots('wick');
        world.setResource(Stage, { canContinue: (await slots.read(SLOT)) !== undefined });
      } catch (error) {
        warn(world)(error);
      }
      return { dispose: () => void slots?.close() };
    },
  };
}
