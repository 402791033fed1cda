// ROOT files of shapes that results never have: narrow types, counted arrays, objects, folders and cycles.
// The writer's parts are no exports of their package, so they are taken by path.
import {
  type BranchShape,
  type Entries,
  type RootNumbers,
  containerShape,
  numberEntries,
  numberShape,
  vectorEntries,
  vectorShape,
} from "../../../../packages/formats/src/root/write/branches";
import { addKeys, directoryRecord, wholeFile } from "../../../../packages/formats/src/root/write/file";
import type { Records, Stored } from "../../../../packages/formats/src/root/write/records";
import { type Branch, addBasket, addTree } from "../../../../packages/formats/src/root/write/tree";

export { Output as RootOutput } from "../../../../packages/formats/src/root/write/output";
export type { Records, RootNumbers, Stored };

/** A number for each entry; a list for each, counted by another branch or as a std::vector; or serialised objects. */
export type RootBranch =
  | RootNumbers
  | { readonly counts: ArrayLike<number>; readonly values: RootNumbers; readonly vector?: boolean }
  | { readonly className: string; readonly entries: readonly Uint8Array[] };

export type RootTree = Readonly<Record<string, RootBranch>>;

export interface RootFileOptions {
  readonly compression?: "zlib" | "none";
  readonly basketEntries?: number;
}

/** Adds the records of some other object, and returns the one that its directory lists. */
export type ObjectWriter = (records: Records, name: string) => Stored;

/** Trees by path, as `name`, `folder/name` or `name;cycle`. A class name stands for an empty object of that class. */
export type RootContent = Readonly<Record<string, RootTree | ObjectWriter | string>>;

interface SerialBranch extends Entries {
  readonly shape: BranchShape;
}

export function rootFile(content: RootContent, options: RootFileOptions = {}): Uint8Array {
  const { compression = "zlib", basketEntries = 8_000 } = options;
  return wholeFile((records) => addContent(records, content, basketEntries), compression === "zlib");
}

function addContent(records: Records, content: RootContent, basketEntries: number): Stored[] {
  return [...new Set(Object.keys(content).map((path) => path.split("/")[0]))].map((label) => {
    const [name, cycle = "1"] = label.split(";");
    const object = content[label];
    if (typeof object === "function") return object(records, name);
    if (typeof object === "string") return records.add({ className: object, name }, new Uint8Array(4));
    if (object) {
      const branches = serialise(object).map((branch) => addBaskets(records, branch, basketEntries));
      return addTree(records, { name, cycle: +cycle }, branches);
    }
    const inside = Object.entries(content).filter(([path]) => path.startsWith(`${name}/`));
    const below = Object.fromEntries(inside.map(([path, value]) => [path.slice(name.length + 1), value]));
    const keys = addKeys(records, addContent(records, below, basketEntries));
    return records.add({ className: "TDirectory", name }, directoryRecord(records, keys), { packing: "none" });
  });
}

export function runningSums(counts: ArrayLike<number>, factor: number = 1): Uint32Array {
  const sums = new Uint32Array(counts.length + 1);
  for (let i = 0; i < counts.length; i++) sums[i + 1] = sums[i] + factor * counts[i];
  return sums;
}

/** In the tree's order, with each counter (`nMuon` for `Muon_pt`) before the first branch that it counts. */
function serialise(tree: RootTree): SerialBranch[] {
  const branches = new Map<string, SerialBranch>();
  const plain = (name: string, values: RootNumbers): SerialBranch => ({
    shape: numberShape(name, values),
    ...numberEntries(values),
  });
  for (const [name, branch] of Object.entries(tree)) {
    if ("className" in branch) {
      const { className, entries } = branch;
      const [data, places] = [Buffer.concat(entries), runningSums(entries.map((entry) => entry.length))];
      branches.set(name, { shape: containerShape(name, className), count: entries.length, data, places });
    } else if (!("counts" in branch)) branches.set(name, plain(name, branch));
    else if (branch.vector) {
      const { counts, values } = branch;
      branches.set(name, { shape: vectorShape(name, values), ...vectorEntries(runningSums(counts), values) });
    } else {
      const { counts, values } = branch;
      const counterName = `n${name.split("_")[0]}`;
      const counter = branches.get(counterName) ?? plain(counterName, Int32Array.from(counts));
      const shape = numberShape(name, values, counter.shape.fLeaves[0]);
      const places = runningSums(counts, values.BYTES_PER_ELEMENT);
      branches.set(counterName, counter);
      branches.set(name, { shape, count: counts.length, data: numberEntries(values).data, places });
    }
  }
  return [...branches.values()];
}

function addBaskets(records: Records, { shape, count, data, places }: SerialBranch, basketEntries: number): Branch {
  const placeOf = (entry: number): number => places?.[entry] ?? entry * (data.length / count);
  const baskets = Array.from({ length: Math.ceil(count / basketEntries) }, (_, k) => {
    const [start, end] = [k * basketEntries, Math.min(count, (k + 1) * basketEntries)];
    return addBasket(records, shape.fName, {
      count: end - start,
      data: data.subarray(placeOf(start), placeOf(end)),
      places: places && Uint32Array.from({ length: end - start + 1 }, (_, i) => placeOf(start + i) - placeOf(start)),
    });
  });
  return { shape, baskets };
}
