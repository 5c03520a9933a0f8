// Compares columns with the copy that a change tracker keeps of them, a block of 32 entities at a time.

/** A column, or the bitset of a component's members. */
@unmanaged
class Source {
  address: usize;
  /** The log of an element's size in bytes. */
  shift: u32;
  /** The members of the column's component, since other rows hold leftovers. */
  members: Column<u32>;
}

@unmanaged
class Tracker {
  matches: Column<u32>;
  /** Entities that are tracked, while they live, though they do not match. */
  included: Column<u32>;
  alive: Column<u32>;
  bitsets: Column<u32>;
  bitsetCount: u32;
  sources: usize;
  sourceCount: u32;
  /** By block: the address of its copy, or 0. A copy has the bits that were tracked, each bitset's, and each column. */
  copies: Column<u32>;
  /** The blocks that have, or had, anything to track. */
  activeBlocks: Column<u32>;
  activeCount: u32;
  changed: Column<u32>;
}

/** With this many entities in a block or fewer, comparing single rows is quicker than comparing all 32. */
const FEW_ROWS = 2;

function trackedBits(tracker: Tracker, block: u32): u32 {
  return tracker.matches[block] | (tracker.included[block] & tracker.alive[block]);
}

/** Copies one element, and returns whether it was different. */
function updateElement(from: usize, to: usize, shift: u32): bool {
  if (shift === 0) {
    const differs = load<u8>(from) !== load<u8>(to);
    store<u8>(to, load<u8>(from));
    return differs;
  }
  if (shift === 2) {
    const differs = load<u32>(from) !== load<u32>(to);
    store<u32>(to, load<u32>(from));
    return differs;
  }
  if (shift === 3) {
    const differs = load<u64>(from) !== load<u64>(to);
    store<u64>(to, load<u64>(from));
    return differs;
  }
  const differs = load<u16>(from) !== load<u16>(to);
  store<u16>(to, load<u16>(from));
  return differs;
}

function rowsDiffer(from: usize, to: usize, shift: u32): bool {
  let difference = i32x4.splat(0);
  for (let at: u32 = 0; at < (<u32>32) << shift; at += 32) {
    const low = v128.xor(v128.load(from + at), v128.load(to + at));
    const high = v128.xor(v128.load(from + at, 16), v128.load(to + at, 16));
    difference = v128.or(difference, v128.or(low, high));
  }
  return v128.any_true(difference);
}

/** Copies 32 elements of four bytes, and returns a bit for each that was different. */
function updateWords(from: usize, to: usize): u32 {
  let differing: u32 = 0;
  for (let row: u32 = 0; row < 32; row += 4) {
    const values = v128.load(from + (row << 2));
    differing |= i32x4.bitmask(i32x4.ne(values, v128.load(to + (row << 2)))) << row;
    v128.store(to + (row << 2), values);
  }
  return differing;
}

/** Brings the copy of some entities of a block up to date, and lists those that changed. Returns the list's length. */
export function compareBlock(tracker: Tracker, block: u32, wanted: u32, listed: u32): u32 {
  let copy: usize = tracker.copies[block];
  const tracked = trackedBits(tracker, block) & wanted;
  let changed = (load<u32>(copy) & wanted) ^ tracked;
  store<u32>(copy, (load<u32>(copy) & ~wanted) | tracked);
  for (let index: u32 = 0; index < tracker.bitsetCount; index++) {
    copy += 4;
    const members = load<u32>(tracker.bitsets[index] + (block << 2)) & tracked;
    changed |= (load<u32>(copy) & tracked) ^ members;
    store<u32>(copy, (load<u32>(copy) & ~wanted) | members);
  }
  copy = (copy + 16) & ~15;

  for (let index: u32 = 0; index < tracker.sourceCount; index++) {
    const source = changetype<Source>(tracker.sources + index * offsetof<Source>());
    const shift = source.shift;
    const from = source.address + (block << (shift + 5));
    const to = copy;
    copy += 32 << shift;
    let rows = tracked & source.members[block];
    if (popcnt(rows) > <u32>FEW_ROWS) {
      if (!rowsDiffer(from, to, shift)) continue;
      if (wanted === u32.MAX_VALUE && shift === 2) {
        changed |= updateWords(from, to) & rows;
        continue;
      }
    }
    for (; rows !== 0; rows &= rows - 1) {
      const row = ctz(rows);
      changed |= (<u32>updateElement(from + (row << shift), to + (row << shift), shift)) << row;
    }
  }
  for (; changed !== 0; changed &= changed - 1) tracker.changed[listed++] = (block << 5) | ctz(changed);
  return listed;
}

/** Compares every active block, and returns how many entities changed. */
export function compareAll(tracker: Tracker): u32 {
  let listed: u32 = 0;
  for (let index: u32 = 0; index < tracker.activeCount; index++)
    listed = compareBlock(tracker, tracker.activeBlocks[index], u32.MAX_VALUE, listed);
  return listed;
}

/** Lists the active blocks below `end`, and returns how many of them have no copy yet. */
export function findActiveBlocks(tracker: Tracker, end: u32): u32 {
  let count: u32 = 0;
  let uncopied: u32 = 0;
  for (let block: u32 = 0; block < end; block++) {
    const copy = tracker.copies[block];
    if (trackedBits(tracker, block) === 0 && (copy === 0 || load<u32>(copy) === 0)) continue;
    tracker.activeBlocks[count++] = block;
    uncopied += <u32>(copy === 0);
  }
  tracker.activeCount = count;
  return uncopied;
}
