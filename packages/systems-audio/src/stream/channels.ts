import { type ChannelMap, MAX_CHANNELS } from './spec.ts';

type Speaker = 'FL' | 'FR' | 'FC' | 'LFE' | 'BL' | 'BR' | 'BC' | 'SL' | 'SR';

/** By number of channels. */
const LAYOUTS: Readonly<Record<number, readonly Speaker[]>> = {
  2: ['FL', 'FR'],
  3: ['FL', 'FR', 'LFE'],
  4: ['FL', 'FR', 'BL', 'BR'],
  5: ['FL', 'FR', 'LFE', 'BL', 'BR'],
  6: ['FL', 'FR', 'FC', 'LFE', 'BL', 'BR'],
  7: ['FL', 'FR', 'FC', 'LFE', 'BC', 'SL', 'SR'],
  8: ['FL', 'FR', 'FC', 'LFE', 'BL', 'BR', 'SL', 'SR'],
};

/** Where a speaker's sound goes when the output lacks it: to the first group that the output has. */
const STAND_INS: Readonly<Partial<Record<Speaker, readonly (readonly Speaker[])[]>>> = {
  FC: [['FL', 'FR']],
  LFE: [['FL', 'FR']],
  BL: [['SL'], ['FL']],
  BR: [['SR'], ['FR']],
  BC: [
    ['BL', 'BR'],
    ['FL', 'FR'],
  ],
  SL: [['BL'], ['FL']],
  SR: [['BR'], ['FR']],
};

/** `weights[output][input]`. No row sums to more than 1, so a mix never clips. */
function layoutWeights(inputs: number, outputs: number): number[][] {
  if (outputs === 1) return [new Array<number>(inputs).fill(1 / inputs)];
  const speakers = LAYOUTS[outputs];
  if (inputs === 1) return speakers.map((_, output) => [output < 2 ? 1 : 0]);
  const groups = LAYOUTS[inputs].map((speaker) =>
    [[speaker], ...(STAND_INS[speaker] ?? [])].find((group) => group.every((one) => speakers.includes(one))),
  );
  const rows = speakers.map((to) => groups.map((group) => (group?.includes(to) ? Math.sqrt(1 / group.length) : 0)));
  const loudest = Math.max(1, ...rows.map((row) => row.reduce((sum, weight) => sum + weight)));
  return rows.map((row) => row.map((weight) => weight / loudest));
}

/** The input map, the change of layout and the output map, as one matrix. */
export class ChannelMixer {
  readonly #weights = new Float64Array(MAX_CHANNELS * MAX_CHANNELS);
  #inputs = 0;
  #outputs = 0;
  #inputMap: ChannelMap | undefined;
  #outputMap: ChannelMap | undefined;

  get changesNothing(): boolean {
    return this.#inputs === this.#outputs && !this.#inputMap && !this.#outputMap;
  }

  configure(
    inputs: number,
    inputMap: ChannelMap | undefined,
    outputs: number,
    outputMap: ChannelMap | undefined,
  ): void {
    const sameCounts = inputs === this.#inputs && outputs === this.#outputs;
    if (sameCounts && inputMap === this.#inputMap && outputMap === this.#outputMap) return;
    [this.#inputs, this.#inputMap, this.#outputs, this.#outputMap] = [inputs, inputMap, outputs, outputMap];
    const rows = layoutWeights(inputs, outputs);
    this.#weights.fill(0);
    for (let output = 0; output < outputs; output++) {
      const row = outputMap?.[output] ?? output;
      for (let column = 0; row >= 0 && column < inputs; column++) {
        const input = inputMap?.[column] ?? column;
        if (input >= 0) this.#weights[output * inputs + input] += rows[row][column];
      }
    }
  }

  mix(from: Float64Array, to: Float64Array, frames: number): void {
    const inputs = this.#inputs;
    const outputs = this.#outputs;
    to.fill(0, 0, frames * outputs);
    for (let output = 0; output < outputs; output++) {
      for (let input = 0; input < inputs; input++) {
        const weight = this.#weights[output * inputs + input];
        if (weight === 0) continue;
        for (let frame = 0; frame < frames; frame++) {
          to[frame * outputs + output] += weight * from[frame * inputs + input];
        }
      }
    }
  }
}
