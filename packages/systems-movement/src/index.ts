/**
 * Velocity, scripts, tweens, paths, collision and a platformer controller.
 * @module craton/movement
 */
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
export { MoveScript, ScriptStarted, ScriptEnded } from './script/components.ts';
export {
  ALL_GROUPS,
  Body,
  BodyCrushed,
  ContactEnded,
  ContactStarted,
  Crushed,
  DEFAULT_GROUP,
  defineGroups,
  groupMask,
  SolidTiles,
} from './collision/components.ts';
export { showCollision } from './collision/overlay.ts';
export { collision, type CollisionOptions } from './collision/plugin.ts';
export { contactsOf } from './collision/contacts.ts';
export { castRay, type CollisionFilter, queryArea, type RayHit } from './collision/queries.ts';
export {
  follow,
  type FollowOptions,
  isFollowing,
  movementMode,
  type MovementMode,
  stopAllMovement,
  unfollow,
} from './follow/commands.ts';
export { Follow } from './follow/components.ts';
export { placeOnGrid } from './grid/commands.ts';
export { GridPosition } from './grid/components.ts';
export { isNavigating, navigate, type NavigateOptions, stopNavigating } from './navigation/commands.ts';
export { NavigationArrived, NavigationBlocked } from './navigation/components.ts';
export { Navigator } from './navigation/navigator.ts';
export { showNavigation } from './navigation/overlay.ts';
export { navigation, type NavigationOptions } from './navigation/plugin.ts';
export { findPath, type PathOptions } from './path/find-path.ts';
export { type WalkOptions, walkPath } from './path/walk-path.ts';
export {
  launchPlatformer,
  type LaunchOptions,
  type PlatformerIntent,
  setPlatformerIntent,
} from './platformer/commands.ts';
export { Jumped, Landed, PlatformerController } from './platformer/components.ts';
export { platformer } from './platformer/plugin.ts';
export { cancelTweens, tween, type TweenOptions, tweenSequence } from './tween/commands.ts';
export { Tween, TweenFinished } from './tween/components.ts';
