// This tick's contacts, and the events that tell them from the last tick's.
import { Bodies, canMeet, hasBit, idOf, isObstacle, referentOf, refOf, setBit, SLOP } from './bodies';
import { measure } from './cast';
import { gapBetweenBodies } from './pair-tests';
import { ALL_ONE_WAY } from './probe';
import { findNearby, shiftAt } from './nearby';
import { layerAt, loadProbe, meetsLayer, Space, testOnly } from './space';
import { allTrue, both, minus, plus } from './vector';

/** One entry in a body's list of contacts, which is by ascending partner. */
@unmanaged
class Contact {
  normalX: f32;
  normalY: f32;
  partner: u32;
  next: u32;
}

@unmanaged
export class ContactList {
  /** By entity: its first contact. Contact 0 is not used, and stands for none. */
  heads: Column<u32>;
  /** A bit for each entity that has a first contact. */
  owners: Column<u32>;
  contacts: usize;
  count: u32;
  room: u32;
  /** What `compareContacts` writes: two refs for each pair that touches, and the numbers of each event. */
  pairs: Column<f64>;
  pairLength: u32;
  started: Column<f64>;
  startedLength: u32;
  ended: Column<f64>;
  endedLength: u32;
}

function contactAt(list: ContactList, index: u32): Contact {
  return changetype<Contact>(list.contacts + index * offsetof<Contact>());
}

function writeContact(list: ContactList, partner: u32, next: u32, normal: v128): u32 {
  const contact = contactAt(list, ++list.count);
  v128.store64_lane(changetype<usize>(contact), f32x4.demote_f64x2_zero(normal), 0);
  contact.partner = partner;
  contact.next = next;
  return list.count;
}

/** For a body that has no contact yet. */
export function addFirstContact(list: ContactList, a: u32, b: u32, normal: v128): void {
  list.heads[a] = writeContact(list, b, 0, normal);
  setBit(list.owners, a);
}

/** The normal points from `b` towards `a`. Adding a pair again changes nothing. @noinline */
export function addContact(list: ContactList, a: u32, b: u32, normal: v128): void {
  let before: u32 = 0;
  let after = list.heads[a];
  for (; after !== 0 && contactAt(list, after).partner < b; after = contactAt(list, after).next) before = after;
  if (after !== 0 && contactAt(list, after).partner === b) return;
  const added = writeContact(list, b, after, normal);
  if (before === 0) list.heads[a] = added;
  else contactAt(list, before).next = added;
  setBit(list.owners, a);
}

/** Whether there is room for one more body to touch every obstacle and layer. */
export function hasRoomForBody(list: ContactList, space: Space): bool {
  return list.count + space.layerCount + space.solids.count + space.triggers.count < list.room;
}

function touchesSolid(space: Space, a: u32, b: u32, isBody: bool): bool {
  const probe = space.probe;
  loadProbe(space, a);
  for (let index: u32 = 0; !isBody && index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (layer.entity !== b || !meetsLayer(probe, layer)) continue;
    testOnly(space, changetype<usize>(layer), 0, both(0));
    return measure(space, ALL_ONE_WAY) > -2 * SLOP;
  }
  if (!isBody) return false;
  const reach = plus(probe.half, both(2 * SLOP));
  findNearby(space, space.solids, minus(probe.position, reach), plus(probe.position, reach), space.nearby);
  for (let index: u32 = 0; index < space.nearby.count; index++) {
    if (space.nearby.entities[index] !== b) continue;
    testOnly(space, 0, b, shiftAt(space.nearby, index));
    if (measure(space, ALL_ONE_WAY) > -2 * SLOP) return true;
  }
  return false;
}

/** Whether a contact of the last tick, which nothing renewed, still holds. */
function stillTouches(space: Space, a: u32, b: u32): bool {
  const bodies = space.bodies;
  if (!hasBit(bodies.present, a) || isObstacle(bodies, a)) return false;
  const isBody = hasBit(bodies.present, b);
  const isTrigger = bodies.trigger[a] !== 0 || (isBody && bodies.trigger[b] !== 0);
  if (isBody && !isObstacle(bodies, b))
    return canMeet(bodies, a, b) && gapBetweenBodies(bodies, a, b) < (isTrigger ? 0 : 2 * SLOP);
  // A trigger's contacts with obstacles are found afresh in every tick.
  return !isTrigger && touchesSolid(space, a, b, isBody);
}

/** Keeps or ends an old contact. @noinline */
function reviewContact(list: ContactList, space: Space, refs: v128): void {
  const a = referentOf(space.bodies, f64x2.extract_lane(refs, 0), space.capacity);
  const b = referentOf(space.bodies, f64x2.extract_lane(refs, 1), space.capacity);
  if (a !== 0 && b !== 0 && stillTouches(space, a, b)) {
    v128.store(list.pairs.address + (list.pairLength << 3), refs);
    list.pairLength += 2;
    return;
  }
  v128.store(list.ended.address + (list.endedLength << 3), refs);
  list.endedLength += 2;
}

/** Whether an old pair, both of whose entities live, comes after `a` and `b`. */
function comesAfter(space: Space, refs: v128, a: u32, b: u32): bool {
  const oldA = referentOf(space.bodies, f64x2.extract_lane(refs, 0), space.capacity);
  const oldB = referentOf(space.bodies, f64x2.extract_lane(refs, 1), space.capacity);
  return oldA !== 0 && oldB !== 0 && (oldA > a || (oldA === a && oldB > b));
}

function startContact(list: ContactList, refs: v128, contact: Contact): void {
  const at = list.started.address + (list.startedLength << 3);
  v128.store(at, refs);
  // Adding 0 turns -0 into 0.
  v128.store(at, plus(f64x2.promote_low_f32x4(v128.load64_zero(changetype<usize>(contact))), both(0)), 16);
  list.startedLength += 4;
}

/** Merges this tick's contacts with the last tick's pairs, which are in order and end at a 0. Empties the list. */
export function compareContacts(list: ContactList, space: Space, old: Column<f64>, oldLength: u32): void {
  const bodies: Bodies = space.bodies;
  let at: u32 = 0;
  list.pairLength = 0;
  list.startedLength = 0;
  list.endedLength = 0;
  for (let word: u32 = 0; list.count > 0 && word < bodies.words; word++) {
    for (let bits = list.owners[word]; bits !== 0; bits &= bits - 1) {
      const a = (word << 5) | ctz(bits);
      for (let index = list.heads[a]; index !== 0; index = contactAt(list, index).next) {
        const b = contactAt(list, index).partner;
        const refs = f64x2(refOf(bodies, a), refOf(bodies, b));
        let isOld = false;
        for (; !isOld && at + 1 < oldLength && old[at] > 0; at += 2) {
          isOld = allTrue(f64x2.eq(old.four(at), refs));
          if (isOld) continue;
          if (comesAfter(space, old.four(at), a, b)) break;
          reviewContact(list, space, old.four(at));
        }
        v128.store(list.pairs.address + (list.pairLength << 3), refs);
        list.pairLength += 2;
        if (!isOld) startContact(list, refs, contactAt(list, index));
      }
      list.heads[a] = 0;
    }
    list.owners[word] = 0;
  }
  for (; at + 1 < oldLength && old[at] > 0; at += 2) reviewContact(list, space, old.four(at));
  list.count = 0;
}

/**
 * Links the places in the stored pairs that have each id. `heads` has the last of them plus 1, and `links` the one
 * before.
 */
export function indexPairs(
  pairs: Column<f64>,
  length: u32,
  heads: Column<u32>,
  links: Column<u32>,
  capacity: u32,
): void {
  for (let at: u32 = 0; at < length && pairs[at] > 0; at++) heads[min(capacity, idOf(pairs[at]))] = 0;
  for (let at: u32 = 0; at < length && pairs[at] > 0; at++) {
    const e = min(capacity, idOf(pairs[at]));
    links[at] = heads[e];
    heads[e] = at + 1;
  }
}
