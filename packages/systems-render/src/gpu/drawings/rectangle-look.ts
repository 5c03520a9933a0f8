import { RectangleDrawing } from '../../drawing/components.ts';
import { SOLID } from '../images/frame-table.ts';
import type { HeldImage } from '../images/image-store.ts';
import { shapeProgram } from '../shaders/boxes.ts';
import { Look } from './look.ts';

const { SIZE, FILL, LINE, STROKE } = shapeProgram.slots;

function mixColors(from: number, to: number, share: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    mixed |= Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  }
  return mixed;
}

export class RectangleLook extends Look {
  #pattern: HeldImage | undefined;
  #outline = 0;

  override sync(): void {
    super.sync();
    const e = this.entity;
    const values = this.context.world.columns(RectangleDrawing);
    const { pulses, pulseColor, pulsePeriod, pulseTime } = values;
    this.#pattern = this.hold(values.pattern);
    this.color = values.fill[e];
    this.#outline = values.outline[e];
    this.opacity = values.fillOpacity[e];
    this.margin = (values.outlineWidth[e] * values.outlineAlign[e]) / 2;
    if (pulsePeriod[e] <= 0) return;
    const share = (1 - Math.cos((2 * Math.PI * pulseTime[e]) / pulsePeriod[e])) / 2;
    if (pulses[e] === 0) this.color = mixColors(this.color, pulseColor[e], share);
    else this.#outline = mixColors(this.#outline, pulseColor[e], share);
  }

  override asQuad(): number | undefined {
    const { radius, outlineWidth } = this.context.world.columns(RectangleDrawing);
    return this.#pattern || radius[this.entity] > 0 || outlineWidth[this.entity] > 0 ? undefined : SOLID;
  }

  draw(): void {
    const { world, brush } = this.context;
    const { entity: e, width, height, margin } = this;
    const { numbers } = brush.device;
    const { radius, patternScale, outlineOpacity, outlineWidth, dash, gap } = world.columns(RectangleDrawing);
    // One more pixel leaves room for a smooth edge.
    const reach = margin + 1 / this.resolution;
    brush.inset(-reach / width, -reach / height);
    brush.useImage(this.#pattern?.entry);
    brush.setColor(FILL, this.color, this.#pattern && !this.#pattern.entry ? 0 : this.opacity, true);
    brush.setColor(LINE, this.#outline, outlineOpacity[e], true);
    numbers[SIZE] = width;
    numbers[SIZE + 1] = height;
    numbers[SIZE + 2] = Math.max(0, Math.min(radius[e], width / 2, height / 2));
    numbers[SIZE + 3] = patternScale[e];
    numbers[STROKE] = margin - outlineWidth[e];
    numbers[STROKE + 1] = margin;
    numbers[STROKE + 2] = dash[e];
    numbers[STROKE + 3] = gap[e];
    brush.device.draw(shapeProgram, 1);
  }
}
