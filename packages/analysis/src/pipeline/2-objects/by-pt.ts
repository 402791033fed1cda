// Joins collections, and puts each event's objects in falling pT.
import { type Formula, formula, perChunk, perRows, shared } from "../../columns/formula";
import { scatter } from "../../columns/loops";
import { type Chunk, Rows } from "../../columns/rows";
import type { Collection, Lists } from "./collection";

/** The objects of one collection as they are joined. */
interface Part {
  readonly offsets: Uint32Array;
  readonly index: Int32Array;
  readonly pt: Float64Array;
}

/**
 * A stable insertion sort, which is quick on the nearly sorted lists that files hold. A joined object's place has
 * the number of its part in its low `bits`, and above them its place in that part.
 */
function sortInto(joined: Part, parts: readonly Part[], bits: number): void {
  const { offsets: ends, index: places, pt: sorted } = joined;
  let count = (ends[0] = 0);
  for (let event = 1; event < ends.length; event++) {
    const first = count;
    for (let part = 0; part < parts.length; part++) {
      const { offsets, index, pt } = parts[part];
      for (let i = offsets[event - 1], end = offsets[event]; i < end; i++) {
        // A NaN goes first, where it will be noticed.
        const value = pt[i] === pt[i] ? pt[i] : Infinity;
        let at = count++;
        for (; at > first && sorted[at - 1] < value; at--) {
          places[at] = places[at - 1];
          sorted[at] = sorted[at - 1];
        }
        places[at] = (index[i] << bits) | part;
        sorted[at] = value;
      }
    }
    ends[event] = count;
  }
}

function joinedLists(chunk: Chunk, lists: readonly Lists[], pts: readonly Formula[], bits: number): Lists {
  const { scratch, length } = chunk;
  const parts = lists.map(({ offsets, objects }, k): Part => ({ offsets, index: objects.index, pt: pts[k](objects) }));
  const count = parts.reduce((sum, { index }) => sum + index.length, 0);
  const joined = { offsets: scratch.offsets(length + 1), index: scratch.indexes(count), pt: scratch.numbers(count) };
  sortInto(joined, parts, bits);
  return { offsets: joined.offsets, objects: new Rows(chunk, joined.index) };
}

/** Whether pT rises only where an event starts. */
function isSorted({ offsets, objects }: Lists, pt: Float64Array): boolean {
  const isStart = objects.chunk.scratch.bytes(pt.length + 1).fill(0);
  for (let event = 0; event < offsets.length; event++) isStart[offsets[event]] = 1;
  for (let i = 1; i < pt.length; i++) if ((isStart[i] | +(pt[i] <= pt[i - 1])) === 0) return false;
  return true;
}

/** Those of the joined objects that come from one part, and their positions among them. */
function ofPart({ chunk, index }: Rows, part: number, bits: number): { objects: Rows; positions: Int32Array } {
  const [places, positions] = [chunk.scratch.indexes(index.length), chunk.scratch.indexes(index.length)];
  const mask = (1 << bits) - 1;
  let count = 0;
  for (let i = 0; i < index.length; i++) {
    places[count] = index[i] >> bits;
    positions[count] = i;
    count += +((index[i] & mask) === part);
  }
  return { objects: new Rows(chunk, places.subarray(0, count)), positions: positions.subarray(0, count) };
}

export function joinedByPt(parts: readonly Collection[]): Collection {
  const bits = Math.ceil(Math.log2(parts.length));
  const pts = parts.map((part) => part.property("pt"));
  const lists = perChunk((chunk) => {
    const own = parts.map((part) => part.lists(chunk));
    return own.length === 1 && isSorted(own[0], pts[0](own[0].objects)) ? own[0] : joinedLists(chunk, own, pts, bits);
  });
  if (parts.length === 1) return { lists, property: parts[0].property };
  const split = perRows((objects) => parts.map((_, part) => ofPart(objects, part, bits)));
  const property = shared((name: string): Formula => {
    const values = parts.map((part) => part.property(name));
    return formula((joined) => {
      const out = joined.column();
      split(joined).forEach(({ objects, positions }, part) => scatter(values[part](objects), positions, out));
      return out;
    });
  });
  return { lists, property };
}
