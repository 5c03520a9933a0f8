// Tries the pairs of the crowd whose boxes touch, in the order given, and parts those that met.

/** In the order that pairs.ts writes them. */
@unmanaged
class Columns {
  hasVelocity: usize;
  velocityX: usize;
  velocityY: usize;
  shape: usize;
  trigger: usize;
  group: usize;
  mask: usize;
  mass: usize;
  bounce: usize;
  onGround: usize;
  onCeiling: usize;
  onLeftWall: usize;
  onRightWall: usize;
}

/** As crowd.ts lays it out. */
@unmanaged
class Member {
  x: f64;
  y: f64;
  halfWidth: f64;
  halfHeight: f64;
  dx: f64;
  dy: f64;
  pushX: f64;
  pushY: f64;
}

/** The distance is negative for shapes that overlap, and the normal leads from `b` to `a`. */
@unmanaged
class Meeting {
  normalX: f64;
  normalY: f64;
  distance: f64;
  a: f64;
  b: f64;
  /** 1 if `a` now stands on `b`, plus 2 if `b` stands on `a`. */
  standing: f64;
}

const CIRCLE: u8 = 1;

function isSet(column: usize, e: u32): bool {
  return load<u8>(column + e) !== 0;
}

function numberAt(column: usize, e: u32): f64 {
  return <f64>load<f32>(column + (e << 2));
}

function signOf(value: f64): f64 {
  return value > 0 ? 1 : value < 0 ? -1 : value;
}

function admits(columns: Columns, a: u32, b: u32): bool {
  return (load<u32>(columns.group + (a << 2)) & load<u32>(columns.mask + (b << 2))) !== 0;
}

function isCircle(columns: Columns, e: u32): bool {
  return load<u8>(columns.shape + e) === CIRCLE;
}

/** Both shapes are a box with rounded corners: a box has no radius, and a circle no box. */
function measureGap(columns: Columns, first: Member, second: Member, a: u32, b: u32, out: Meeting): void {
  const radius = (isCircle(columns, a) ? first.halfWidth : 0) + (isCircle(columns, b) ? second.halfWidth : 0);
  const x = first.x + first.pushX - second.x - second.pushX;
  const y = first.y + first.pushY - second.y - second.pushY;
  const gapX = abs(x) - first.halfWidth - second.halfWidth + radius;
  const gapY = abs(y) - first.halfHeight - second.halfHeight + radius;
  const isCorner = gapX > 0 && gapY > 0;
  const length = isCorner ? sqrt(gapX * gapX + gapY * gapY) : max(gapX, gapY);
  out.distance = length - radius;
  out.normalX = <f64>(2 * <i32>(x > 0) - 1) * (isCorner ? gapX / length : <f64>(<i32>(gapX > gapY)));
  out.normalY = <f64>(2 * <i32>(y > 0) - 1) * (isCorner ? gapY / length : <f64>(1 - <i32>(gapX > gapY)));
}

/** When a move along one axis comes within `reach`. */
function entryTime(from: f64, move: f64, reach: f64, slop: f64): f64 {
  if (move === 0) return abs(from) < reach - slop ? -Infinity : Infinity;
  return (-signOf(move) * reach - from) / move;
}

function exitTime(from: f64, move: f64, reach: f64): f64 {
  return move === 0 ? Infinity : (signOf(move) * reach - from) / move;
}

/**
 * Whether two members that were apart met on the way, and are now past each other's middle, or past each other.
 * If so, the distance and the normal become those of where they met.
 */
function crossed(first: Member, second: Member, areCircles: bool, slop: f64, out: Meeting): bool {
  const dx = first.dx - second.dx;
  const dy = first.dy - second.dy;
  const reachX = first.halfWidth + second.halfWidth;
  const reachY = first.halfHeight + second.halfHeight;
  if (2 * abs(dx) < reachX && 2 * abs(dy) < reachY) return false;
  const x = first.x - second.x - dx;
  const y = first.y - second.y - dy;
  let time: f64;
  if (areCircles) {
    const nearest = -(x * dx + y * dy) / (dx * dx + dy * dy);
    const missSquared = (x + dx * nearest) * (x + dx * nearest) + (y + dy * nearest) * (y + dy * nearest);
    time = nearest - sqrt((reachX * reachX - missSquared) / (dx * dx + dy * dy));
    if (!(time >= 0 && time <= 1)) return false;
    out.normalX = (x + dx * time) / reachX;
    out.normalY = (y + dy * time) / reachX;
  } else {
    const enterX = entryTime(x, dx, reachX, slop);
    const enterY = entryTime(y, dy, reachY, slop);
    const exit = min(exitTime(x, dx, reachX), exitTime(y, dy, reachY));
    time = max(enterX, enterY);
    if (!(time * abs(enterX > enterY ? dx : dy) >= -slop && time < 1 && time < exit)) return false;
    out.normalX = enterX > enterY ? -signOf(dx) : 0;
    out.normalY = enterX > enterY ? 0 : -signOf(dy);
  }
  out.distance = (1 - time) * (dx * out.normalX + dy * out.normalY);
  return true;
}

/** Whether a body has something behind it, against a push along `x, y`. */
function isBraced(columns: Columns, e: u32, x: f64, y: f64): bool {
  const wall = select<usize>(columns.onRightWall, columns.onLeftWall, x > 0);
  const side = select<usize>(select<usize>(columns.onGround, columns.onCeiling, y > 0), wall, abs(y) > 0.99);
  return <bool>((<i32>isSet(side, e)) & ((<i32>(abs(y) > 0.99)) | (<i32>(abs(x) > 0.99))));
}

/** As `Mover.touch`, but for the ref of the ground. Returns 1 if the surface is ground. */
function touch(columns: Columns, e: u32, normalX: f64, normalY: f64, level: f64): i32 {
  const isLevel = abs(normalY) >= level;
  const wall = select<usize>(columns.onLeftWall, columns.onRightWall, normalX > 0);
  store<u8>(select<usize>(select<usize>(columns.onCeiling, columns.onGround, normalY > 0), wall, isLevel) + e, 1);
  return (<i32>isLevel) & (<i32>!(normalY > 0));
}

function moves(columns: Columns, e: u32): bool {
  return <bool>((load<u32>(columns.hasVelocity + ((e >> 5) << 2)) >> (e & 31)) & 1);
}

function speedAlong(columns: Columns, e: u32, meeting: Meeting): f64 {
  if (!moves(columns, e)) return 0;
  return numberAt(columns.velocityX, e) * meeting.normalX + numberAt(columns.velocityY, e) * meeting.normalY;
}

function accelerate(columns: Columns, e: u32, speed: f64, meeting: Meeting): void {
  if (!moves(columns, e)) return;
  store<f32>(columns.velocityX + (e << 2), <f32>(numberAt(columns.velocityX, e) + speed * meeting.normalX));
  store<f32>(columns.velocityY + (e << 2), <f32>(numberAt(columns.velocityY, e) + speed * meeting.normalY));
}

function part(columns: Columns, first: Member, second: Member, a: u32, b: u32, levels: usize, meeting: Meeting): void {
  const normalX = meeting.normalX;
  const normalY = meeting.normalY;
  const isABraced = isBraced(columns, a, normalX, normalY);
  const isBBraced = isBraced(columns, b, -normalX, -normalY);
  const massA = numberAt(columns.mass, a);
  const massB = numberAt(columns.mass, b);
  // The share of the parting that falls on the first. One that is braced takes none, so that stacks stand firm.
  const byMass: f64 = massA === massB ? 0.5 : massB === Infinity ? 1 : massB / (massA + massB);
  const share: f64 = isABraced === isBBraced ? byMass : isABraced ? 0 : 1;
  first.pushX -= normalX * meeting.distance * share;
  first.pushY -= normalY * meeting.distance * share;
  second.pushX += normalX * meeting.distance * (1 - share);
  second.pushY += normalY * meeting.distance * (1 - share);
  let standing = 0;
  if (isBBraced || normalY < 0) standing = touch(columns, a, normalX, normalY, load<f64>(levels));
  if (isABraced || normalY > 0) standing |= touch(columns, b, -normalX, -normalY, load<f64>(levels, 8)) << 1;
  meeting.standing = standing;

  const speedA = speedAlong(columns, a, meeting);
  const speedB = speedAlong(columns, b, meeting);
  if (speedA >= speedB) return;
  // A braced body that is coming forward has only its own mass behind it. As a wall, it would give energy for free.
  const recoil = (isABraced ? speedA < 0 : speedB > 0) ? byMass : share;
  const impulse = (speedA - speedB) * (1 + max(numberAt(columns.bounce, a), numberAt(columns.bounce, b)));
  accelerate(columns, a, -(impulse * recoil), meeting);
  accelerate(columns, b, impulse * (1 - recoil), meeting);
}

function mark(bits: usize, index: u32): void {
  store<u32>(bits + ((index >> 5) << 2), load<u32>(bits + ((index >> 5) << 2)) | (1 << (index & 31)));
}

/**
 * `levels` has, for each body of each pair, the least that its ground's normal points up. `parted` gets a bit for each
 * member that may have been pushed. Returns how many pairs met.
 */
export function meetPairs(
  columns: Columns,
  entities: usize,
  members: usize,
  parted: usize,
  pairs: usize,
  levels: usize,
  count: u32,
  meetings: usize,
  slop: f64,
): u32 {
  let met: u32 = 0;
  for (let pair: u32 = 0; pair < count; pair++) {
    const firstIndex = load<u32>(pairs + (pair << 3));
    const secondIndex = load<u32>(pairs + (pair << 3), 4);
    const a = load<u32>(entities + (firstIndex << 2));
    const b = load<u32>(entities + (secondIndex << 2));
    if (!admits(columns, a, b) || !admits(columns, b, a)) continue;
    const first = changetype<Member>(members + firstIndex * offsetof<Member>());
    const second = changetype<Member>(members + secondIndex * offsetof<Member>());
    const meeting = changetype<Meeting>(meetings + met * offsetof<Meeting>());
    const isTrigger = isSet(columns.trigger, a) || isSet(columns.trigger, b);
    measureGap(columns, first, second, a, b, meeting);
    const hasCrossed = crossed(first, second, isCircle(columns, a) && isCircle(columns, b), slop, meeting);
    const reach: f64 = isTrigger ? 0 : -slop / 4;
    if (!hasCrossed && !(meeting.distance < reach)) continue;
    meeting.a = a;
    meeting.b = b;
    meeting.standing = 0;
    met++;
    if (isTrigger) continue;
    part(columns, first, second, a, b, levels + (pair << 4), meeting);
    mark(parted, firstIndex);
    mark(parted, secondIndex);
  }
  return met;
}

/** Whether two bodies are in contact, by their members. `out` is room to work in. */
export function touches(
  columns: Columns,
  first: Member,
  second: Member,
  a: u32,
  b: u32,
  out: Meeting,
  slop: f64,
): bool {
  measureGap(columns, first, second, a, b, out);
  const reach = isSet(columns.trigger, a) || isSet(columns.trigger, b) ? 0 : 2 * slop;
  return admits(columns, a, b) && admits(columns, b, a) && out.distance < reach;
}
