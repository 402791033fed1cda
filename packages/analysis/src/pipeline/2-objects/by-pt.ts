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
    const [owner, value] = [owners[next], pt[next]];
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
function enqueue(queue: Queue, next: Uint32Array, lists: Lists, pt: Float64Array, part: number, bits: number): void {
  const [owners, { index }] = [ownersOf(lists), lists.objects];
  const { places, owners: queuedOwners, pt: queuedPt } = queue;
  for (let i = 0; i < index.length; i++) {
    const at = next[owners[i]]++;
    places[at] = (index[i] << bits) | part;
    queuedOwners[at] = owners[i];
    // A NaN goes first, where it will be noticed.
    queuedPt[at] = pt[i] === pt[i] ? pt[i] : Infinity;
  }
}

function joinedLists(chunk: Chunk, parts: readonly Lists[], pts: readonly Formula[], bits: number): Lists {
  const { scratch, length } = chunk;
  const [offsets, next] = [scratch.offsets(length + 1).fill(0), scratch.offsets(length + 1)];
  for (const { offsets: own } of parts) for (let event = 0; event <= length; event++) offsets[event] += own[event];
  next.set(offsets);
  const count = offsets[length];
  const queue = { places: scratch.indexes(count), owners: scratch.indexes(count), pt: scratch.numbers(count) };
  parts.forEach((lists, part) => enqueue(queue, next, lists, pts[part](lists.objects), part, bits));
  sortWithinEvents(queue);
  return { offsets, objects: new Rows(chunk, queue.places) };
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
  const lists = perChunk((chunk) =>
    joinedLists(
      chunk,
      parts.map((part) => part.lists(chunk)),
      pts,
      bits,
    ),
  );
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
