const words = (text: string): string[] => text.trim().split(/\s+/);
const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `${prefix}${first + index}`);

/** The values of `KeyboardEvent.code`. */
const KEYS = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...numbered('Digit', 0, 9),
  ...numbered('Numpad', 0, 9),
  ...numbered('F', 1, 24),
  ...numbered('Lang', 1, 5),
  ...words(`
    ArrowLeft ArrowRight ArrowUp ArrowDown Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown
    ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight MetaLeft MetaRight CapsLock NumLock ScrollLock
    Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash IntlBackslash IntlRo
    IntlYen ContextMenu PrintScreen Pause Help Fn FnLock Convert NonConvert KanaMode NumpadAdd NumpadSubtract
    NumpadMultiply NumpadDivide NumpadDecimal NumpadComma NumpadEnter NumpadEqual NumpadParenLeft NumpadParenRight
    NumpadBackspace NumpadClear AudioVolumeDown AudioVolumeUp AudioVolumeMute MediaPlayPause MediaStop MediaSelect
    MediaTrackNext MediaTrackPrevious BrowserBack BrowserForward BrowserHome BrowserRefresh BrowserSearch BrowserStop
    BrowserFavorites LaunchApp1 LaunchApp2 LaunchMail Eject Power Sleep WakeUp Again Copy Cut Paste Find Open Props
    Select Undo`),
];

/** In the order of the bits of `Pointer.buttons`. */
const MOUSE = words('Left Right Middle Back Forward').map((name) => `Mouse:${name}`);
const WHEEL = words('Left Right Up Down').map((name) => `Wheel:${name}`);
const TOUCH = words('Any Left Right').map((name) => `Touch:${name}`);
/** In the order of the standard gamepad mapping. */
const PAD_BUTTONS = words('A B X Y LB RB LT RT Back Start LeftStick RightStick Up Down Left Right Home').map(
  (name) => `Gamepad:${name}`,
);
const PAD_AXES = words('LeftX LeftY RightX RightY').map((name) => `Gamepad:${name}`);
const PAD_DIRECTIONS = PAD_AXES.flatMap((name) => [`${name}-`, `${name}+`]);

/** Everything that can be bound. A control is an index in this list. */
export const CONTROLS = [...KEYS, ...MOUSE, ...WHEEL, ...TOUCH, ...PAD_BUTTONS, ...PAD_DIRECTIONS, ...PAD_AXES];

export const FIRST_MOUSE = KEYS.length;
export const FIRST_WHEEL = FIRST_MOUSE + MOUSE.length;
export const FIRST_TOUCH = FIRST_WHEEL + WHEEL.length;
export const FIRST_PAD_BUTTON = FIRST_TOUCH + TOUCH.length;
export const FIRST_PAD_DIRECTION = FIRST_PAD_BUTTON + PAD_BUTTONS.length;
export const FIRST_PAD_AXIS = FIRST_PAD_DIRECTION + PAD_DIRECTIONS.length;

const BY_NAME = new Map(CONTROLS.map((name, control) => [name, control]));

export const controlNamed = (name: string): number | undefined => BY_NAME.get(name);
