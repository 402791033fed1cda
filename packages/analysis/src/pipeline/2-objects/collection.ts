import { oneEach } from "../../columns/file-columns";
import { type Formula, formula, perChunk, perRows, shared } from "../../columns/formula";
import { allOnes, scatter, truth } from "../../columns/loops";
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

function keptLists({ offsets, objects }: Lists, condition: Float64Array): Lists {
  if (allOnes(condition)) return { offsets, objects };
  const { scratch } = objects.chunk;
  const [positions, keptBefore] = [scratch.indexes(objects.count), scratch.indexes(objects.count + 1)];
  let kept = 0;
  for (let i = 0; i < condition.length; i++) {
    keptBefore[i] = kept;
    positions[kept] = i;
    kept += truth(condition[i]);
  }
  if (kept === objects.count) return { offsets, objects };
  keptBefore[objects.count] = kept;
  const after = scratch.offsets(offsets.length);
  for (let event = 0; event < after.length; event++) after[event] = keptBefore[offsets[event]];
  return { offsets: after, objects: objects.at(positions.subarray(0, kept)) };
}

/** The objects for which the condition is true. It is asked for just the objects of `collection.lists`. */
export function filtered({ lists, property }: Collection, condition: Formula): Collection {
  return { property, lists: perChunk((chunk) => keptLists(lists(chunk), condition(lists(chunk).objects))) };
}

export function counted({ lists }: Collection): Formula {
  return formula((events) => {
    const [{ offsets }, { index }, out] = [lists(events.chunk), events, events.column()];
    for (let i = 0; i < out.length; i++) out[i] = offsets[index[i] + 1] - offsets[index[i]];
    return out;
  });
}

export function hasAtLeast({ lists }: Collection, count: number): Formula {
  return formula((events) => {
    const [{ offsets }, { index }, out] = [lists(events.chunk), events, events.column()];
    if (offsets === oneEach(events.chunk)) return out.fill(+(count <= 1));
    for (let i = 0; i < out.length; i++) out[i] = +(offsets[index[i] + 1] - offsets[index[i]] >= count);
    return out;
  });
}

/** The objects, and the positions of the events that have one, unless all do. */
function pick({ offsets, objects }: Lists, events: Rows, rank: number): { objects: Rows; owners?: Int32Array } {
  const { chunk, index } = events;
  if (offsets === oneEach(chunk) && rank === 0) {
    return { objects: events === chunk.events ? objects : objects.at(index) };
  }
  const [positions, owners] = [chunk.scratch.indexes(index.length), chunk.scratch.indexes(index.length)];
  let found = 0;
  for (let i = 0; i < index.length; i++) {
    const position = offsets[index[i]] + rank;
    positions[found] = position;
    owners[found] = i;
    found += +(position < offsets[index[i] + 1]);
  }
  const picked = objects.at(positions.subarray(0, found));
  return { objects: picked, owners: found === index.length ? undefined : owners.subarray(0, found) };
}

/** Each event's object number `rank`, from 0. */
export function picked(collection: Collection, rank: number): PhysicsObject {
  const choice = perRows((events) => pick(collection.lists(events.chunk), events, rank));
  const property = shared((name: string): Formula => {
    const values = collection.property(name);
    return formula((events) => {
      const { objects, owners } = choice(events);
      return owners ? scatter(values(objects), owners, events.column().fill(NaN)) : values(objects);
    });
  });
  return { isPresent: hasAtLeast(collection, rank + 1), property };
}

/** The lists of just these events. */
export function listsOf({ lists }: Collection): (events: Rows) => Lists {
  return perRows((events) => {
    const all = lists(events.chunk);
    if (events === events.chunk.events) return all;
    const { index, chunk } = events;
    const [before, offsets] = [all.offsets, chunk.scratch.offsets(index.length + 1)];
    offsets[0] = 0;
    for (let i = 0; i < index.length; i++) offsets[i + 1] = offsets[i] + before[index[i] + 1] - before[index[i]];
    const positions = ownersOf(offsets, chunk);
    for (let i = 0; i < positions.length; i++) positions[i] = i + before[index[positions[i]]] - offsets[positions[i]];
    return { offsets, objects: all.objects.at(positions) };
  });
}

/** The event of each object. */
export function ownersOf(offsets: Uint32Array, { scratch }: Chunk): Int32Array {
  const count = offsets[offsets.length - 1];
  const owners = scratch.indexes(count + 1).fill(0);
  // Of the events that start at one place, the last is the one that is not empty.
  for (let event = 1; event < offsets.length; event++) owners[offsets[event]] = event;
  for (let i = 0, event = 0; i < owners.length; i++)
    owners[i] = event = (Math.imul(event, +(owners[i] === 0)) + owners[i]) | 0;
  return owners.subarray(0, count);
}
