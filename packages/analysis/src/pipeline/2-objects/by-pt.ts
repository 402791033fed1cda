// Joins collections, and puts each event's objects in falling pT.
import { type Formula, formula, perChunk, perRows, shared } from "../../columns/formula";
import { scatter } from "../../columns/loops";
import { type Chunk, Rows } from "../../columns/rows";
import { type Collection, type Lists, ownersOf } from "./collection";

/** The objects of all events in a row, as they are being sorted. */
interface Queue {
  readonly places: Int32Array;
  readonly owners: Int32Array;
  readonly pt: Float64Array;
}

/** A stable insertion sort, which is quick on the nearly sorted lists that files hold. */
function sortWithinEvents({ places, owners, pt }: Queue): void {
  for (let next = 1; next < places.length; next++) {
    const owner = owners[next];
    const value = pt[next];
    // One branch in place of two, of which neither could be predicted.
    if ((+(owners[next - 1] === owner) & +(pt[next - 1] < value)) === 0) continue;
    const place = places[next];
    let i = next;
    do {
      places[i] = places[i - 1];
      pt[i] = pt[i - 1];
      i--;
    } while (i > 0 && (+(owners[i - 1] === owner) & +(pt[i - 1] < value)) === 1);
    places[i] = place;
    pt[i] = value;
  }
}

/** A joined object's place has the number of its part in its low `bits`, and above them its place in that part. */
function enqueue(queue: Queue, shifts: Int32Array, lists: Lists, pt: Float64Array, part: number, bits: number): void {
  const { index, chunk } = lists.objects;
  const owners = ownersOf(lists.offsets, chunk);
  const { places, owners: queuedOwners, pt: queuedPt } = queue;
  for (let i = 0; i < index.length; i++) {
    const owner = owners[i];
    const value = pt[i];
    const at = i + shifts[owner];
    places[at] = (index[i] << bits) | part;
    queuedOwners[at] = owner;
    // A NaN goes first, where it will be noticed.
    queuedPt[at] = value === value ? value : Infinity;
  }
}

function addTo(sum: Uint32Array, offsets: Uint32Array): void {
  for (let event = 0; event < sum.length; event++) sum[event] += offsets[event];
}

/** From the shifts of one part's objects to those of the next part's. */
function advance(shifts: Int32Array, done: Uint32Array, next: Uint32Array): void {
  for (let event = 0; event < shifts.length; event++) shifts[event] += done[event + 1] - next[event];
}

function joinedLists(chunk: Chunk, parts: readonly Lists[], pts: readonly Formula[], bits: number): Lists {
  const { scratch, length } = chunk;
  const offsets = scratch.offsets(length + 1).fill(0);
  // For each event, how far a part's objects lie further on in the queue than in the part.
  const shifts = scratch.indexes(length);
  for (const lists of parts.slice(1)) addTo(offsets, lists.offsets);
  shifts.set(offsets.subarray(0, length));
  addTo(offsets, parts[0].offsets);
  const count = offsets[length];
  const queue = { places: scratch.indexes(count), owners: scratch.indexes(count), pt: scratch.numbers(count) };
  parts.forEach((lists, part) => {
    if (part > 0) advance(shifts, parts[part - 1].offsets, lists.offsets);
    enqueue(queue, shifts, lists, pts[part](lists.objects), part, bits);
  });
  sortWithinEvents(queue);
  return { offsets, objects: new Rows(chunk, queue.places) };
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
