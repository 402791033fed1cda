// Joins collections, and puts each event's objects in falling pT.
import { loops } from "../../columns/compiled";
import { type Formula, formula, perChunk, perRows, shared } from "../../columns/formula";
import { allWithin } from "../../columns/ranges";
import { type Chunk, Rows } from "../../columns/rows";
import { counting } from "../../columns/scratch";
import { type Collection, type Lists, ownersOf } from "./collection";

/** A collection's lists, and the source of its first object: its place with all the parts laid end to end. */
interface Part extends Lists {
  readonly first: number;
}

/** Sorts in place, and says whether anything moved. A NaN goes first, where it will be noticed. */
function sortByPt(owners: Int32Array, pt: Float64Array, sources: Int32Array): boolean {
  if (!allWithin(pt, -Infinity, Infinity)) pt.forEach((value, i) => Number.isNaN(value) && (pt[i] = Infinity));
  return loops.sortEach(owners, pt, sources) > 0;
}

function sortedLists(lists: Lists, pt: Formula): Lists {
  const { offsets, objects } = lists;
  const [keys, sources] = [objects.column(), objects.chunk.scratch.indexes(objects.count)];
  keys.set(pt(objects));
  sources.set(counting(objects.count));
  return sortByPt(ownersOf(offsets, objects.chunk), keys, sources) ? { offsets, objects: objects.at(sources) } : lists;
}

/** The index of the joined objects holds their sources. */
function joinedLists(chunk: Chunk, parts: readonly Part[], pts: readonly Formula[]): Lists {
  const { scratch, length } = chunk;
  const offsets = scratch.offsets(length + 1).fill(0);
  for (const part of parts) loops.addOffsets(part.offsets, offsets);
  const [owners, starts] = [ownersOf(offsets, chunk), scratch.indexes(length)];
  starts.set(offsets.subarray(0, length));
  const objects = new Rows(chunk, scratch.indexes(owners.length));
  const pt = objects.column();
  parts.forEach((part, k) => {
    loops.placePart(part.offsets, part.first, owners, starts, objects.index);
    pt.set(pts[k](part.objects), part.first);
  });
  sortByPt(owners, objects.take(pt), objects.index);
  return { offsets, objects };
}

/** Those of the joined objects that come from one part, and their positions among them. */
function ofPart(joined: Rows, { objects, first }: Part): { objects: Rows; positions: Int32Array } {
  const isOwn = joined.column();
  loops.isOfPart(joined.index, first, first + objects.count, isOwn);
  const positions = joined.positionsOf(isOwn);
  const places = joined.chunk.scratch.indexes(positions.length);
  loops.placesInPart(joined.index, positions, first, places);
  return { objects: objects.at(places), positions };
}

export function joinedByPt(collections: readonly Collection[]): Collection {
  const pts = collections.map(({ property }) => property("pt"));
  if (collections.length === 1) {
    const [{ lists, property }] = collections;
    return { lists: perChunk((chunk) => sortedLists(lists(chunk), pts[0])), property };
  }
  const parts = perChunk((chunk) => {
    let next = 0;
    return collections.map(({ lists }): Part => {
      const part = { ...lists(chunk), first: next };
      next += part.objects.count;
      return part;
    });
  });
  const split = perRows((joined) => parts(joined.chunk).map((part) => ofPart(joined, part)));
  const property = shared((name: string): Formula => {
    const values = collections.map((collection) => collection.property(name));
    return formula((joined) => {
      const out = joined.column();
      split(joined).forEach(({ objects, positions }, k) => loops.scatter(values[k](objects), positions, out));
      return out;
    });
  });
  return { lists: perChunk((chunk) => joinedLists(chunk, parts(chunk), pts)), property };
}
