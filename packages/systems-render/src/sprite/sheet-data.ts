/** A frame that a packer has put anywhere in the image. */
export interface PackedFrame {
  readonly name: string;
  /** Its corner in the image, and its size when upright. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Whether it lies in the image a quarter turn clockwise. */
  readonly rotated: boolean;
  /** Where it sits within the frame's size before transparent edges were trimmed. */
  readonly trimX: number;
  readonly trimY: number;
  readonly fullWidth: number;
  readonly fullHeight: number;
}

export const CLIP_MODES = ['repeat', 'once', 'pingPong'] as const;

export interface Clip {
  readonly name: string;
  readonly frames: readonly number[];
  /** Seconds for each frame. */
  readonly durations: readonly number[];
  readonly mode: (typeof CLIP_MODES)[number];
  /** For each frame, the `AnimationCue` that it emits, or an empty string. */
  readonly cues: readonly string[];
}

export interface SheetData {
  /** An asset key. */
  readonly image: string;
  readonly frames: readonly PackedFrame[];
  readonly clips: readonly Clip[];
}
