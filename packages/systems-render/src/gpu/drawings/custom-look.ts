import { CratonError } from '@craton/ecs-core';
import type { DrawFunction } from '../../drawing/commands.ts';
import { CustomDrawing, Drawing } from '../../drawing/components.ts';
import { Look } from './look.ts';
import { Surface } from './surface.ts';
import { Watcher } from './watcher.ts';

export class CustomLook extends Look {
  readonly #surface = new Surface(this.context.brush);
  readonly #watcher = new Watcher(
    this.context.world,
    this.entity,
    CustomDrawing,
    ['draw'],
    [this.context.world.columns(Drawing).width, this.context.world.columns(Drawing).height],
  );
  #paintedAt = 0;

  override sync(): void {
    super.sync();
    const { everyFrame } = this.context.world.columns(CustomDrawing);
    if (this.#watcher.hasChanged() || everyFrame[this.entity]) this.#paintedAt = 0;
  }

  /** The game's function runs only for a drawing that is in view, and at most once a frame. */
  draw(): void {
    if (this.#paintedAt !== this.resolution || this.#surface.isEmpty) this.#paint();
    this.#surface.draw();
  }

  override release(): void {
    this.#surface.release();
  }

  #paint(): void {
    const { entity, width, height, resolution } = this;
    const { world } = this.context;
    const name = world.text(world.columns(CustomDrawing).draw[entity]);
    const draw = world.lookUp('function', name)?.run as DrawFunction | undefined;
    if (!draw) {
      throw new CratonError(
        'unknown-name',
        `The drawing of entity ${entity} needs the function "${name}". List it in createGame's functions.`,
      );
    }
    const context = this.#surface.begin(width, height, resolution);
    draw(context, { world, entity, width, height });
    this.#surface.upload(context.canvas, context.canvas.width, context.canvas.height);
    this.#paintedAt = resolution;
  }
}
