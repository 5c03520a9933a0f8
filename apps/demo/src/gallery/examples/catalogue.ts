export interface Example {
  /** Its file in examples/, less `.ts`, and its address in the gallery. */
  readonly name: string;
  readonly title: string;
  /** Whether it has an `.as` file of the same name. */
  readonly hasKernels?: boolean;
  /** Of its canvas; 480 by 320 by default. */
  readonly size?: readonly [width: number, height: number];
  /** Buttons for a touch screen: a label for each `KeyboardEvent.code`. */
  readonly keys?: Readonly<Record<string, string>>;
}

const RUN_AND_JUMP = { ArrowLeft: '←', ArrowRight: '→', Space: 'Jump' };

export const EXAMPLES: readonly Example[] = [
  { name: 'top-down', title: 'Top-down', keys: { ArrowLeft: '←', ArrowUp: '↑', ArrowDown: '↓', ArrowRight: '→' } },
  { name: 'platformer', title: 'Platformer', keys: RUN_AND_JUMP },
  { name: 'hex-grid', title: 'Hex grid', size: [560, 280] },
  { name: 'first-game', title: 'First game' },
  { name: 'drawing', title: 'Drawing' },
  { name: 'sound', title: 'Sound' },
  { name: 'time-travel', title: 'Time travel', keys: { ...RUN_AND_JUMP, KeyR: 'Back', KeyK: 'Save', KeyL: 'Load' } },
  { name: 'flocking', title: 'Flocking', hasKernels: true },
  { name: 'profiling', title: 'Profiling', keys: { Backquote: 'Overlay' } },
];
