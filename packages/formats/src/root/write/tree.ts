import type { BranchShape, Entries } from "./branches";
import { type Packing, ZLIB_SETTING } from "./compress";
import { addObject } from "./file";
import type { RootObject } from "./objects";
import { Output } from "./output";
import { type Key, type Records, type Stored, keyLength } from "./records";

/** A version, a buffer size, an entry size, the number of entries, the end of the values, and a flag. */
const BASKET_TAIL_BYTES = 19;
/** ROOT's tables of baskets are never shorter. */
const LEAST_BASKETS = 10;

/** What a tree must remember of a basket. */
export interface Basket extends Pick<Stored, "at" | "bytes"> {
  readonly entries: number;
  readonly expandedBytes: number;
}

export interface Branch {
  readonly shape: BranchShape;
  readonly baskets: readonly Basket[];
}

const total = (baskets: readonly Basket[], part: keyof Basket): number =>
  baskets.reduce((sum, basket) => sum + basket[part], 0);

export function addBasket(records: Records, branchName: string, entries: Entries, packing?: Packing): Basket {
  const { count, data, places } = entries;
  const key = { className: "TBasket", name: branchName, cycle: 0 };
  const keyBytes = keyLength(key) + BASKET_TAIL_BYTES;
  let content = data;
  if (places) {
    // After the values come a count, and each entry's place as counted from the start of the key.
    const out = new Output().raw(data).int32(count + 1);
    for (let entry = 0; entry < count; entry++) out.int32(keyBytes + places[entry]);
    content = out.int32(0).bytes();
  }
  const expandedBytes = keyBytes + content.length;
  const tail = new Output().int16(3).int32(expandedBytes);
  tail.int32(places ? count + 1 : data.length / count).int32(count);
  tail.int32(keyBytes + data.length).int8(0);
  const { at, bytes } = records.add(key, content, { packing, keyTail: tail.bytes() });
  return { at, bytes, entries: count, expandedBytes };
}

export function addTree(records: Records, key: Omit<Key, "className">, branches: readonly Branch[]): Stored {
  const first = branches[0]?.baskets ?? [];
  const all = branches.flatMap(({ baskets }) => baskets);
  const tree: RootObject = {
    className: "TTree",
    fName: key.name,
    fEntries: total(first, "entries"),
    fTotBytes: total(all, "expandedBytes"),
    fZipBytes: total(all, "bytes"),
    // ROOT shares a tree among threads in clusters of this many entries.
    fAutoFlush: first[0]?.entries,
    fBranches: branches.map((branch) => describeBranch(records, branch)),
    fLeaves: branches.flatMap(({ shape }) => shape.fLeaves),
  };
  return addObject(records, tree, key);
}

function describeBranch({ compressed }: Records, { shape, baskets }: Branch): RootObject {
  const length = Math.max(LEAST_BASKETS, baskets.length + 1);
  const padded = (values: readonly number[]): number[] => Array.from({ length }, (_, k) => values[k] ?? 0);
  let entries = 0;
  const ends = baskets.map((basket) => (entries += basket.entries));
  return {
    ...shape,
    fCompress: compressed ? ZLIB_SETTING : 0,
    fEntries: entries,
    fEntryNumber: entries,
    fTotBytes: total(baskets, "expandedBytes"),
    fZipBytes: total(baskets, "bytes"),
    fWriteBasket: baskets.length,
    fMaxBaskets: length,
    fBasketEntry: padded([0, ...ends]),
    fBasketBytes: padded(baskets.map(({ bytes }) => bytes)),
    fBasketSeek: padded(baskets.map(({ at }) => at)),
  };
}
