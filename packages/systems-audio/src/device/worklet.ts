/** Frames in each block that passes between the page and the audio thread. */
export const BLOCK_FRAMES = 512;

export const PLAYER = 'craton-player';
export const RECORDER = 'craton-recorder';

/** To a processor, a block or a command. From one, a block that it has played or filled, or news of a gap. */
export type WorkletMessage = Float32Array<ArrayBuffer> | 'pause' | 'resume' | 'close' | 'gap';

// Text, so that no bundler renames, splits or drops it. Blocks are interleaved. They are transferred there and back,
// which needs no shared memory and so no cross-origin isolation.
const SOURCE = `
class BlockProcessor extends AudioWorkletProcessor {
  blocks = [];
  at = 0;
  state = 'pause';
  flowing = false;

  constructor() {
    super();
    this.port.onmessage = ({ data }) => {
      if (typeof data !== 'string') this.blocks.push(data);
      else [this.state, this.flowing] = [data, false];
    };
  }

  run(channels, frames) {
    for (let frame = 0; frame < frames && this.state === 'resume'; frame++) {
      const block = this.blocks[0];
      if (!block) {
        if (this.flowing) this.port.postMessage('gap');
        this.flowing = false;
        break;
      }
      this.flowing = true;
      const count = block.length / ${BLOCK_FRAMES};
      for (let channel = 0; channel < count; channel++) this.copy(block, this.at++, channels[channel], frame);
      if (this.at < block.length) continue;
      this.at = 0;
      this.port.postMessage(this.blocks.shift(), [block.buffer]);
    }
    return this.state !== 'close';
  }
}

registerProcessor('${PLAYER}', class extends BlockProcessor {
  copy(block, at, channel, frame) {
    channel[frame] = block[at];
  }
  process(_, [output]) {
    return this.run(output, output[0].length);
  }
});

registerProcessor('${RECORDER}', class extends BlockProcessor {
  copy(block, at, channel, frame) {
    block[at] = channel[frame];
  }
  process([input]) {
    return this.run(input, input[0]?.length ?? 0);
  }
});
`;

export async function loadWorklet(context: AudioContext): Promise<void> {
  const url = URL.createObjectURL(new Blob([SOURCE], { type: 'text/javascript' }));
  try {
    await context.audioWorklet.addModule(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}
