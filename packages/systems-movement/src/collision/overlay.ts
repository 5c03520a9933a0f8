import { defineCache, defineSystem, drawDebugLine, Position, type World } from '@craton/ecs-core';
import { bodies, BodyShapes } from './body-shapes.ts';
import { CollisionOverlay, SOLID } from './components.ts';
import type { Convex } from './convex.ts';
import { Probe } from './probe.ts';
import { solidLayers } from './tile-solids.ts';

const COLORS = { dynamic: 0x00ff40, solid: 0xff4040, oneWay: 0xffa000, trigger: 0xffff00 };
const shapesOf = defineCache((world) => new BodyShapes(world));

/** Draws every body, and every solid tile as bodies meet it: green if dynamic, red solid, orange one-way, yellow a trigger. */
export function showCollision(world: World, visible = true): void {
  world.setResource(CollisionOverlay, { visible });
}

export const drawCollision = defineSystem({
  name: 'drawCollision',
  phase: 'frame',
  query: bodies,
  when: (world) => world.columns(CollisionOverlay).visible[0] !== 0,
  run(world) {
    const shapes = world.cache(shapesOf);
    const probe = new Probe();
    const shift = { x: 0, y: 0 };
    let color = COLORS.solid;
    const visit = ({ corners, oneWay }: Convex): void => {
      const at = (index: number): { x: number; y: number } => ({
        x: probe.solidX + shift.x + corners[index % corners.length],
        y: probe.solidY + shift.y + corners[(index + 1) % corners.length],
      });
      for (let index = 0; index < corners.length; index += 4)
        drawDebugLine(world, at(index), at(index + 4), oneWay ? COLORS.oneWay : color);
    };
    for (const layer of solidLayers(world)) layer.visit(layer.bounds, { probe, visit });

    const { x, y } = shapes.position;
    shapes.refresh();
    for (const e of world.query(bodies)) {
      shift.x = (world.previous(Position, 'x')[e] - x[e]) * (1 - world.alpha);
      shift.y = (world.previous(Position, 'y')[e] - y[e]) * (1 - world.alpha);
      color = shapes.body.trigger[e] ? COLORS.trigger : shapes.body.type[e] === SOLID ? COLORS.solid : COLORS.dynamic;
      if (Number.isFinite(x[e] + y[e] + shift.x + shift.y)) shapes.visit(e, x, y, { probe, visit });
    }
  },
});
