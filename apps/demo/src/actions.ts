/** Fingers reach these through the buttons in ui/touch-buttons.ts. */
export const actions = {
  run: {
    negative: ['ArrowLeft', 'KeyA', 'Gamepad:Left'],
    positive: ['ArrowRight', 'KeyD', 'Gamepad:Right'],
    analog: ['Gamepad:LeftX'],
  },
  jump: ['Space', 'ArrowUp', 'KeyW', 'KeyZ', 'Gamepad:A'],
  rewind: ['KeyR', 'KeyX', 'Gamepad:X', 'Gamepad:LB', 'Gamepad:LT'],
  pause: ['KeyP', 'Escape', 'Gamepad:Start'],
  select: {
    negative: ['ArrowUp', 'KeyW', 'Gamepad:Up', 'Gamepad:LeftY-'],
    positive: ['ArrowDown', 'KeyS', 'Gamepad:Down', 'Gamepad:LeftY+'],
  },
  touch: ['Touch:Any'],
  confirm: ['Space', 'Enter', 'KeyZ', 'Gamepad:A', 'Gamepad:Start'],
} as const;
