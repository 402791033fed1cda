import { loops } from "../../columns/compiled";
import { oneEach } from "../../columns/file-columns";
import { type Formula, formula, perChunk, perRows, shared } from "../../columns/formula";
import type { Chunk, Rows } from "../../columns/rows";

/** Gives a property by name: `pt`, `phi`, `px`, `py`, `pz`, `eta`, `mass`, `energy`, or any that the file stores. */
export type Properties = (name: string) => Formula;

/** The objects of a chunk's events, all in a row. Event i owns those from `offsets[i]` up to `offsets[i + 1]`. */
export interface Lists {
  readonly offsets: Uint32Array;
  readonly objects: Rows;
}

/** Any number of objects an event, such as its jets. The rows of its properties are objects. */
export interface Collection {
  readonly lists: (chunk: Chunk) => Lists;
  readonly property: Properties;
}

/** One object an event, such as its leading jet. The rows of its properties are events, with NaN where it is absent. */
export interface PhysicsObject {
  readonly isPresent: Formula;
  readonly property: Properties;
}

/** A rank in an expression may be any number, and loops count in 32 bits. */
const BEYOND_ANY_LIST = 2 ** 30;

function keptLists({ offsets, objects }: Lists, condition: Float64Array): Lists {
  const kept = objects.where(condition);
  if (kept === objects) return { offsets, objects };
  const { scratch } = objects.chunk;
  const after = scratch.offsets(offsets.length);
  loops.offsetsOfTrue(offsets, condition, scratch.indexes(objects.count + 1), after);
  return { offsets: after, objects: kept };
}

/** The objects for which the condition is true. It is asked for just the objects of `collection.lists`. */
export function filtered({ lists, property }: Collection, condition: Formula): Collection {
  return { property, lists: perChunk((chunk) => keptLists(lists(chunk), condition(lists(chunk).objects))) };
}

export function counted({ lists }: Collection): Formula {
  return formula((events) => {
    const out = events.column();
    loops.countObjects(lists(events.chunk).offsets, events.index, out);
    return out;
  });
}

export function hasAtLeast({ lists }: Collection, count: number): Formula {
  return formula((events) => {
    const [{ offsets }, out] = [lists(events.chunk), events.column()];
    if (offsets === oneEach(events.chunk)) return out.fill(+(count <= 1));
    loops.hasAtLeast(offsets, events.index, Math.min(count, BEYOND_ANY_LIST), out);
    return out;
  });
}

/** The objects, and the positions of the events that have one, unless all do. */
function pick(
  { offsets, objects }: Lists,
  events: Rows,
  rank: number,
  isPresent: Formula,
): { objects: Rows; owners?: Int32Array } {
  const { chunk } = events;
  if (offsets === oneEach(chunk) && rank === 0) {
    return { objects: events === chunk.events ? objects : objects.at(events.index) };
  }
  const positions = chunk.scratch.indexes(events.count);
  const found = loops.positionsOfRank(offsets, events.index, Math.min(rank, BEYOND_ANY_LIST), positions);
  if (found === events.count) return { objects: objects.at(positions) };
  const [owners, present] = [events.positionsOf(isPresent(events)), chunk.scratch.indexes(found)];
  loops.gatherIndexes(positions, owners, present);
  return { objects: objects.at(present), owners };
}

/** Each event's object number `rank`, from 0. */
export function picked(collection: Collection, rank: number): PhysicsObject {
  const isPresent = hasAtLeast(collection, rank + 1);
  const choice = perRows((events) => pick(collection.lists(events.chunk), events, rank, isPresent));
  const property = shared((name: string): Formula => {
    const values = collection.property(name);
    return formula((events) => {
      const { objects, owners } = choice(events);
      if (!owners) return values(objects);
      const out = events.column().fill(NaN);
      loops.scatter(values(objects), owners, out);
      return out;
    });
  });
  return { isPresent, property };
}

/** The lists of just these events. */
export function listsOf({ lists }: Collection): (events: Rows) => Lists {
  return perRows((events) => {
    const all = lists(events.chunk);
    if (events === events.chunk.events) return all;
    const { index, chunk } = events;
    const offsets = chunk.scratch.offsets(index.length + 1);
    loops.offsetsOfEvents(all.offsets, index, offsets);
    const positions = chunk.scratch.indexes(offsets[index.length]);
    loops.positionsOfEvents(all.offsets, index, offsets, ownersOf(offsets, chunk), positions);
    return { offsets, objects: all.objects.at(positions) };
  });
}

/** The event of each object. */
export function ownersOf(offsets: Uint32Array, { scratch }: Chunk): Int32Array {
  const count = offsets[offsets.length - 1];
  const owners = scratch.indexes(count + 1).fill(0);
  loops.findOwners(offsets, owners);
  return owners.subarray(0, count);
}
