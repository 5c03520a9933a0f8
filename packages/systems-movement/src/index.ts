export { setAcceleration, setLinearDamping, setMaxSpeed, setVelocity } from './free-motion/commands.ts';
export { Acceleration, LinearDamping, MaxSpeed, Velocity } from './free-motion/components.ts';
export { movement } from './plugin.ts';
export {
  cancelScript,
  isScripted,
  moveBy,
  type MoveOptions,
  moveTo,
  type SteadyMove,
  type TimedMove,
} from './script/commands.ts';
export { MoveScript, ScriptStarted, ScriptStopped } from './script/components.ts';
