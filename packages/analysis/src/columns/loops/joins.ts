// Loops that join the lists of several collections. An object's source is its place with all the parts laid end to end.
import { type Int, bit } from "./dialect";

export function addOffsets(offsets: Uint32Array, total: Uint32Array): void {
  for (let event = 0; event < total.length; event++) total[event] += offsets[event];
}

/**
 * Gives each event's places from `starts` on to one part, whose first object has the source `first`, and moves the
 * starts past its objects. Later parts take over the places that are left.
 */
export function placePart(
  offsets: Uint32Array,
  first: Int,
  owners: Int32Array,
  starts: Int32Array,
  sources: Int32Array,
): void {
  for (let i = 0; i < sources.length; i++) {
    const rank = i - starts[owners[i]];
    const isEarlier = rank >> 31;
    sources[i] = (sources[i] & isEarlier) | ((first + offsets[owners[i]] + rank) & ~isEarlier);
  }
  for (let event = 0; event < starts.length; event++) starts[event] += offsets[event + 1] - offsets[event];
}

/**
 * Puts each event's keys in falling order, and the sources with them. Returns how many were out of place.
 * A stable insertion sort, which is quick on the nearly sorted lists that files hold. No key may be NaN.
 */
export function sortEach(owners: Int32Array, keys: Float64Array, sources: Int32Array): Int {
  let moved = 0;
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    // One branch for both tests, since where an event ends cannot be predicted.
    if (bit(owners[i - 1] === owners[i]) + bit(keys[i - 1] < key) < 2) continue;
    const source = sources[i];
    let at = i;
    do {
      keys[at] = keys[at - 1];
      sources[at] = sources[at - 1];
      at--;
    } while (at > 0 && owners[at - 1] === owners[i] && keys[at - 1] < key);
    keys[at] = key;
    sources[at] = source;
    moved++;
  }
  return moved;
}

export function isOfPart(sources: Int32Array, first: Int, end: Int, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = bit(sources[i] >= first) & bit(sources[i] < end);
}

export function placesInPart(sources: Int32Array, positions: Int32Array, first: Int, out: Int32Array): void {
  for (let i = 0; i < out.length; i++) out[i] = sources[positions[i]] - first;
}
