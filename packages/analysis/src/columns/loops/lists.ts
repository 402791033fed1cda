// Loops over lists. Event e owns the objects from `offsets[e]` up to `offsets[e + 1]`, and `events` names some events.
import { type Int, bit, truth } from "./dialect";

/** Returns a negative number if the offsets fall anywhere. */
export function countFromZero(offsets: Uint32Array): Int {
  const first = offsets[0];
  let previous = 0;
  let signs = 0;
  for (let event = 0; event < offsets.length; event++) {
    const offset = offsets[event] - first;
    signs |= offset | (offset - previous);
    offsets[event] = offset;
    previous = offset;
  }
  return signs;
}

export function countObjects(offsets: Uint32Array, events: Int32Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = offsets[events[i] + 1] - offsets[events[i]];
}

export function hasAtLeast(offsets: Uint32Array, events: Int32Array, count: Int, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(offsets[events[i] + 1] - offsets[events[i]] >= count);
}

/** Where each event's object number `rank` would be. Returns how many events have one. */
export function positionsOfRank(offsets: Uint32Array, events: Int32Array, rank: Int, out: Int32Array): Int {
  let found = 0;
  for (let i = 0; i < out.length; i++) {
    const position = offsets[events[i]] + rank;
    found += bit(position < offsets[events[i] + 1]);
    out[i] = position;
  }
  return found;
}

/** The offsets once only the true objects are left. `keptBefore` is working space, one longer than the condition. */
export function offsetsOfTrue(
  offsets: Uint32Array,
  condition: Float64Array,
  keptBefore: Int32Array,
  out: Uint32Array,
): void {
  let kept = 0;
  for (let i = 0; i < condition.length; i++) {
    keptBefore[i] = kept;
    kept += truth(condition[i]);
  }
  keptBefore[condition.length] = kept;
  for (let event = 0; event < out.length; event++) out[event] = keptBefore[offsets[event]];
}

/** The offsets once only these events are left. */
export function offsetsOfEvents(offsets: Uint32Array, events: Int32Array, out: Uint32Array): void {
  let count = 0;
  for (let i = 0; i < events.length; i++) {
    out[i] = count;
    count += offsets[events[i] + 1] - offsets[events[i]];
  }
  out[events.length] = count;
}

/** Where the objects of these events were. `kept` is from `offsetsOfEvents`, and `owners` are those of `kept`. */
export function positionsOfEvents(
  offsets: Uint32Array,
  events: Int32Array,
  kept: Uint32Array,
  owners: Int32Array,
  out: Int32Array,
): void {
  for (let i = 0; i < out.length; i++) out[i] = i + offsets[events[owners[i]]] - kept[owners[i]];
}

/** The event of each object. `out` starts as zeros, and is one longer than there are objects. */
export function findOwners(offsets: Uint32Array, out: Int32Array): void {
  // Of the events that start at one place, the last is the one that is not empty. Four at a time, as in `scatter`.
  let event = 0;
  for (; event + 3 < offsets.length; event += 4) {
    const a = offsets[event];
    const b = offsets[event + 1];
    const c = offsets[event + 2];
    const d = offsets[event + 3];
    out[a] = event;
    out[b] = event + 1;
    out[c] = event + 2;
    out[d] = event + 3;
  }
  for (; event < offsets.length; event++) out[offsets[event]] = event;
  let owner = 0;
  for (let i = 0; i < out.length; i++) {
    owner = (owner & -bit(out[i] === 0)) | out[i];
    out[i] = owner;
  }
}

export function sumEach(offsets: Uint32Array, values: Float64Array, out: Float64Array): void {
  for (let event = 0; event < out.length; event++) {
    let sum: number = 0;
    for (let i = offsets[event]; i < offsets[event + 1]; i++) sum += values[i];
    out[event] = sum;
  }
}
