import type { TBasket, TBranch } from "jsroot/io";
import { check, checkRange, locating, readInto, viewOf } from "../bytes/ranges";
import { type Buffers, ReusedBuffers } from "../bytes/buffers";
import type { Container } from "./container";
import { decompress } from "./decompress";
import { EntryTable } from "./entry-table";
import { StrictBuffer } from "./strict-buffer";
import { valuesBeforeTable } from "./twin-baskets";

/** The expanded bytes of a run of one branch's entries. */
export interface Basket {
  /** Names it in messages. */
  readonly place: string;
  readonly start: number;
  readonly end: number;
  readonly memory: ReusedBuffers;
  readonly data: DataView;
  /** Absent when the basket does not store where its entries begin. */
  readonly table?: EntryTable;
}

type Content = Pick<Basket, "data" | "table"> & { readonly entries: number };

/** Gives the baskets that hold a range of entries. Ranges move forward, and the branch's columns share the work. */
export type BasketReader = (start: number, end: number) => Promise<Basket[]>;

/** `twin` reads the same ranges of a branch whose tables of entries should be the same. */
export function basketReader(container: Container, branch: TBranch, twin?: BasketReader): BasketReader {
  const firstEntry = (index: number): number =>
    index <= branch.fWriteBasket ? Number(branch.fBasketEntry[index] ?? branch.fEntries) : branch.fEntries;
  // A basket has the memory of the last one that was let go.
  const spare: ReusedBuffers[] = [];
  let index = 0;
  let latest = { start: -1, baskets: Promise.resolve<Basket[]>([]) };

  async function load(start: number, end: number, before: Promise<Basket[]>): Promise<Basket[]> {
    const baskets = (await before).filter((basket) => basket.end > start);
    for (const basket of await before) if (basket.end <= start) spare.push(basket.memory);
    // Its faults are for its own column to report.
    const twins = (await twin?.(start, end).catch(() => [])) ?? [];
    for (let next = baskets.at(-1)?.end ?? start; next < end; index++) {
      const range = { start: firstEntry(index), end: firstEntry(index + 1) };
      if (range.end <= next) continue;
      const place = `branch "${branch.fName}", entries ${range.start} to ${range.end - 1}`;
      const memory = spare.pop() ?? new ReusedBuffers();
      memory.reset();
      const twinTable = twins.find((other) => other.start === range.start)?.table;
      const content = await locating(container.source.name, place, async () => {
        check(range.start <= next && range.end <= branch.fEntries, "the branch's baskets do not follow one another");
        const found = await readContent(container, branch, index, memory, twinTable);
        check(found.entries === range.end - range.start, `the basket holds ${found.entries} entries`);
        return found;
      });
      baskets.push({ place, memory, ...range, ...content });
      next = range.end;
    }
    return baskets;
  }

  return (start, end) => {
    if (latest.start !== start) latest = { start, baskets: load(start, end, latest.baskets) };
    return latest.baskets;
  };
}

async function readContent(
  { source, classes }: Container,
  branch: TBranch,
  index: number,
  memory: Buffers,
  twinTable?: EntryTable,
): Promise<Content> {
  const seek = index < branch.fWriteBasket ? branch.fBasketSeek[index] : 0;
  if (!seek) return embeddedContent(branch.fBaskets.arr[index]);
  const size = branch.fBasketBytes[index];
  checkRange(source, seek, size);
  const bytes = await readInto(source, seek, memory.take(Uint8Array, size));
  const basket = new StrictBuffer(viewOf(bytes), 0, classes).classStreamer<TBasket>({}, "TBasket");
  check(basket.fClassName === "TBasket" && basket.fNbytes === bytes.length, `there is no such basket at byte ${seek}`);
  const payload = bytes.subarray(basket.fKeylen);
  const values = twinTable && valuesBeforeTable(branch, basket, payload, twinTable, memory);
  if (values) return { data: values, entries: basket.fNevBuf, table: twinTable };
  const content = await decompress(payload, basket.fObjlen, memory);
  const dataBytes = basket.fLast - basket.fKeylen;
  check(dataBytes >= 0 && dataBytes <= content.length, "the values overrun their basket");
  const data = viewOf(content.subarray(0, dataBytes));
  if (dataBytes === content.length || basket.fIOBits) return { data, entries: basket.fNevBuf };
  // After the values come a count, and each entry's place.
  const entries = basket.fNevBuf;
  const places = viewOf(content.subarray(dataBytes + 4, dataBytes + 4 + 4 * entries));
  check(places.byteLength === 4 * entries, "the table of entries is cut short");
  const closing = viewOf(content).getInt32(content.length - 4);
  return { data, entries, table: new EntryTable(places, basket.fKeylen, dataBytes, closing) };
}

/** A tree may keep its last, unfilled baskets within itself. */
function embeddedContent(basket: TBasket | null | undefined): Content {
  check(basket, "the basket is missing");
  const data = basket.fBufferRef?.arr ?? new DataView(new ArrayBuffer(0));
  const { fNevBuf: entries, fEntryOffset: stored } = basket;
  if (!stored) return { data, entries };
  check(stored.length >= entries, "the table of entries is cut short");
  return { data, entries, table: EntryTable.of(Array.from(stored.slice(0, entries)), basket.fKeylen, data.byteLength) };
}
