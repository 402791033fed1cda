import type { TBasket, TBranch } from "jsroot/io";
import { check, locating, readBytes, viewOf } from "../bytes/ranges";
import type { Container } from "./container";
import { decompress } from "./decompress";
import { StrictBuffer } from "./strict-buffer";

/** The expanded bytes of a run of one branch's entries. */
export interface Basket {
  /** Names it in messages. */
  readonly place: string;
  readonly start: number;
  readonly end: number;
  readonly data: DataView;
  /** Where each entry begins in `data`, and where the last ends. Absent when the basket does not store that. */
  readonly bounds?: Int32Array;
}

type Content = Pick<Basket, "data" | "bounds"> & { readonly entries: number };

/** Gives the baskets that hold a range of entries. Ranges move forward, and the branch's columns share the work. */
export function basketReader(container: Container, branch: TBranch): (start: number, end: number) => Promise<Basket[]> {
  const firstEntry = (index: number): number =>
    index <= branch.fWriteBasket ? Number(branch.fBasketEntry[index] ?? branch.fEntries) : branch.fEntries;
  let index = 0;
  let latest = { start: -1, baskets: Promise.resolve<Basket[]>([]) };

  async function load(start: number, end: number, before: Promise<Basket[]>): Promise<Basket[]> {
    const baskets = (await before).filter((basket) => basket.end > start);
    for (let next = baskets.at(-1)?.end ?? start; next < end; index++) {
      const range = { start: firstEntry(index), end: firstEntry(index + 1) };
      if (range.end <= next) continue;
      const place = `branch "${branch.fName}", entries ${range.start} to ${range.end - 1}`;
      const content = await locating(container.source.name, place, async () => {
        check(range.start <= next && range.end <= branch.fEntries, "the branch's baskets do not follow one another");
        const found = await readContent(container, branch, index);
        check(found.entries === range.end - range.start, `the basket holds ${found.entries} entries`);
        return found;
      });
      baskets.push({ place, ...range, ...content });
      next = range.end;
    }
    return baskets;
  }

  return (start, end) => {
    if (latest.start !== start) latest = { start, baskets: load(start, end, latest.baskets) };
    return latest.baskets;
  };
}

async function readContent({ source, classes }: Container, branch: TBranch, index: number): Promise<Content> {
  const seek = index < branch.fWriteBasket ? branch.fBasketSeek[index] : 0;
  if (!seek) return embeddedContent(branch.fBaskets.arr[index]);
  const bytes = await readBytes(source, seek, branch.fBasketBytes[index]);
  const basket = new StrictBuffer(viewOf(bytes), 0, classes).classStreamer<TBasket>({}, "TBasket");
  check(basket.fClassName === "TBasket" && basket.fNbytes === bytes.length, `there is no such basket at byte ${seek}`);
  const content = await decompress(bytes.subarray(basket.fKeylen), basket.fObjlen);
  const dataBytes = basket.fLast - basket.fKeylen;
  check(dataBytes >= 0 && dataBytes <= content.length, "the values overrun their basket");
  const data = viewOf(content.subarray(0, dataBytes));
  if (dataBytes === content.length || basket.fIOBits) return { data, entries: basket.fNevBuf };
  // After the values come a count, and each entry's place as counted from the start of the key.
  const table = viewOf(content.subarray(dataBytes));
  check(basket.fNevBuf >= 0 && 4 * (basket.fNevBuf + 1) <= table.byteLength, "the table of entries is cut short");
  const places = new Int32Array(basket.fNevBuf);
  for (let i = 0; i < places.length; i++) places[i] = table.getInt32(4 + 4 * i);
  return { data, entries: basket.fNevBuf, bounds: entryBounds(basket, places, dataBytes) };
}

/** A tree may keep its last, unfilled baskets within itself. */
function embeddedContent(basket: TBasket | null | undefined): Content {
  check(basket, "the basket is missing");
  const data = basket.fBufferRef?.arr ?? new DataView(new ArrayBuffer(0));
  const bounds = basket.fEntryOffset && entryBounds(basket, basket.fEntryOffset, data.byteLength);
  return { data, entries: basket.fNevBuf, bounds };
}

function entryBounds({ fNevBuf: entries, fKeylen: keyBytes }: TBasket, places: Int32Array, end: number): Int32Array {
  check(places.length >= entries, "the table of entries is cut short");
  const bounds = new Int32Array(entries + 1);
  bounds[entries] = end;
  let ordered = true;
  for (let i = entries - 1; i >= 0; i--) {
    bounds[i] = places[i] - keyBytes;
    ordered &&= bounds[i] <= bounds[i + 1];
  }
  check(ordered && bounds[0] === 0, "the table of entries is out of order");
  return bounds;
}
